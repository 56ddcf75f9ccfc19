package io.tartandb.column;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.large.StoredValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The segments that a columnar index keeps in the file, as the keys of an index tree. For one thread.
 *
 * <pre>
 * 0, last rowid, first rowid, rows     a range whose segments are current
 * 1, last rowid, field, segment        one of its columns, where field -1 is the rowids
 * </pre>
 *
 * A write to a row deletes its range's entry, in the same transaction, so what a snapshot finds here is true of it.
 * The segments that this leaves behind are never read, and go at the next {@link #refresh}, or at once if deleted values are being erased.
 */
public final class ColumnarIndex {
    /** The name of the index method. */
    public static final String METHOD = "columnar";

    private static final int RANGE = 0;
    private static final int SEGMENT = 1;
    private static final int ROWIDS = -1;
    private static final int MAX_ROWS = 1 << 15;
    private static final long TARGET_BYTES = 4 << 20;

    /** What the groups that are written are sized by, so that equal rows give equal bytes whatever the options. */
    private static final long NOMINAL_MEMORY_BYTES = 64 << 20;

    record Range(long first, long last, int rows) {}

    private final Table table;
    private final Index index;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter key = new KeyWriter();
    private final KeyReader reader = new KeyReader();
    private final Pages pages;

    /** Null if the table has no columnar index. */
    public static @Nullable ColumnarIndex of(Pages pages, Table table) {
        Index index = table.auxiliaryIndex(METHOD);
        return index == null ? null : new ColumnarIndex(pages, table, index);
    }

    /** Stores the segments of all the rows that a table's columnar index, if it has one, does not cover. */
    public static void refresh(WriteTransaction pages, Table table, Runnable checkCancelled) {
        ColumnarIndex index = of(pages, table);
        if (index != null) {
            index.fillGaps(checkCancelled);
        }
    }

    private ColumnarIndex(Pages pages, Table table, Index index) {
        this.pages = pages;
        this.table = table;
        this.index = index;
        cursor.open(pages, index.rootPage());
    }

    /** The first range that ends at or after a rowid. The cursor is left on it. */
    @Nullable
    Range rangeFrom(long rowid) {
        setKey(RANGE, rowid);
        cursor.seek(key);
        setKey(SEGMENT);
        if (!cursor.settle() || cursor.compareTo(key) >= 0) {
            return null;
        }
        cursor.read(reader);
        reader.readInteger();
        long last = reader.readInteger();
        return new Range(reader.readInteger(), last, (int) reader.readInteger());
    }

    private void setKey(long... parts) {
        key.clear();
        for (long part : parts) {
            key.addInteger(part);
        }
    }

    List<Range> ranges() {
        List<Range> ranges = new ArrayList<>();
        for (Range range = rangeFrom(Long.MIN_VALUE);
                range != null;
                range = range.last == Long.MAX_VALUE ? null : rangeFrom(range.last + 1)) {
            ranges.add(range);
        }
        return ranges;
    }

    /** Says that a row is about to be written. */
    public void invalidate(long rowid) {
        Range range = rangeFrom(rowid);
        boolean isCovered = range != null && range.first <= rowid;
        if (isCovered) {
            cursor.delete();
        }
        if (pages instanceof WriteTransaction writer && writer.erases()) {
            dropSegments(rowid, range == null ? Long.MAX_VALUE : isCovered ? range.last : range.first - 1);
        }
    }

    /** Reads a column of a current range, by its position in a row. The builder must be empty. Null if the index does not hold it. */
    @Nullable
    StoredColumn read(Range range, int position, Dictionary dictionary, VectorBuilder builder) {
        setKey(SEGMENT, range.last, fieldOf(position));
        int length = key.length();
        key.addBound(false);
        cursor.seek(key);
        key.truncate(length);
        key.addBound(true);
        if (!cursor.settle() || cursor.compareTo(key) > 0) {
            return null;
        }

        SegmentCodec.decode(cursor.key(), length, range.rows, dictionary, builder);
        return StoredColumn.of(builder);
    }

    private int fieldOf(int position) {
        return position == table.rowidPosition()
                ? ROWIDS
                : table.column(position).field();
    }

    /** The positions of the columns that it is for, and that of the rowid. No list of columns means all. */
    private BitSet positions() {
        BitSet positions = new BitSet();
        positions.set(0, index.terms().isEmpty() ? table.rowidPosition() : 0);
        index.terms().forEach(term -> positions.set(term.column()));
        for (int position = 0; position < table.rowidPosition(); position++) {
            positions.set(
                    position,
                    positions.get(position)
                            && position != table.rowidAlias()
                            && !table.column(position).isVirtual());
        }
        positions.set(table.rowidPosition());
        return positions;
    }

    /** A short range that new rows follow is stored again with them. */
    private void fillGaps(Runnable checkCancelled) {
        TableCursor rows = new TableCursor();
        rows.open(pages, table.rootPage());
        TableColumns layout = new TableColumns(pages, table, NOMINAL_MEMORY_BYTES);
        long from = Long.MIN_VALUE;
        for (Range range : ranges()) {
            boolean followedByNewRows = range.last < Long.MAX_VALUE && isUncovered(rows, range.last + 1);
            if (range.rows < MAX_ROWS / 8 && followedByNewRows) {
                invalidate(range.last);
                continue;
            }
            if (range.first > from) {
                storeGap(from, range.first - 1, rows, layout, checkCancelled);
            }
            if (range.last == Long.MAX_VALUE) {
                return;
            }
            from = range.last + 1;
        }
        storeGap(from, Long.MAX_VALUE, rows, layout, checkCancelled);
    }

    private boolean isUncovered(TableCursor rows, long from) {
        if (!(rows.seek(from) || rows.settle())) {
            return false;
        }
        Range next = rangeFrom(rows.rowid());
        return next == null || next.first > rows.rowid();
    }

    private void storeGap(long first, long last, TableCursor rows, TableColumns layout, Runnable checkCancelled) {
        dropSegments(first, last);
        long from = first;
        while ((rows.seek(from) || rows.settle()) && rows.rowid() <= last) {
            checkCancelled.run();
            long start = rows.rowid();
            long end = endOfGroup(rows, last);
            store(start, end, layout);
            if (end == last) {
                return;
            }
            from = end + 1;
        }
    }

    private static long endOfGroup(TableCursor rows, long limit) {
        long bytes = 0;
        long end;
        int count = 0;
        do {
            end = rows.rowid();
            bytes += rows.record().length;
            for (StoredValue value : rows.largeValues()) {
                bytes += value.length();
            }
        } while (++count < MAX_ROWS && bytes < TARGET_BYTES && rows.next() && rows.rowid() <= limit);
        return end;
    }

    private void dropSegments(long first, long last) {
        while (true) {
            setKey(SEGMENT, first);
            cursor.seek(key);
            setKey(SEGMENT, last);
            key.addBound(true);
            if (!cursor.settle() || cursor.compareTo(key) > 0) {
                return;
            }
            cursor.delete();
        }
    }

    private void store(long first, long last, TableColumns layout) {
        RowGroup group = readRows(first, last, positions(), layout);
        if (group == null) {
            return;
        }
        positions().stream().forEach(position -> {
            setKey(SEGMENT, last, fieldOf(position));
            byte[] segment = SegmentCodec.encode(group.column(position).segment(), group.size);
            byte[] entry = Arrays.copyOf(key.bytes(), key.length() + segment.length);
            System.arraycopy(segment, 0, entry, key.length(), segment.length);
            key.set(entry, 0, entry.length);
            insertKey();
        });
        setKey(RANGE, last, first, group.size);
        insertKey();
    }

    private void insertKey() {
        cursor.seek(key);
        cursor.insert(key);
    }

    /** Null if the rows are too large to be a group, and so stay only in the table. */
    private @Nullable RowGroup readRows(long first, long last, BitSet positions, TableColumns layout) {
        try {
            GroupReader rows = new GroupReader(pages, table, layout, positions, new HashMap<>());
            rows.takeAllLargeValues();
            rows.readAll(first, last);
            return new RowGroup(
                    pages.commit(),
                    rows.size(),
                    rows.over(new StoredColumn[table.rowidPosition() + 1]),
                    ChangedRows.NONE);
        } catch (TooLargeException e) {
            return null;
        }
    }

    /** Compares every current segment with the table, and reports each that differs. */
    public void check(Consumer<String> problems, Runnable checkCancelled) {
        TableColumns layout = new TableColumns(pages, table, NOMINAL_MEMORY_BYTES);
        for (Range range : ranges()) {
            checkCancelled.run();
            RowGroup group = readRows(range.first, range.last, positions(), layout);
            if (group == null
                    || group.size != range.rows
                    || !positions().stream().allMatch(position -> agrees(range, position, group, layout))) {
                problems.accept(
                        "rows " + range.first + " to " + range.last + " differ in columnar index " + index.name());
            }
        }
    }

    /** A column that was added after the range was stored has no segment. */
    private boolean agrees(Range range, int position, RowGroup group, TableColumns layout) {
        StoredColumn stored = read(
                range,
                position,
                layout.dictionary(position),
                new VectorBuilder(layout.dictionary(position), range.rows));
        return stored == null
                || IntStream.range(0, range.rows)
                        .allMatch(row -> stored.segment()
                                .get(row)
                                .equals(group.column(position).segment().get(row)));
    }
}
