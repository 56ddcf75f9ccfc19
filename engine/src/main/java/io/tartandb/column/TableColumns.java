package io.tartandb.column;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.large.LargeValueWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** How one table's rowids are cut into groups, with the groups that are in memory. Guarded by its store's lock. */
final class TableColumns {
    private static final int MAX_GROUP_ROWS = 1 << 15;
    private static final long MAX_GROUP_BYTES = 8 << 20;
    private static final long MIN_GROUP_BYTES = 64 << 10;
    private static final long MAX_DICTIONARY_BYTES = 8 << 20;
    private static final int SAMPLED_ROWS = 8;

    /** A range of rowids, ends included. The slots of a table cover every rowid there can be. */
    static final class Slot {
        final long first;
        final long last;
        volatile @Nullable RowGroup cached;

        /** How many rows it had when it was last read. */
        volatile int rows;

        volatile long lastScan;

        Slot(long first, long last, int rows) {
            this.first = first;
            this.last = last;
            this.rows = rows;
        }
    }

    private final Map<Integer, Dictionary> dictionaries = new ConcurrentHashMap<>();
    private final long dictionaryBytes;
    private final long groupBytes;
    private final int groupRows;
    private List<Slot> slots;

    /** The latest commit at which the slots were known to be of fair sizes. */
    long commit;

    /** The latest scan's limit on memory, and how many changes the background may patch in before there is another. */
    long memoryBytes;

    long refreshBudget;

    /** Cuts a table where its stored segments end, and elsewhere by sampling its tree, which reads few of its pages. */
    TableColumns(Pages pages, Table table, long memoryBytes) {
        this.memoryBytes = memoryBytes;
        int rootPage = table.rootPage();
        TableCursor cursor = new TableCursor();
        cursor.open(pages, rootPage);
        this.commit = pages.commit();
        this.dictionaryBytes = Math.min(MAX_DICTIONARY_BYTES, memoryBytes / 32);
        this.groupBytes = Math.max(MIN_GROUP_BYTES, Math.min(MAX_GROUP_BYTES, memoryBytes / 32));
        this.groupRows = (int)
                Math.max(1, Math.min(MAX_GROUP_ROWS, groupBytes / (bytesPerRow(cursor) + largeVectorBytes(table))));
        long rows = TreeKind.TABLE.estimateEntries(pages, rootPage);
        long count = rows / groupRows + 1;
        NavigableSet<Long> cuts = new TreeSet<>();
        for (long i = 1; i < count && cursor.seekFraction((double) i / (double) count); i++) {
            cuts.add(cursor.rowid());
        }
        ColumnarIndex columnar = ColumnarIndex.of(pages, table);
        for (ColumnarIndex.Range range : columnar == null ? List.<ColumnarIndex.Range>of() : columnar.ranges()) {
            cuts.subSet(range.first(), true, range.last(), true).clear();
            cuts.addAll(List.of(range.first(), range.last() + 1));
        }
        this.slots = cut(Long.MIN_VALUE, Long.MAX_VALUE, cuts, (int) (rows / count));
    }

    private static long bytesPerRow(TableCursor cursor) {
        long bytes = 0;
        for (int i = 0; i < SAMPLED_ROWS && cursor.seekFraction((i + 0.5) / SAMPLED_ROWS); i++) {
            bytes += cursor.record().length;
        }
        return 2L * Long.BYTES + bytes / SAMPLED_ROWS;
    }

    /** What a row's vectors take, of those that are too long to be in its record. */
    private static long largeVectorBytes(Table table) {
        long total = 0;
        for (Column column : table.columns()) {
            long bytes = (long) Float.BYTES * column.vectorDimension();
            total += bytes > LargeValueWriter.MAX_INLINE_BYTES ? bytes : 0;
        }
        return total;
    }

    private static List<Slot> cut(long first, long last, Collection<Long> cuts, int rows) {
        List<Slot> parts = new ArrayList<>();
        long start = first;
        for (long cut : cuts) {
            if (cut > start && cut <= last) {
                parts.add(new Slot(start, cut - 1, rows));
                start = cut;
            }
        }
        parts.add(new Slot(start, last, rows));
        return parts;
    }

    /** A list that is replaced, never changed. */
    List<Slot> slots() {
        return slots;
    }

    /** Cuts up any slot that has grown to several times its size. */
    void splitLargeSlots(Pages pages, int rootPage) {
        if (slots.stream().noneMatch(this::isLarge)) {
            return;
        }
        TableCursor cursor = new TableCursor();
        cursor.open(pages, rootPage);
        List<Slot> next = new ArrayList<>();
        for (Slot slot : slots) {
            List<Long> cuts = new ArrayList<>();
            boolean more = isLarge(slot) && (cursor.seek(slot.first) || cursor.settle());
            while (more && cursor.skip(groupRows) == groupRows && cursor.settle() && cursor.rowid() <= slot.last) {
                cuts.add(cursor.rowid());
            }
            next.addAll(cuts.isEmpty() ? List.of(slot) : cut(slot.first, slot.last, cuts, groupRows));
        }
        slots = next;
    }

    private boolean isLarge(Slot slot) {
        return slot.rows > 2 * groupRows;
    }

    /** Whether deletions have left most of the slots nearly empty. */
    boolean isSparse() {
        return slots.size() > 8 + 4 * rowCount() / groupRows;
    }

    long rowCount() {
        long rows = 0;
        for (Slot slot : slots) {
            rows += slot.rows;
        }
        return rows;
    }

    /** An empty builder for a column, taken from or left in some that are kept by position. */
    VectorBuilder builder(int position, Map<Integer, VectorBuilder> scratch) {
        VectorBuilder builder = scratch.computeIfAbsent(position, key -> new VectorBuilder(dictionary(position), 0));
        builder.clear();
        return builder;
    }

    /** Past this, a group is not worth holding. Its rows must be far larger than those that were sampled. */
    long maxGroupBytes() {
        return 16 * groupBytes;
    }

    Dictionary dictionary(int position) {
        return dictionaries.computeIfAbsent(position, column -> new Dictionary(dictionaryBytes));
    }

    long bytes() {
        long bytes = 0;
        for (Dictionary dictionary : dictionaries.values()) {
            bytes += dictionary.bytes();
        }
        for (Slot slot : slots) {
            RowGroup group = slot.cached;
            bytes += group == null ? 0 : group.bytes();
        }
        return bytes;
    }
}
