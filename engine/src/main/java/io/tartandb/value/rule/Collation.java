package io.tartandb.value.rule;

import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An order of text. */
public final class Collation {
    public static final Collation BINARY = folding("BINARY", UnaryOperator.identity());
    public static final Collation NOCASE = new Collation("NOCASE", Collation::compareIgnoringCase, Collation::foldCase);
    public static final Collation RTRIM = folding("RTRIM", Collation::trimEnd);
    public static final List<Collation> BUILT_IN = List.of(BINARY, NOCASE, RTRIM);

    private final String name;
    private final Comparator<String> order;
    private final @Nullable UnaryOperator<String> fold;

    private Collation(String name, Comparator<String> order, @Nullable UnaryOperator<String> fold) {
        this.name = name;
        this.order = order;
        this.fold = fold;
    }

    private static Collation folding(String name, UnaryOperator<String> fold) {
        return new Collation(name, (left, right) -> Utf8.compare(fold.apply(left), fold.apply(right)), fold);
    }

    /** A collation known only by its comparisons. */
    public static Collation of(String name, Comparator<String> order) {
        return new Collation(name, order, null);
    }

    public String name() {
        return name;
    }

    public int compare(String left, String right) {
        return this == BINARY ? Utf8.compare(left, right) : order.compare(left, right);
    }

    /** Whether {@link #fold} stands for the collation, so that it can be used in byte-ordered keys. */
    public boolean folds() {
        return fold != null;
    }

    /**
     * Text that is the same for all strings that this collation holds equal. If the collation {@link #folds}, the
     * results also have its order under BINARY.
     */
    public String fold(String text) {
        return this == BINARY ? text : fold == null ? "" : fold.apply(text);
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
