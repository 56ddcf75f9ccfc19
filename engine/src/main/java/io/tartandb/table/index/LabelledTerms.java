package io.tartandb.table.index;

import io.tartandb.catalog.Index;
import io.tartandb.pager.Pages;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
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
    /** Sorts before any character of a label. */
    private static final char END_OF_LABEL = ' ';

    private record Stored(String label, String text) {}

    private final Index index;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyReader reader = new KeyReader();

    /** The ends of the entries that have the same earlier terms as the key being made, and then a text. */
    private final KeyWriter from = new KeyWriter();

    private final KeyWriter until = new KeyWriter();
    private int earlierBytes;

    private LabelledTerms(Index index) {
        this.index = index;
    }

    /** Null for an index whose collations are all built in. */
    public static @Nullable LabelledTerms of(Index index) {
        return index.hasRegisteredCollation() ? new LabelledTerms(index) : null;
    }

    public void open(Pages pages) {
        cursor.open(pages, index.rootPage());
    }

    /** Appends a value to a key that holds the terms before it. */
    public void add(KeyWriter key, Value value, Collation collation, boolean descending) {
        if (!(value instanceof TextValue) || collation.folds()) {
            key.add(value, collation, descending);
            return;
        }
        earlierBytes = key.length();
        from.set(key.bytes(), 0, earlierBytes);
        from.addPrefix(Value.of(""), Collation.BINARY, descending);
        until.setAfterAllThatStartWith(from);
        Stored stored = locate(value.asText(), collation, descending);
        key.add(Value.of(stored.label + END_OF_LABEL + stored.text), Collation.BINARY, descending);
    }

    private Stored locate(String text, Collation collation, boolean descending) {
        Stored next = cursor.seekFirst(() -> hasReached(text, collation, descending)) ? current(descending) : null;
        if (next != null && collation.compare(text, next.text) == 0) {
            return next;
        }
        Stored previous = cursor.previous() ? current(descending) : null;
        if (next != null && previous != null && next.label.equals(previous.label)) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT, "the collation " + collation + " does not always give the same order");
        }
        Label label = descending
                ? Label.between(labelOf(next), labelOf(previous))
                : Label.between(labelOf(previous), labelOf(next));
        return new Stored(label.toString(), text);
    }

    /** Whether the cursor is at or after the place of a text. */
    private boolean hasReached(String text, Collation collation, boolean descending) {
        Stored stored = current(descending);
        if (stored == null) {
            return cursor.compareTo(until) >= 0;
        }
        int order = collation.compare(stored.text, text);
        return descending ? order <= 0 : order >= 0;
    }

    /** Null if the current entry is not between the ends. */
    private @Nullable Stored current(boolean descending) {
        if (cursor.compareTo(from) < 0 || cursor.compareTo(until) >= 0) {
            return null;
        }
        cursor.read(reader);
        reader.skipBytes(earlierBytes);
        String encoded = reader.read(descending).asText();
        int split = encoded.indexOf(END_OF_LABEL);
        if (split <= 0) {
            throw IndexWriter.outOfStep(index);
        }
        return new Stored(encoded.substring(0, split), encoded.substring(split + 1));
    }

    private static @Nullable Label labelOf(@Nullable Stored stored) {
        return stored == null ? null : Label.parse(stored.label);
    }
}
