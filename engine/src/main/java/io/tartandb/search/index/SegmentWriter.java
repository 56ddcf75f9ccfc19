package io.tartandb.search.index;

import java.util.function.Consumer;

/**
 * Lays out postings, in the order of term and rowid, in the pages of a segment.
 *
 * <p>A page is a row of runs, each with some postings of one term: how many bytes the term shares with the one before it in the page;
 * the length and bytes of the rest; and the length and bytes of the postings. Each posting follows its rowid, which after the first is a
 * difference. So every page starts with a whole term and rowid, and a binary search of the pages is both dictionary and skip list.
 */
final class SegmentWriter {
    /** A run of so many bytes starts with a summary: the number of its postings that are not tombstones, and its last rowid. */
    static final int SUMMARIZED_BYTES = 128;

    /** Two such records fill a leaf of the table that holds them. */
    private static final int PAGE_BYTES = 1990;

    /** Roughly the bytes of a run's three lengths, its summary and a rowid. */
    private static final int FRAMING_BYTES = 16;

    private final Consumer<byte[]> sink;
    private final Bytes page = new Bytes();
    private final Bytes run = new Bytes();
    private final Bytes term = new Bytes();
    private final Bytes previousTerm = new Bytes();
    private final Bytes summary = new Bytes();
    private int shared;
    private int liveCount;
    private long previousRowid;

    SegmentWriter(Consumer<byte[]> sink) {
        this.sink = sink;
    }

    void startTerm(byte[] bytes, int from, int to) {
        endRun();
        term.length = 0;
        term.add(bytes, from, to);
        shared = Bytes.sharedLength(bytes, from, to, previousTerm.array, 0, previousTerm.length);
    }

    void add(long rowid, byte[] posting, int from, int to) {
        if (page.length + term.length - shared + run.length + to - from + FRAMING_BYTES > PAGE_BYTES
                && page.length + run.length > term.length / 2) {
            endPage();
        }
        run.addVarint(run.length == 0 ? rowid : rowid - previousRowid);
        run.add(posting, from, to);
        previousRowid = rowid;
        liveCount += Posting.isTombstone(posting[from]) ? 0 : 1;
    }

    private void endRun() {
        if (run.length > 0) {
            page.addVarint(shared);
            page.addVarint(term.length - shared);
            page.add(term.array, shared, term.length);
            summary.length = 0;
            if (run.length >= SUMMARIZED_BYTES) {
                summary.addVarint(liveCount);
                summary.addVarint(previousRowid);
            }
            liveCount = 0;
            page.addVarint(summary.length + run.length);
            page.add(summary.array, 0, summary.length);
            page.add(run.array, 0, run.length);
            previousTerm.set(term);
            run.length = 0;
        }
    }

    /** Must come after the last posting. */
    void endPage() {
        endRun();
        if (page.length > 0) {
            sink.accept(page.toArray());
        }
        page.length = 0;
        previousTerm.length = 0;
        shared = 0;
    }
}
