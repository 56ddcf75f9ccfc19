package io.tartandb.search.foreign;

import io.tartandb.catalog.Errors;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Terms;
import io.tartandb.sqlite.Varint;
import io.tartandb.virtual.ShadowTable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads the segments of an FTS5 index, oldest first.
 *
 * <p>The leaves of a segment are one stream of terms, each followed by its rowids and their positions. A leaf's header says where its
 * first rowid lies, and its footer where each term does. A table with {@code contentless_delete} numbers its commits, and a posting counts
 * only if its row's number is among those of its segment.
 */
public final class Fts5IndexReader {
    private record Segment(long id, long firstLeaf, long lastLeaf, long firstOrigin, long lastOrigin) {}

    private final IndexCopy copy;
    private final TextOptions options;
    private final ShadowTable data;
    private final ShadowTable sizes;

    /** {@code sizes} has a rowid, a blob of sizes and an origin, and no rows if the table keeps none. */
    public Fts5IndexReader(IndexCopy copy, ShadowTable data, ShadowTable sizes) {
        this.copy = copy;
        this.options = copy.options;
        this.data = data;
        this.sizes = sizes;
    }

    public void read() {
        ByteBuffer totals = block(Fts5IndexWriter.TOTALS_ROWID);
        if (totals.hasRemaining()) {
            copy.addTotals(numbers(totals, 1 + options.columns.size()));
        }
        for (boolean more = sizes.seekAtLeast(Long.MIN_VALUE); more; more = sizes.seekAfter(sizes.rowid())) {
            copy.addSizes(sizes.rowid(), numbers(ByteBuffer.wrap(sizes.get(1).asBytes()), options.columns.size()));
        }
        for (Segment segment : segments()) {
            new Leaves(segment).read();
        }
    }

    private ByteBuffer block(long rowid) {
        if (!data.seek(rowid)) {
            throw IndexCopy.damaged();
        }
        return ByteBuffer.wrap(data.get(1).asBytes());
    }

    private static long[] numbers(ByteBuffer source, int count) {
        long[] numbers = new long[count];
        Arrays.setAll(numbers, i -> Varint.read(source));
        return numbers;
    }

    /** The structure lists the newest level first, and in a level the oldest segment. */
    private List<Segment> segments() {
        ByteBuffer structure = block(Fts5IndexWriter.STRUCTURE_ROWID);
        structure.getInt();
        boolean hasOrigins = structure.remaining() >= Integer.BYTES
                && structure.getInt(Integer.BYTES) == Fts5IndexWriter.HAS_ORIGINS;
        if (hasOrigins) {
            structure.getInt();
        }
        List<Segment> segments = new ArrayList<>();
        for (long levels = numbers(structure, 3)[0]; levels > 0; levels--) {
            long count = numbers(structure, 2)[1];
            for (int i = 0; i < count; i++) {
                long[] fields = Arrays.copyOf(numbers(structure, hasOrigins ? 8 : 3), 5);
                segments.add(i, new Segment(fields[0], fields[1], fields[2], fields[3], fields[4]));
            }
        }
        return segments;
    }

    private final class Leaves {
        private final Segment segment;
        private final Positions positions = new Positions();
        private long nextLeaf;
        private ByteBuffer leaf = ByteBuffer.allocate(0);
        private ByteBuffer footer = leaf;
        private int firstRowidOffset;
        private long termOffset = -1;
        private boolean leafHasTerm;
        private long bytesLeft;

        Leaves(Segment segment) {
            this.segment = segment;
            this.nextLeaf = Math.max(1, segment.firstLeaf);
        }

        void read() {
            byte[] term = {};
            long rowid = 0;
            while (hasMore()) {
                if (leaf.position() == termOffset) {
                    term = IndexCopy.nextTerm(term, leafHasTerm ? Varint.read(leaf) : 0, Varint.read(leaf), leaf);
                    leafHasTerm = true;
                    termOffset = footer.hasRemaining() ? termOffset + Varint.read(footer) : -1;
                    rowid = 0;
                } else {
                    rowid = (leaf.position() == firstRowidOffset ? 0 : rowid) + Varint.read(leaf);
                    readPositions();
                    // A merge that is under way may leave the end of a term that it has taken.
                    if (term.length > 0 && isCurrent(rowid)) {
                        add(term, rowid);
                    }
                }
            }
        }

        private boolean hasMore() {
            while (!leaf.hasRemaining() && nextLeaf <= segment.lastLeaf) {
                leaf = block(Fts5IndexWriter.rowidOfLeaf(segment.id, nextLeaf++));
                firstRowidOffset = leaf.getChar();
                int end = IndexCopy.atMost(leaf.getChar(), leaf.limit());
                footer = leaf.duplicate().position(end);
                leaf.limit(end);
                termOffset = footer.hasRemaining() ? Varint.read(footer) : -1;
                leafHasTerm = false;
            }
            return leaf.hasRemaining();
        }

        private void readPositions() {
            positions.clear();
            if (options.detail == TextOptions.Detail.NONE) {
                // One zero marks a deletion, and a second an addition after it.
                if (!acceptZero() || acceptZero()) {
                    positions.add(0);
                }
                return;
            }
            bytesLeft = nextNumber() >>> 1;
            copy.readPositions(() -> bytesLeft > 0 ? nextNumber() : 0, positions);
            for (int i = 0; options.detail == TextOptions.Detail.COLUMN && i < positions.size(); i++) {
                positions.set(i, Positions.of(IndexCopy.atMost(positions.get(i), options.columns.size() - 1), 0));
            }
        }

        private boolean acceptZero() {
            boolean isZero = leaf.hasRemaining() && leaf.position() != termOffset && leaf.get(leaf.position()) == 0;
            leaf.position(leaf.position() + (isZero ? 1 : 0));
            return isZero;
        }

        private long nextNumber() {
            if (!hasMore()) {
                throw IndexCopy.damaged();
            }
            int start = leaf.position();
            long number = Varint.read(leaf);
            bytesLeft -= leaf.position() - start;
            return number;
        }

        private boolean isCurrent(long rowid) {
            return !options.erases
                    || (sizes.seek(rowid)
                            && sizes.get(2).asLong() >= segment.firstOrigin
                            && sizes.get(2).asLong() <= segment.lastOrigin);
        }

        /** A term is a digit for its prefix index, and then a token. */
        private void add(byte[] term, long rowid) {
            for (int i = 1; options.hasTokenData && i < term.length; i++) {
                if (term[i] == 0) {
                    throw Errors.invalid("its tokens carry data, and it keeps no content to index again");
                }
            }
            long space = Terms.space(0, IndexCopy.atMost(term[0] - '0', options.prefixes.size()));
            copy.addPosting(space, Arrays.copyOfRange(term, 1, term.length), rowid, positions);
        }
    }
}
