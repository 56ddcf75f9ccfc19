package io.tartandb.search.foreign;

import io.tartandb.search.fulltext.Documents;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.index.Counts;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Postings;
import io.tartandb.search.index.TermWalk;
import io.tartandb.search.index.Terms;
import io.tartandb.sqlite.Varint;
import io.tartandb.value.Value;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives the rows of SQLite's shadow tables for an FTS5 index of one segment. See {@link Fts5IndexReader}.
 *
 * <p>The list of segments comes before the leaves in its table, and says how many they are. So the leaves are laid out twice, and
 * {@link #writeKeys} must come before {@link #writeData}.
 */
public final class Fts5IndexWriter {
    /** Of SQLite's layout. */
    public static final int VERSION = 4;

    static final long TOTALS_ROWID = 1;
    static final long STRUCTURE_ROWID = 10;

    /** Marks the structure of a table with {@code contentless_delete}. */
    static final int HAS_ORIGINS = 0xff000001;

    private static final int SEGMENT = 1;
    private static final int ORIGIN = 1;
    private static final int LEAF_BYTES = 4000;
    private static final int HEADER_BYTES = 4;

    private final Documents documents;
    private final TextOptions options;
    private int leafCount;

    public Fts5IndexWriter(Documents documents, TextOptions options) {
        this.documents = documents;
        this.options = options;
    }

    static long rowidOfLeaf(long segment, long number) {
        return (segment << 37) + number;
    }

    /** A row of {@code docsize}, from Tartan's. */
    public Value[] sizes(Value rowid, Value tokens) {
        Value blob = Block.ofFts5()
                .add(Counts.decode(tokens, options.columns.size()))
                .toValue();
        return new Value[] {rowid, blob, Value.of(ORIGIN)};
    }

    /** The rows of {@code idx}: the first term of each leaf that has one. */
    public void writeKeys(Consumer<Value[]> rows) {
        leafCount = new Leaves(rows, row -> {}).write();
    }

    public void writeData(Consumer<Value[]> rows) {
        long[] totals = Arrays.copyOf(documents.index().totals(), 1 + options.columns.size());
        rows.accept(
                new Value[] {Value.of(TOTALS_ROWID), Block.ofFts5().add(totals).toValue()});
        Block structure = Block.ofFts5().add(0, 0, 0, 0);
        if (options.erases) {
            structure.write(
                    ByteBuffer.allocate(Integer.BYTES).putInt(HAS_ORIGINS).array(), 0, Integer.BYTES);
        }
        int segments = Math.min(1, leafCount);
        structure.add(segments, segments, leafCount);
        if (segments > 0) {
            structure.add(0, segments, SEGMENT, 1, leafCount);
        }
        if (segments > 0 && options.erases) {
            structure.add(ORIGIN, ORIGIN, 0, 0, totals[0]);
        }
        rows.accept(new Value[] {Value.of(STRUCTURE_ROWID), structure.toValue()});
        new Leaves(row -> {}, rows).write();
    }

    private final class Leaves {
        private final Consumer<Value[]> keys;
        private final Consumer<Value[]> leaves;
        private final Block body = Block.ofFts5();
        private final Block footer = Block.ofFts5();
        private final Block list = Block.ofFts5();
        private final Positions positions = new Positions();
        private int number = 1;
        private int firstRowidOffset;
        private int termOffset;
        private byte @Nullable [] previousTerm;

        /** What the next rowid is a step from: 0 after a term and at the start of a leaf. */
        private long previousRowid;

        Leaves(Consumer<Value[]> keys, Consumer<Value[]> leaves) {
            this.keys = keys;
            this.leaves = leaves;
        }

        /** Returns how many there are. */
        int write() {
            for (TermWalk terms = documents.reader().allTerms(); terms.next(); ) {
                Postings postings = terms.postings();
                if (postings.first()) {
                    byte[] token = terms.token();
                    byte digit = (byte) ('0' + Terms.prefixIndexOf(terms.space()));
                    addTerm(ByteBuffer.allocate(1 + token.length)
                            .put(digit)
                            .put(token)
                            .array());
                    do {
                        addPosting(postings);
                    } while (postings.next());
                }
            }
            endLeafUnlessFits(LEAF_BYTES);
            return number - 1;
        }

        private void addTerm(byte[] term) {
            endLeafUnlessFits(term.length + 3 * Varint.MAX_BYTES);
            if (previousTerm == null) {
                Value key = Value.of(number == 1 ? new byte[0] : term);
                keys.accept(new Value[] {Value.of(SEGMENT), key, Value.of(2L * number)});
            }
            footer.add(HEADER_BYTES + body.size() - termOffset);
            termOffset = HEADER_BYTES + body.size();
            body.addTerm(term, previousTerm);
            previousTerm = term;
            previousRowid = 0;
        }

        private void addPosting(Postings postings) {
            endLeafUnlessFits(0);
            if (previousTerm == null && firstRowidOffset == 0) {
                firstRowidOffset = HEADER_BYTES + body.size();
                previousRowid = 0;
            }
            body.add(postings.key() - previousRowid);
            previousRowid = postings.key();
            if (options.detail != TextOptions.Detail.NONE) {
                addPositions(postings);
            }
        }

        private void addPositions(Postings postings) {
            positions.clear();
            postings.readPositions(positions);
            for (int i = 0; options.detail == TextOptions.Detail.COLUMN && i < positions.size(); i++) {
                positions.set(i, Positions.column(positions.get(i)));
            }
            list.reset();
            list.addPositions(positions);
            body.add(2L * list.size());
            for (ByteBuffer numbers = ByteBuffer.wrap(list.toByteArray()); numbers.hasRemaining(); ) {
                endLeafUnlessFits(0);
                body.add(Varint.read(numbers));
            }
        }

        private void endLeafUnlessFits(int bytes) {
            if (body.size() == 0 || body.size() + footer.size() + bytes < LEAF_BYTES) {
                return;
            }
            ByteBuffer leaf = ByteBuffer.allocate(HEADER_BYTES + body.size() + footer.size())
                    .putChar((char) firstRowidOffset)
                    .putChar((char) (HEADER_BYTES + body.size()))
                    .put(body.toByteArray())
                    .put(footer.toByteArray());
            leaves.accept(new Value[] {Value.of(rowidOfLeaf(SEGMENT, number++)), Value.of(leaf.array())});
            body.reset();
            footer.reset();
            firstRowidOffset = 0;
            termOffset = 0;
            previousTerm = null;
        }
    }
}
