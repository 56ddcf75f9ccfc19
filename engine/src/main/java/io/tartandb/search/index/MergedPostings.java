package io.tartandb.search.index;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One term's postings in several segments, of which the newest that mentions a row has the last word.
 *
 * <p>Segments mostly hold rowids that follow each other. So the one that gave the last posting is asked alone, until it comes to the
 * least key of the others.
 */
final class MergedPostings extends Postings {
    /** Oldest first, with null for a segment that lacks the term. */
    private final @Nullable SegmentCursor[] parts;

    private final @Nullable MergedPostings erasures;
    private final boolean keepsTombstones;
    private int winner = -1;
    private @Nullable SegmentCursor winning;
    private long leastOfOthers;

    /** {@code erasures} are those of the same segments, if there are any. */
    MergedPostings(@Nullable SegmentCursor[] parts, @Nullable MergedPostings erasures, boolean keepsTombstones) {
        this.parts = parts;
        this.erasures = erasures;
        this.keepsTombstones = keepsTombstones;
    }

    /** Returns null if no segment has the term. */
    static @Nullable MergedPostings of(
            List<Segment> segments, int columns, byte[] term, boolean descending, @Nullable MergedPostings erasures) {
        @Nullable SegmentCursor[] parts = new SegmentCursor[segments.size()];
        boolean any = false;
        for (int i = 0; i < parts.length; i++) {
            SegmentCursor part = new SegmentCursor(segments.get(i), columns, descending);
            if (part.seekTerm(term) && part.term.compareTo(term, 0, term.length) == 0) {
                parts[i] = part;
                any = true;
            }
        }
        return any ? new MergedPostings(parts, erasures, false) : null;
    }

    /** Says that the parts have moved on to another term. */
    void nextTerm() {
        restart();
        winner = -1;
    }

    @Override
    protected boolean find(long target) {
        boolean found = findAny(target);
        while (found && isDead()) {
            found = key != Long.MAX_VALUE && findAny(key + 1);
        }
        return found;
    }

    private boolean isDead() {
        return (!keepsTombstones && current().isTombstone())
                || (erasures != null && erasures.contains(key) && erasures.winner > winner);
    }

    private boolean findAny(long target) {
        if (winner >= 0 && target > key && current().seek(target) && current().key < leastOfOthers) {
            key = current().key;
            return true;
        }
        winner = -1;
        leastOfOthers = Long.MAX_VALUE;
        for (int i = parts.length - 1; i >= 0; i--) {
            SegmentCursor part = parts[i];
            if (part == null || !part.seek(target)) {
                continue;
            }
            if (winner < 0 || part.key < key) {
                leastOfOthers = winner < 0 ? leastOfOthers : key;
                winner = i;
                key = part.key;
            } else {
                leastOfOthers = Math.min(leastOfOthers, part.key);
            }
        }
        winning = winner < 0 ? null : parts[winner];
        return winner >= 0;
    }

    @Override
    public long countAll(Runnable tick) {
        long count = 0;
        for (boolean more = first(); more; more = next()) {
            tick.run();
            if (erasures != null || key >= leastOfOthers || current().descends()) {
                count++;
            } else {
                count += current().countBefore(leastOfOthers);
                key = current().key;
                restart();
            }
        }
        return count;
    }

    SegmentCursor current() {
        return requireNonNull(winning);
    }

    @Override
    public int count() {
        return current().count();
    }

    @Override
    public int leastLength() {
        return current().leastLength();
    }

    @Override
    public void readPositions(Positions target) {
        current().readPositions(target);
    }
}
