package io.tartandb.search.index;

import io.tartandb.tree.encoding.Varint;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of several segments that share a prefix, in order. All of a term's postings may turn out to be deleted. */
public final class TermWalk {
    /** Null for a segment that has no more terms. */
    private final @Nullable SegmentCursor[] cursors;

    /** Those of the cursors that are on the current term. */
    private final @Nullable SegmentCursor[] onTerm;

    private final byte[] prefix;
    private final MergedPostings postings;
    final Bytes term = new Bytes();

    /** Starts before the first term that is at least {@code from}. */
    TermWalk(List<Segment> segments, int columns, byte[] prefix, byte[] from, boolean keepsTombstones) {
        this.cursors = new SegmentCursor[segments.size()];
        this.onTerm = new SegmentCursor[segments.size()];
        this.prefix = prefix;
        this.postings = new MergedPostings(
                onTerm, MergedPostings.of(segments, columns, Terms.ERASED, false, null), keepsTombstones);
        for (int i = 0; i < cursors.length; i++) {
            SegmentCursor cursor = new SegmentCursor(segments.get(i), columns, false);
            cursors[i] = cursor.seekTerm(from) ? cursor : null;
        }
    }

    public boolean next() {
        Bytes least = null;
        int firstOnTerm = 0;
        for (int i = 0; i < cursors.length; i++) {
            SegmentCursor cursor = cursors[i];
            if (cursor != null && onTerm[i] != null && !cursor.nextTerm()) {
                cursor = null;
                cursors[i] = null;
            }
            int order = cursor == null ? 1 : least == null ? -1 : cursor.term.compareTo(least.array, 0, least.length);
            onTerm[i] = order <= 0 ? cursor : null;
            if (cursor != null && order < 0) {
                least = cursor.term;
                firstOnTerm = i;
            }
        }
        Arrays.fill(onTerm, 0, firstOnTerm, null);
        if (least == null || !least.startsWith(prefix)) {
            return false;
        }
        term.set(least);
        postings.nextTerm();
        return true;
    }

    /** The current term, without its space. */
    public byte[] token() {
        return Arrays.copyOfRange(term.array, Varint.skip(term.array, 0), term.length);
    }

    public long space() {
        return Varint.read(term.array, 0);
    }

    /** Those of the current term, by ascending rowid. */
    public Postings postings() {
        return postings;
    }

    /** Writes the current term with all its postings. */
    void copyTo(SegmentWriter writer) {
        writer.startTerm(term.array, 0, term.length);
        for (boolean more = postings.first(); more; more = postings.next()) {
            postings.current().copyTo(writer);
        }
    }

    /** How many of a segment's first pages will not be read again. */
    int pagesPassed(int segment) {
        SegmentCursor cursor = cursors[segment];
        return cursor == null ? 0 : cursor.pageNumber();
    }

    /** Adds up a hash of each position, with its term and row, so that the sum does not depend on how they are split into segments. */
    long checksum(Runnable tick) {
        long sum = 0;
        Positions positions = new Positions();
        while (next()) {
            long termHash = Arrays.hashCode(term.toArray());
            for (boolean more = postings.first(); more; more = postings.next()) {
                tick.run();
                positions.clear();
                postings.readPositions(positions);
                for (int i = 0; i < positions.size(); i++) {
                    sum += mix(mix(mix(termHash) + postings.key) + positions.get(i));
                }
            }
        }
        return sum;
    }

    private static long mix(long value) {
        long product = value * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 29);
    }
}
