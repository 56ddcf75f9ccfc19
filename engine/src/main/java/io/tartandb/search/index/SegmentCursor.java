package io.tartandb.search.index;

/** Walks the terms of one segment, and the postings of the term that it is on, tombstones included. See {@link SegmentWriter}. */
final class SegmentCursor extends Postings {
    final Bytes term = new Bytes();

    private final Segment segment;
    private final int columns;
    private final boolean descending;
    private final ByteReader reader = new ByteReader();

    /** A copy of the current page, in an array that serves one page after another. */
    private byte[] page = {};

    private int pageLength;
    private int pageNumber = -1;

    /** The page and the offset of the length of the term's first run. */
    private int firstPageNumber;

    private int firstRunOffset;

    private int runStart;
    private int runEnd;
    private boolean hasSummary;
    private int liveCount;
    private long lastRowid;

    /** Each posting's rowid and the first byte of its header. There are none until the run has been decoded. */
    private long[] rowids = {};

    private byte[] headers = {};

    /** How many positions the run has before each posting, and before its end. */
    private int[] positionsBefore = {};

    private int size;
    private int index;
    private int positionsStart;

    /** A posting whose positions are known to start at an offset. */
    private int locatedIndex;

    private int locatedOffset;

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
        load(pageBefore(target));
        boolean found = enterTerm(0);
        while (found && term.compareTo(target, 0, target.length) < 0) {
            found = nextTerm();
        }
        return found;
    }

    /** The last page that starts with a term less than a target, or else the first. The guide is only a hint, and so cannot mislead. */
    private int pageBefore(byte[] target) {
        int low = 0;
        int high = segment.pageCount() - 1;
        Segment guide = segment.guide();
        SegmentCursor hint = guide == null ? null : new SegmentCursor(guide, columns, false);
        if (hint != null && hint.seekTerm(target) && hint.first() && hint.key > 0 && hint.key <= high) {
            for (int number = (int) hint.key; number >= hint.key - 1; number--) {
                if (compareFirstTerm(number, target, target.length) < 0) {
                    return number;
                }
            }
        }
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (compareFirstTerm(middle, target, target.length) < 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    boolean nextTerm() {
        while (continues()) {
            enterRunOf(pageNumber + 1);
        }
        if (runEnd < pageLength) {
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
        term.length = reader.reset(page, offset, pageLength).nextAtMost(offset == 0 ? 0 : term.length);
        int end = reader.nextEnd();
        term.add(page, reader.at, end);
        firstPageNumber = pageNumber;
        firstRunOffset = end;
        enterRun(end);
        restart();
        return true;
    }

    private void enterRun(int offset) {
        reader.reset(page, offset, pageLength);
        runEnd = reader.nextEnd();
        runStart = reader.at;
        hasSummary = runEnd - runStart >= SegmentWriter.SUMMARIZED_BYTES;
        if (hasSummary) {
            liveCount = reader.nextAtMost(pageLength);
            lastRowid = reader.nextVarint();
            runStart = reader.at;
        }
        size = 0;
    }

    /** Moves to the term's run in a page that has one. */
    private void enterRunOf(int number) {
        load(number);
        reader.reset(page, 0, pageLength).nextVarint();
        enterRun(number == firstPageNumber ? firstRunOffset : reader.nextEnd());
    }

    private void load(int number) {
        if (number != pageNumber) {
            segment.pages().open(number, reader);
            pageLength = reader.end - reader.at;
            page = pageLength > page.length ? new byte[pageLength + pageLength / 8] : page;
            System.arraycopy(reader.bytes, reader.at, page, 0, pageLength);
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
        return runEnd == pageLength && startsAtOrBefore(pageNumber + 1, Long.MAX_VALUE);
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
        reader.nextVarint();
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
        if (low != pageNumber || runEnd == pageLength) {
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
        positionsStart = reader.reset(page, runStart, runEnd).nextEnd();
        reader.end = positionsStart;
        reserve((positionsStart - reader.at) / 2 + 1);
        int count = 0;
        int positions = 0;
        int at = reader.at;
        for (long rowid = 0; count == 0 || at < positionsStart; count++) {
            long previous = rowid;
            byte header;
            if (at + 2 < positionsStart && (page[at] | page[at + 2]) >= 0) {
                // The common case: the difference takes one byte, and so does the count if one follows.
                rowid += page[at];
                header = page[at + 1];
                positions += Posting.count(header, page[at + 2]);
                at += 2 + Posting.countFollows(header);
            } else {
                reader.at = at;
                rowid += reader.nextVarint();
                at = reader.at;
                positions += Posting.readCount(reader);
                header = page[at];
                at = reader.at;
            }
            if ((count > 0 && rowid <= previous) || positions < 0) {
                throw ByteReader.damaged();
            }
            rowids[count] = rowid;
            headers[count] = header;
            positionsBefore[count + 1] = positions;
        }
        size = count;
        index = descending ? count - 1 : 0;
        locatedIndex = 0;
        locatedOffset = positionsStart;
    }

    private void reserve(int postings) {
        if (postings > rowids.length) {
            rowids = new long[postings + postings / 4];
            headers = new byte[rowids.length];
            positionsBefore = new int[rowids.length + 1];
        }
    }

    /** Puts the reader where the positions of a posting start, and returns that offset. */
    private int locate(int posting) {
        if (posting < locatedIndex) {
            locatedIndex = 0;
            locatedOffset = positionsStart;
        }
        Posting.skipPositions(
                reader.reset(page, locatedOffset, runEnd), positionsBefore[posting] - positionsBefore[locatedIndex]);
        locatedIndex = posting;
        locatedOffset = reader.at;
        return locatedOffset;
    }

    /**
     * Counts the postings from the current one up to a greater rowid, but for tombstones, and leaves the last that it passed as the key.
     * The cursor must ascend. It may stop short, and passes whole runs by their summaries.
     */
    long countBefore(long limit) {
        restart();
        long count = 0;
        for (int i = index; i < size && rowids[i] < limit; i++) {
            count += positionsBefore[i + 1] == positionsBefore[i] ? 0 : 1;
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
        return count() == 0;
    }

    void copyTo(SegmentWriter writer) {
        writer.add(rowids[index], count(), Posting.lengthClass(headers[index]), page, locate(index), locate(index + 1));
    }

    @Override
    public int count() {
        return positionsBefore[index + 1] - positionsBefore[index];
    }

    @Override
    public int leastLength() {
        return Posting.leastLength(headers[index]);
    }

    @Override
    public void readPositions(Positions target) {
        locate(index);
        Posting.readPositions(reader, count(), columns, target);
        locatedIndex = index + 1;
        locatedOffset = reader.at;
    }
}
