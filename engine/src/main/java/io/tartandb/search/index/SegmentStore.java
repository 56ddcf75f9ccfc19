package io.tartandb.search.index;

import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import io.tartandb.virtual.ShadowTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An index's segments in its two shadow tables.
 *
 * <p>The directory has a row for each segment, with its number of pages, of bytes and of pages in its guide; a newer segment has a larger
 * rowid. The other table has the pages, under the segment's rowid and then their own number. Its row 1 has the totals, unless they have a
 * table of their own.
 *
 * <p>A segment's tier is the logarithm of its size, to the base 8. When enough of the newest are in the newest's tier or below it, they
 * are merged. Only neighbours in age are ever merged, so the newer of two postings is always known.
 */
final class SegmentStore {
    private static final int TIER_BITS = 3;
    private static final int PAGE_NUMBER_BITS = 28;
    private static final int FIRST_GUIDE_PAGE = 1 << (PAGE_NUMBER_BITS - 1);

    private record Entry(long id, int pageCount, long bytes, int guidePageCount) {
        int tier() {
            return (Long.SIZE - Long.numberOfLeadingZeros(bytes)) / TIER_BITS;
        }
    }

    private final ShadowTable pages;
    private final ShadowTable directory;
    private final ShadowTable totalsTable;
    private final long totalsRowid;
    final int columns;

    SegmentStore(ShadowTable pages, ShadowTable directory, @Nullable ShadowTable totals, int columns) {
        this.pages = pages;
        this.directory = directory;
        this.totalsTable = totals == null ? pages : totals;
        this.totalsRowid = totals == null ? 1 : 0;
        this.columns = columns;
    }

    /** The same store, with cursors of its own. */
    SegmentStore copy() {
        return new SegmentStore(
                pages.copy(), directory.copy(), totalsTable == pages ? null : totalsTable.copy(), columns);
    }

    void in(Transaction transaction) {
        pages.in(transaction);
        directory.in(transaction);
        totalsTable.in(transaction);
    }

    /** Oldest first. */
    List<Segment> segments() {
        return segmentsOf(entries());
    }

    private List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (boolean more = directory.seekAtLeast(Long.MIN_VALUE);
                more;
                more = directory.seekAfter(directory.rowid())) {
            long id = directory.rowid();
            long pageCount = directory.get(1).asLong();
            long guidePageCount = directory.get(3).asLong();
            if (id < 1
                    || id >= Long.MAX_VALUE >> PAGE_NUMBER_BITS
                    || (pageCount | guidePageCount) >>> (PAGE_NUMBER_BITS - 1) != 0) {
                throw directory.damaged();
            }
            entries.add(new Entry(id, (int) pageCount, directory.get(2).asLong(), (int) guidePageCount));
        }
        return entries;
    }

    private List<Segment> segmentsOf(List<Entry> entries) {
        List<Segment> segments = new ArrayList<>(entries.size() + 1);
        for (Entry entry : entries) {
            Segment guide = entry.guidePageCount == 0
                    ? null
                    : new Segment(entry.guidePageCount, pagesFrom(rowidOf(entry.id, FIRST_GUIDE_PAGE)), null);
            segments.add(new Segment(entry.pageCount, pagesFrom(rowidOf(entry.id, 0)), guide));
        }
        return segments;
    }

    private Segment.PageSource pagesFrom(long firstRowid) {
        return (number, reader) -> {
            if (!pages.seek(firstRowid + number)) {
                throw pages.damaged();
            }
            pages.readBlob(1, reader::reset);
        };
    }

    private static long rowidOf(long segment, int pageNumber) {
        return segment << PAGE_NUMBER_BITS | pageNumber;
    }

    long[] totals() {
        return totalsTable.seek(totalsRowid) ? Counts.decode(totalsTable.get(1), columns + 2) : new long[columns + 2];
    }

    /** Writes a segment, and merges whenever {@code mergeWidth} of them have gathered. */
    void append(DocumentBuffer buffer, int mergeWidth) {
        long[] totals = totals();
        buffer.addTotalsTo(totals);
        totalsTable.put(totalsRowid, Counts.encode(totals));
        List<Entry> entries = entries();
        Output output = new Output(entries);
        buffer.writeAll(output.writer);
        output.finish();
        while (entries.size() - firstInTier(entries, entries.size()) >= mergeWidth) {
            merge(entries, firstInTier(entries, entries.size()), () -> {});
        }
    }

    /** Of the segments before an end, the first of the last few that are in the last one's tier or below it. */
    private static int firstInTier(List<Entry> entries, int end) {
        int first = end;
        while (first > 0
                && entries.get(first - 1).tier() <= entries.get(end - 1).tier()) {
            first--;
        }
        return first;
    }

    /** Merges each tier that has so many segments, with all that are newer. */
    void mergeTiersOf(int width, Runnable tick) {
        List<Entry> entries = entries();
        for (int end = entries.size(); end > 0; ) {
            int first = firstInTier(entries, end);
            if (end - first >= width) {
                merge(entries, first, tick);
                end = entries.size();
            } else {
                end = first;
            }
        }
    }

    /** Leaves one segment at most, with no trace of what has been deleted. */
    void mergeAll(Runnable tick) {
        merge(entries(), 0, tick);
    }

    /** Merges the segments from one to the newest. Their pages are freed as they are passed, for the new ones to take. */
    private void merge(List<Entry> entries, int first, Runnable tick) {
        List<Entry> inputs = new ArrayList<>(entries.subList(first, entries.size()));
        List<Segment> segments = segmentsOf(inputs);
        boolean hasErasures = MergedPostings.of(segments, columns, Terms.ERASED, false, null) != null;
        TermWalk walk = new TermWalk(
                segments, columns, new byte[0], first == 0 ? InvertedIndex.FIRST_TERM : Terms.ERASED, first > 0);
        Output output = new Output(entries);
        int[] freed = new int[inputs.size()];
        for (int written = 0; walk.next(); written = output.pageCount) {
            tick.run();
            walk.copyTo(output.writer);
            for (int i = 0; !hasErasures && output.pageCount > written && i < freed.length; i++) {
                freed[i] = free(inputs.get(i), freed[i], walk.pagesPassed(i));
            }
        }
        output.writer.finish();
        for (int i = 0; i < freed.length; i++) {
            free(inputs.get(i), freed[i], inputs.get(i).pageCount);
            free(inputs.get(i), FIRST_GUIDE_PAGE, FIRST_GUIDE_PAGE + inputs.get(i).guidePageCount);
            directory.delete(inputs.get(i).id);
        }
        entries.subList(first, entries.size()).clear();
        output.finish();
    }

    private int free(Entry entry, int from, int to) {
        for (int number = from; number < to; number++) {
            pages.delete(rowidOf(entry.id, number));
        }
        return Math.max(from, to);
    }

    void clear() {
        pages.clear();
        directory.clear();
        totalsTable.delete(totalsRowid);
    }

    /** Stores the pages of a segment that is newer than all in a list, and then adds it there. */
    private final class Output {
        final SegmentWriter writer = new SegmentWriter(this::addPage, this::addGuidePage);
        private final List<Entry> entries;
        private final long id;
        private int pageCount;
        private int guidePageCount;
        private long bytes;

        Output(List<Entry> entries) {
            this.entries = entries;
            this.id = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).id + 1;
        }

        private void addGuidePage(byte[] page) {
            pages.put(rowidOf(id, FIRST_GUIDE_PAGE + guidePageCount++), Value.of(page));
        }

        private void addPage(byte[] page) {
            pages.put(rowidOf(id, pageCount++), Value.of(page));
            bytes += page.length;
        }

        void finish() {
            if (pageCount > 0) {
                directory.put(id, Value.of(pageCount), Value.of(bytes), Value.of(guidePageCount));
                entries.add(new Entry(id, pageCount, bytes, guidePageCount));
            }
        }
    }
}
