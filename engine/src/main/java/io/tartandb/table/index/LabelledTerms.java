package io.tartandb.table.index;

import io.tartandb.catalog.Index;
import io.tartandb.pager.Pages;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.TreeRange;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the terms of a B+tree index that is on a registered collation.
 *
 * <p>Keys are compared as bytes, but such a collation is only a comparator, and gives no bytes. So the index stores each text behind a
 * {@link Label}, which records where the comparator put it when it was added. Among the entries that share the earlier terms, all the
 * texts that the collation holds equal are stored alike: as the label and spelling of the first. A text is encoded by bisecting those
 * entries with the comparator. If none is equal to it, it gets a label between its neighbours', which serves both for a new entry and
 * for the bound of a search.
 *
 * <p>All that copies, checks or walks an index thus works as usual, even without the comparator. The price is that an encoding holds
 * only until the index next gains an entry, so keys cannot be made ahead and applied later.
 */
public final class LabelledTerms {
    /** Both sort before any character of a label. */
    private static final char END_OF_LABEL = ' ';

    private static final char AFTER_LABEL = '!';

    private record Stored(String label, String text) {
        String encoded() {
            return label + END_OF_LABEL + text;
        }
    }

    private final Index index;
    private final KeyRange entries;
    private final KeyWriter from = new KeyWriter();
    private final KeyWriter until = new KeyWriter();
    private final KeyReader reader = new KeyReader();

    private LabelledTerms(Index index) {
        this.index = index;
        this.entries = new TreeRange(index.rootPage());
    }

    /** Null for an index whose collations are all built in. */
    public static @Nullable LabelledTerms of(Index index) {
        return index.hasRegisteredCollation() ? new LabelledTerms(index) : null;
    }

    public void open(Pages pages) {
        entries.open(pages);
    }

    /** Appends a value to a key that holds the terms before it. */
    public void add(KeyWriter key, Value value, Collation collation, boolean descending) {
        if (value instanceof TextValue && !collation.folds()) {
            key.add(
                    Value.of(locate(key, value.asText(), collation, descending).encoded()),
                    Collation.BINARY,
                    descending);
        } else {
            key.add(value, collation, descending);
        }
    }

    /** It tries the greatest text first, which settles an insertion in ascending order at once. */
    private Stored locate(KeyWriter earlier, String text, Collation collation, boolean descending) {
        Stored below = null;
        Stored above = null;
        String start = Label.BEFORE_ALL;
        String end = Label.AFTER_ALL;
        Stored least = null;
        Stored greatest = extreme(earlier, start, end, false, descending);
        for (Stored pivot = greatest; pivot != null; ) {
            int order = collation.compare(text, pivot.text);
            if (order == 0) {
                return pivot;
            }
            if (order > 0) {
                below = pivot;
                start = pivot.label + AFTER_LABEL;
            } else {
                above = pivot;
                end = pivot.label;
                greatest = extreme(earlier, start, end, false, descending);
            }
            least = order > 0 || least == null ? extreme(earlier, start, end, true, descending) : least;
            pivot = least == null || greatest == null
                    ? null
                    : extreme(earlier, middle(least, greatest), end, true, descending);
        }
        return new Stored(Label.between(labelOf(below), labelOf(above)).toString(), text);
    }

    private static String middle(Stored least, Stored greatest) {
        return Label.middle(Label.parse(least.label), Label.parse(greatest.label))
                .toString();
    }

    private static @Nullable Label labelOf(@Nullable Stored stored) {
        return stored == null ? null : Label.parse(stored.label);
    }

    /** The least or the greatest of the stored texts that follow some terms and lie between two ends. */
    private @Nullable Stored extreme(KeyWriter earlier, String start, String end, boolean least, boolean descending) {
        from.set(earlier.bytes(), 0, earlier.length());
        from.add(Value.of(descending ? end : start), Collation.BINARY, descending);
        until.set(earlier.bytes(), 0, earlier.length());
        until.add(Value.of(descending ? start : end), Collation.BINARY, descending);
        if (!entries.enter(from, until, least == descending)) {
            return null;
        }
        entries.read(reader);
        reader.skipBytes(earlier.length());
        String encoded = reader.read(descending).asText();
        int split = encoded.indexOf(END_OF_LABEL);
        if (split <= 0) {
            throw IndexWriter.outOfStep(index);
        }
        return new Stored(encoded.substring(0, split), encoded.substring(split + 1));
    }
}
