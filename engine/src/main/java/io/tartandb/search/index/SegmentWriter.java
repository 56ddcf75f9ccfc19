package io.tartandb.search.index;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lays out postings, in the order of term and rowid, in the pages of a segment.
 *
 * <p>A page is a row of runs, each with some postings of one term: how many bytes the term shares with the one before it in the page;
 * the length and bytes of the rest; and the length and bytes of the postings. Those are the length of their heads, the heads, and then
 * all their positions, which a search can so leave unread. A head is a rowid, which after the first is a difference, and the header of a
 * {@link Posting}. Every page starts with a whole term and rowid, so a binary search of the pages is both dictionary and skip list.
 *
 * <p>A large segment also has a guide, which saves most steps of that search. The guide is a small segment. For each page in which a term
 * starts, it has the last such term, with the page's number for a rowid.
 */
final class SegmentWriter {
    /** A run of so many bytes starts with a summary: the number of its postings that are not tombstones, and its last rowid. */
    static final int SUMMARIZED_BYTES = 128;

    /** Two such records fill a leaf of the table that holds them. */
    private static final int PAGE_BYTES = 1990;

    /** Roughly the bytes of a run's four lengths, its summary and a rowid. */
    private static final int FRAMING_BYTES = 20;

    private static final int MIN_GUIDED_PAGES = 32;

    private final Consumer<byte[]> sink;
    private final Bytes page = new Bytes();
    private final @Nullable SegmentWriter guide;
    private final Bytes heads = new Bytes();
    private final Bytes positions = new Bytes();
    private final Bytes term = new Bytes();
    private final Bytes previousTerm = new Bytes();
    private final Bytes preamble = new Bytes();
    private int shared;
    private int liveCount;
    private long previousRowid;
    private int pageCount;

    /** Whether none of the current term has been put in a page. */
    private boolean isTermNew;

    private boolean pageStartsATerm;

    /** {@code guideSink} takes the pages of the guide, if one is wanted. */
    SegmentWriter(Consumer<byte[]> sink, @Nullable Consumer<byte[]> guideSink) {
        this.sink = sink;
        this.guide = guideSink == null ? null : new SegmentWriter(guideSink, null);
    }

    void startTerm(byte[] bytes, int from, int to) {
        endRun();
        isTermNew = true;
        term.length = 0;
        term.add(bytes, from, to);
        shared = Bytes.sharedLength(bytes, from, to, previousTerm.array, 0, previousTerm.length);
    }

    /** The bytes are those of the positions. */
    void add(long rowid, int count, int lengthClass, byte[] bytes, int from, int to) {
        int usedBytes = page.length + heads.length + positions.length;
        if (usedBytes + term.length - shared + to - from + FRAMING_BYTES > PAGE_BYTES && usedBytes > term.length / 2) {
            endPage();
        }
        heads.addVarint(heads.length == 0 ? rowid : rowid - previousRowid);
        Posting.writeHeader(heads, count, lengthClass);
        positions.add(bytes, from, to);
        previousRowid = rowid;
        liveCount += count == 0 ? 0 : 1;
    }

    private void endRun() {
        if (heads.length == 0) {
            return;
        }
        page.addVarint(shared);
        page.addVarint(term.length - shared);
        page.add(term.array, shared, term.length);
        preamble.length = 0;
        preamble.addVarint(heads.length);
        if (preamble.length + heads.length + positions.length >= SUMMARIZED_BYTES) {
            preamble.length = 0;
            preamble.addVarint(liveCount);
            preamble.addVarint(previousRowid);
            preamble.addVarint(heads.length);
        }
        page.addVarint(preamble.length + heads.length + positions.length);
        page.add(preamble.array, 0, preamble.length);
        page.add(heads.array, 0, heads.length);
        page.add(positions.array, 0, positions.length);
        previousTerm.set(term);
        pageStartsATerm |= isTermNew;
        isTermNew = false;
        liveCount = 0;
        heads.length = 0;
        positions.length = 0;
    }

    private void endPage() {
        endRun();
        if (guide != null && pageStartsATerm) {
            guide.startTerm(previousTerm.array, 0, previousTerm.length);
            guide.add(pageCount, 0, 0, page.array, 0, 0);
        }
        if (page.length > 0) {
            sink.accept(page.toArray());
            pageCount++;
        }
        pageStartsATerm = false;
        page.length = 0;
        previousTerm.length = 0;
        shared = 0;
    }

    /** Must come after the last posting. */
    void finish() {
        endPage();
        if (guide != null && pageCount >= MIN_GUIDED_PAGES) {
            guide.finish();
        }
    }
}
