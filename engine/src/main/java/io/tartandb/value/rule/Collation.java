package io.tartandb.value.rule;

import io.tartandb.jit.NotInlined;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8;
import io.tartandb.value.unicode.UnicodeOrder;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An order of text. */
public final class Collation {
    public static final Collation BINARY = new Collation("BINARY", null);
    public static final Collation NOCASE = new Collation("NOCASE", null);
    public static final Collation RTRIM = new Collation("RTRIM", null);
    public static final Collation UNICODE = new Collation("UNICODE", null);
    public static final List<Collation> BUILT_IN = List.of(UNICODE, BINARY, NOCASE, RTRIM);

    private final String name;

    /** Null for those that are built in or unknown. */
    private final @Nullable Comparator<String> order;

    private final boolean known;

    private Collation(String name, @Nullable Comparator<String> order) {
        this(name, order, true);
    }

    private Collation(String name, @Nullable Comparator<String> order, boolean known) {
        this.known = known;
        this.name = name;
        this.order = order;
    }

    /** A collation known only by its comparisons. */
    public static Collation of(String name, Comparator<String> order) {
        return new Collation(name, order);
    }

    /** The built-in collation of a name, if there is one. */
    public static @Nullable Collation builtIn(String name) {
        for (Collation collation : BUILT_IN) {
            if (Ascii.equalsIgnoreCase(name, collation.name)) {
                return collation;
            }
        }
        return null;
    }

    /** Whether SQLite has it too. No program can then give its name another meaning. */
    public boolean isCore() {
        return this == BINARY || this == NOCASE || this == RTRIM;
    }

    /** Stands for a collation that a definition names and nobody has registered. Nothing can be compared by it. */
    public static Collation unknown(String name) {
        return new Collation(name, null, false);
    }

    public boolean isKnown() {
        return known;
    }

    /** This collation, for something that is about to compare by it. */
    public Collation requireKnown() {
        if (!known) {
            throw new TartanException(ErrorCode.INVALID_STATEMENT, "no such collation sequence: " + name);
        }
        return this;
    }

    public String name() {
        return name;
    }

    public int compare(String left, String right) {
        if (order != null) {
            return order.compare(left, right);
        }
        if (this == UNICODE) {
            return UnicodeOrder.compare(left, right);
        }
        requireKnown();
        return this == NOCASE ? compareIgnoringCase(left, right) : Utf8.compare(fold(left), fold(right));
    }

    /** Whether {@link #fold} stands for the collation, so that it can be used in byte-ordered keys. */
    public boolean folds() {
        return order == null && known;
    }

    /**
     * Text that is the same for all strings that this collation holds equal. If the collation {@link #folds}, the
     * results also have its order under BINARY.
     */
    @NotInlined
    public String fold(String text) {
        if (this == BINARY) {
            return text;
        }
        if (this == UNICODE) {
            return UnicodeOrder.sortKey(text);
        }
        return this == NOCASE ? foldCase(text) : this == RTRIM ? trimEnd(text) : "";
    }

    /** Gives the order of {@link #foldCase}, without building the folded texts unless they are odd. */
    private static int compareIgnoringCase(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int i = 0; i < shared; i++) {
            char a = Ascii.lower(left.charAt(i));
            char b = Ascii.lower(right.charAt(i));
            if (a == 0 || Character.isSurrogate(a) || Character.isSurrogate(b)) {
                return Utf8.compare(foldCase(left), foldCase(right));
            }
            if (a != b) {
                return a - b;
            }
        }
        return left.length() - right.length();
    }

    /** SQLite stops comparing at a NUL, and then goes by length alone. */
    private static String foldCase(String text) {
        int nul = text.indexOf('\0');
        return nul < 0
                ? Ascii.lower(text)
                : Ascii.lower(text.substring(0, nul)) + "\0".repeat(Utf8.length(text.substring(nul)));
    }

    private static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == ' ') {
            end--;
        }
        return text.substring(0, end);
    }

    @Override
    public String toString() {
        return name;
    }
}
