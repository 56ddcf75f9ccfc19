package io.tartandb.search.index;

import io.tartandb.memory.MemoryPool;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an index as it was at one moment: its segments, and as the newest of all the edits that are still in memory. */
public final class IndexReader {
    private final List<Segment> stored;
    private final @Nullable DocumentBuffer buffer;
    private final int columns;
    private final Runnable tick;
    private int prefixCount;

    IndexReader(List<Segment> stored, @Nullable DocumentBuffer buffer, int columns, Runnable tick) {
        this.stored = stored;
        this.buffer = buffer;
        this.columns = columns;
        this.tick = tick;
    }

    /** Reads the documents of a buffer alone. */
    public static IndexReader of(DocumentBuffer buffer, Runnable tick) {
        return new IndexReader(List.of(), buffer, buffer.columns, tick);
    }

    /** {@code mayHaveErasures} is whether the table ever {@linkplain DocumentBuffer#erase erases} a document. */
    public Postings postings(byte[] term, boolean descending, boolean mayHaveErasures) {
        List<Segment> segments = segments(term, false);
        MergedPostings erasures =
                mayHaveErasures ? MergedPostings.of(segments, columns, Terms.ERASED, descending, null) : null;
        Postings found = MergedPostings.of(segments, columns, term, descending, erasures);
        return found != null ? found : new MergedPostings(new SegmentCursor[0], null, false);
    }

    /** The prefixes of a query share a quarter of the memory limit. */
    public Postings postingsOfPrefix(byte[] prefix, boolean descending) {
        List<Segment> segments = segments(prefix, true);
        prefixCount++;
        return new PrefixPostings(
                () -> new TermWalk(segments, columns, prefix, prefix, false),
                () -> MemoryPool.SHARED.limitBytes() / 4 / prefixCount,
                descending,
                tick);
    }

    /** The terms of a space, from a token on. */
    public TermWalk terms(long space, byte[] from) {
        byte[] prefix = Terms.of(space, new byte[0]);
        return new TermWalk(segments(prefix, true), columns, prefix, Terms.of(space, from), false);
    }

    /** The terms of every space, one space after another. */
    public TermWalk allTerms() {
        return new TermWalk(segments(new byte[0], true), columns, new byte[0], InvertedIndex.FIRST_TERM, false);
    }

    /** The sum of those of several readers that share no row is that of a reader with all their rows. */
    public long checksum() {
        return allTerms().checksum(tick);
    }

    private List<Segment> segments(byte[] term, boolean isPrefix) {
        if (buffer == null) {
            return stored;
        }
        List<Segment> all = new ArrayList<>(stored);
        all.add(buffer.segmentOf(term, isPrefix));
        return all;
    }
}
