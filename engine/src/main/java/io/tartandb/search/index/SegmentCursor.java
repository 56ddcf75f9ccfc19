package io.tartandb.search.index;

import java.util.Arrays;

/** Walks the terms of one segment, and the postings of the term that it is on, tombstones included. See {@link SegmentWriter}. */
final class SegmentCursor extends Postings {
    final Bytes term = new Bytes();

    private final Segment segment;
    private final int columns;
    private final boolean descending;
    private final ByteReader reader = new ByteReader();
    private byte[] page = {};
    private int pageNumber = -1;

    /** The page and the offset of the length of the term's first run. */
    private int firstPageNumber;

    private int firstRunOffset;

    private int runStart;
    private int runEnd;
    private boolean hasSummary;
    private int liveCount;
    private long lastRowid;

    /** The run's rowids, and where each posting starts. There are none until it has been decoded. */
    private long[] rowids = new long[16];

    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int size;
    private int index;

    SegmentCursor(Segment segment, int columns, boolean descending) {
        this.segment = segment;
        this.columns = columns;
        this.descending = descending;
    }

    /** Moves to the first term that is at least a target, if there is one. */
    boolean seekTerm(byte[] target) {
        if (segment.pageCount() == 0) {
            return false;
        }
        int low = 0;
        for (int high = segment.pageCount() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (compareFirstTerm(middle, target, target.length) < 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        load(low);
        boolean found = enterTerm(0);
        while (found && term.compareTo(target, 0, target.length) < 0) {
            found = nextTerm();
        }
        return found;
    }

    boolean nextTerm() {
        while (continues()) {
            enterRunOf(pageNumber + 1);
        }
        if (runEnd < page.length) {
            return enterTerm(runEnd);
        }
        if (pageNumber + 1 == segment.pageCount()) {
            return false;
        }
        load(pageNumber + 1);
        return enterTerm(0);
    }

    int pageNumber() {
        return pageNumber;
    }

    private boolean enterTerm(int offset) {
        term.length = reader.reset(page, offset).nextAtMost(offset == 0 ? 0 : term.length);
        int end = reader.nextEnd();
        term.add(page, reader.at, end);
        firstPageNumber = pageNumber;
        firstRunOffset = end;
        enterRun(end);
        restart();
        return true;
    }

    private void enterRun(int offset) {
        reader.reset(page, offset);
        runEnd = reader.nextEnd();
        runStart = reader.at;
        hasSummary = runEnd - runStart >= SegmentWriter.SUMMARIZED_BYTES;
        if (hasSummary) {
            liveCount = reader.nextAtMost(page.length);
            lastRowid = reader.nextVarint();
            runStart = reader.at;
        }
        size = 0;
    }

    /** Moves to the term's run in a page that has one. */
    private void enterRunOf(int number) {
        load(number);
        reader.reset(page, 0).nextVarint();
        enterRun(number == firstPageNumber ? firstRunOffset : reader.nextEnd());
    }

    private void load(int number) {
        if (number != pageNumber) {
            segment.pages().open(number, reader);
            page = Arrays.copyOfRange(reader.bytes, reader.at, reader.end);
            pageNumber = number;
        }
    }

    /** Leaves the reader after the page's first term. */
    private int compareFirstTerm(int number, byte[] other, int length) {
        segment.pages().open(number, reader);
        reader.nextVarint();
        int end = reader.nextEnd();
        int order = Bytes.compare(reader.bytes, reader.at, end, other, 0, length);
        reader.at = end;
        return order;
    }

    /** Whether the term goes on in the next page. */
    private boolean continues() {
        return runEnd == page.length && startsAtOrBefore(pageNumber + 1, Long.MAX_VALUE);
    }

    /** Whether a page starts with the term, and a rowid that is no greater than one. */
    private boolean startsAtOrBefore(int number, long rowid) {
        if (number >= segment.pageCount() || compareFirstTerm(number, term.array, term.length) != 0) {
            return false;
        }
        if (reader.nextVarint() >= SegmentWriter.SUMMARIZED_BYTES) {
            reader.nextVarint();
            reader.nextVarint();
        }
        return reader.nextVarint() <= rowid;
    }

    @Override
    protected boolean find(long target) {
        long rowid = descending ? ~target : target;
        if (size == 0 || rowid < rowids[0] || rowid > rowids[size - 1]) {
            moveToRunOf(rowid);
        }
        if (descending ? rowid < rowids[0] : rowid > rowids[size - 1]) {
            return false;
        }
        int at = index;
        while (at < size - 1 && rowids[at] < rowid) {
            at++;
        }
        while (at > 0 && (descending ? rowids[at] > rowid : rowids[at - 1] >= rowid)) {
            at--;
        }
        index = at;
        key = descending ? ~rowids[at] : rowids[at];
        return true;
    }

    /** Gallops to the last run that starts at or before a rowid, or else to the first. Going up, takes the next if that ends too soon. */
    private void moveToRunOf(long rowid) {
        boolean isAhead = size > 0 && rowid >= rowids[0];
        int low = isAhead ? pageNumber : firstPageNumber;
        if (low != pageNumber || runEnd == page.length) {
            int step = 1;
            for (; startsAtOrBefore(low + step, rowid); step *= 2) {
                low += step;
            }
            for (step /= 2; step > 0; step /= 2) {
                low += startsAtOrBefore(low + step, rowid) ? step : 0;
            }
        }
        if (low != pageNumber) {
            enterRunOf(low);
        }
        decode();
        if (!descending && rowid > rowids[size - 1] && continues()) {
            enterRunOf(pageNumber + 1);
            decode();
        }
    }

    private void decode() {
        if (size > 0) {
            return;
        }
        reader.reset(page, runStart);
        int count = 0;
        for (long rowid = 0; count == 0 || reader.at < runEnd; count++) {
            if (count == rowids.length) {
                grow();
            }
            rowid += reader.nextVarint();
            if (count > 0 && rowid <= rowids[count - 1]) {
                throw ByteReader.damaged();
            }
            rowids[count] = rowid;
            starts[count] = reader.at;
            Posting.skip(reader);
            ends[count] = reader.at;
        }
        size = count;
        index = descending ? count - 1 : 0;
    }

    private void grow() {
        starts = Arrays.copyOf(starts, 4 * rowids.length);
        ends = Arrays.copyOf(ends, starts.length);
        rowids = Arrays.copyOf(rowids, starts.length);
    }

    /**
     * Counts the postings from the current one up to a greater rowid, but for tombstones, and leaves the last that it passed as the key.
     * The cursor must ascend. It may stop short, and passes whole runs by their summaries.
     */
    long countBefore(long limit) {
        restart();
        long count = 0;
        for (int i = index; i < size && rowids[i] < limit; i++) {
            count += Posting.isTombstone(page[starts[i]]) ? 0 : 1;
            key = rowids[i];
        }
        for (boolean isPassed = rowids[size - 1] < limit; isPassed && continues(); ) {
            enterRunOf(pageNumber + 1);
            isPassed = hasSummary && lastRowid < limit && lastRowid > key;
            count += isPassed ? liveCount : 0;
            key = isPassed ? lastRowid : key;
        }
        return count;
    }

    boolean descends() {
        return descending;
    }

    boolean isTombstone() {
        return Posting.isTombstone(page[starts[index]]);
    }

    void copyTo(SegmentWriter writer) {
        writer.add(rowids[index], page, starts[index], ends[index]);
    }

    @Override
    public int count() {
        return Posting.readCount(reader.reset(page, starts[index]));
    }

    @Override
    public int leastLength() {
        return Posting.leastLength(page[starts[index]]);
    }

    @Override
    public void readPositions(Positions target) {
        Posting.readPositions(reader.reset(page, starts[index]), columns, target);
    }
}
