package io.tartandb.search.foreign;

import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Terms;
import io.tartandb.value.Value;
import io.tartandb.virtual.ShadowTable;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Reads the segments of an FTS4 index, oldest first.
 *
 * <p>A segment's leaves are consecutive blocks, or its root if that is the only one. A leaf has whole terms, each with all its rowids and
 * their positions. A segment's level also says which language and prefix index it belongs to.
 */
public final class Fts4IndexReader {
    private final IndexCopy copy;
    private final TextOptions options;
    private final Positions positions = new Positions();

    public Fts4IndexReader(IndexCopy copy) {
        this.copy = copy;
        this.options = copy.options;
    }

    /**
     * Reads the tables.
     *
     * @param sizes the rows of {@code docsize}, if the table has any
     * @param directory the level, first and last leaf and root of each segment, oldest first
     */
    public void read(ShadowTable sizes, ShadowTable directory, ShadowTable blocks) {
        for (boolean more = sizes.seekAtLeast(Long.MIN_VALUE); more; more = sizes.seekAfter(sizes.rowid())) {
            ByteBuffer blob = ByteBuffer.wrap(sizes.get(1).asBytes());
            long[] tokens = new long[options.columns.size()];
            Arrays.setAll(tokens, i -> number(blob));
            copy.addSizes(sizes.rowid(), tokens);
        }
        for (boolean more = directory.seekAtLeast(0); more; more = directory.seekAfter(directory.rowid())) {
            long index = directory.get(0).asLong() / Fts4IndexWriter.LEVELS;
            int indexes = 1 + options.prefixes.size();
            long space = Terms.space(
                    IndexCopy.atMost(index / indexes, Integer.MAX_VALUE), IndexCopy.atMost(index % indexes, indexes));
            long first = directory.get(1).asLong();
            if (first == 0) {
                readLeaf(directory.get(3), space);
            }
            for (long block = first; first != 0 && block <= directory.get(2).asLong(); block++) {
                if (!blocks.seek(block)) {
                    throw IndexCopy.damaged();
                }
                readLeaf(blocks.get(1), space);
            }
        }
    }

    /** The height of a leaf is 0, and so reads as the number of bytes that its first term shares. */
    private void readLeaf(Value block, long space) {
        ByteBuffer leaf = ByteBuffer.wrap(block.asBytes());
        for (byte[] term = {}; leaf.hasRemaining(); ) {
            term = IndexCopy.nextTerm(term, number(leaf), number(leaf), leaf);
            int end = IndexCopy.atMost(number(leaf), leaf.remaining()) + leaf.position();
            long rowid = 0;
            for (int direction = 1; leaf.position() < end; direction = options.descending ? -1 : 1) {
                rowid += direction * number(leaf);
                positions.clear();
                copy.readPositions(() -> number(leaf), positions);
                copy.addPosting(space, term, rowid, positions);
            }
        }
    }

    private static long number(ByteBuffer source) {
        long number = 0;
        byte next = -1;
        for (int shift = 0; next < 0; shift += 7) {
            next = source.get();
            number |= (next & 0x7fL) << shift;
        }
        return number;
    }
}
