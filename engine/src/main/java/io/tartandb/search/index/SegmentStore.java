package io.tartandb.search.index;

import io.tartandb.value.Value;
import io.tartandb.virtual.ShadowTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * An index's segments in its two shadow tables.
 *
 * <p>The directory has a row for each segment, with its number of pages and of bytes; a newer segment has a larger rowid. The other
 * table has the pages, under the segment's rowid and then their own number, and in row 1 the numbers of rows and tokens.
 *
 * <p>A segment's tier is the logarithm of its size, to the base {@link #FAN_IN}. When so many of the newest are in the newest's tier or
 * below it, they are merged. Only neighbours in age are ever merged, so the newer of two postings is always known.
 */
final class SegmentStore {
    private static final int FAN_IN = 8;
    private static final int PAGE_NUMBER_BITS = 28;
    private static final long TOTALS_ROWID = 1;

    private record Entry(long id, int pageCount, long bytes) {
        int tier() {
            return (Long.SIZE - Long.numberOfLeadingZeros(bytes)) / Integer.numberOfTrailingZeros(FAN_IN);
        }
    }

    private final ShadowTable pages;
    private final ShadowTable directory;
    final int columns;

    SegmentStore(ShadowTable pages, ShadowTable directory, int columns) {
        this.pages = pages;
        this.directory = directory;
        this.columns = columns;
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
            if (id < 1 || id >= Long.MAX_VALUE >> PAGE_NUMBER_BITS || pageCount >>> PAGE_NUMBER_BITS != 0) {
                throw directory.damaged();
            }
            entries.add(new Entry(id, (int) pageCount, directory.get(2).asLong()));
        }
        return entries;
    }

    private List<Segment> segmentsOf(List<Entry> entries) {
        List<Segment> segments = new ArrayList<>(entries.size() + 1);
        for (Entry entry : entries) {
            segments.add(new Segment(entry.pageCount, (number, reader) -> {
                if (!pages.seek(rowidOf(entry.id, number))) {
                    throw pages.damaged();
                }
                pages.readBlob(1, reader::reset);
            }));
        }
        return segments;
    }

    private static long rowidOf(long segment, int pageNumber) {
        return segment << PAGE_NUMBER_BITS | pageNumber;
    }

    /** The number of rows, and then that of the tokens in each column. */
    long[] totals() {
        return pages.seek(TOTALS_ROWID) ? Counts.decode(pages.get(1), columns + 1) : new long[columns + 1];
    }

    void append(DocumentBuffer buffer) {
        long[] totals = totals();
        buffer.addTotalsTo(totals);
        pages.put(TOTALS_ROWID, Counts.encode(totals));
        List<Entry> entries = entries();
        Output output = new Output(entries);
        buffer.writeAll(output);
        output.finish();
        for (int first = firstToMerge(entries); entries.size() - first >= FAN_IN; first = firstToMerge(entries)) {
            merge(entries, first, () -> {});
        }
    }

    private static int firstToMerge(List<Entry> entries) {
        int first = entries.size();
        while (first > 0
                && entries.get(first - 1).tier()
                        <= entries.get(entries.size() - 1).tier()) {
            first--;
        }
        return first;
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
        SegmentWriter writer = new SegmentWriter(output);
        int[] freed = new int[inputs.size()];
        for (int written = 0; walk.next(); written = output.pageCount) {
            tick.run();
            walk.copyTo(writer);
            for (int i = 0; !hasErasures && output.pageCount > written && i < freed.length; i++) {
                freed[i] = free(inputs.get(i), freed[i], walk.pagesPassed(i));
            }
        }
        writer.endPage();
        for (int i = 0; i < freed.length; i++) {
            free(inputs.get(i), freed[i], inputs.get(i).pageCount);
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
    }

    /** Stores the pages of a segment that is newer than all in a list, and then adds it there. */
    private final class Output implements Consumer<byte[]> {
        private final List<Entry> entries;
        private final long id;
        private int pageCount;
        private long bytes;

        Output(List<Entry> entries) {
            this.entries = entries;
            this.id = entries.isEmpty() ? 1 : entries.get(entries.size() - 1).id + 1;
        }

        @Override
        public void accept(byte[] page) {
            pages.put(rowidOf(id, pageCount++), Value.of(page));
            bytes += page.length;
        }

        void finish() {
            if (pageCount > 0) {
                directory.put(id, Value.of(pageCount), Value.of(bytes));
                entries.add(new Entry(id, pageCount, bytes));
            }
        }
    }
}
