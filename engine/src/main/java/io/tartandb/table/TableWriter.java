package io.tartandb.table;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.column.Changelog;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.AuxiliaryMethod;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.tree.large.StoredValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Changes a table's rows, and with them its indexes, changelog and {@link Tracker}s. It checks no constraints: the caller has. Rows hold
 * the rowid at {@link Table#rowidPosition}.
 */
public final class TableWriter {
    private static final int RANDOM_ROWID_ATTEMPTS = 100;

    private final Table table;
    private final Column[] columns;
    private final int[] storedPositions;
    private final int rowidAlias;

    /** For each field, whether it is neither decoded nor encoded again. */
    private final boolean[] skipped;

    private boolean skipsAny;

    /** The positions that are read, or null for all. */
    private @Nullable BitSet decoded;

    private final IndexWriter[] indexes;
    private final AuxiliaryMethod.Writer[] auxiliary;
    private final Tracker[] trackers;
    private final @Nullable RowKey keys;
    private final TableCursor cursor = new TableCursor();
    private final RecordWriter record = new RecordWriter();
    private final RecordReader reader = new RecordReader();
    private @Nullable WriteTransaction pages;
    private @Nullable Changelog changelog;

    private boolean compress;

    /** A writer that tells no keyed index and no tracker: for a table that has none, or to rewrite rows that stay the same. */
    public static TableWriter ofTreeAlone(Table table) {
        return new TableWriter(table, List.of(), List.of());
    }

    /** {@code indexes} are those that the coming changes may affect. */
    public TableWriter(Table table, List<IndexWriter> indexes, List<Tracker> trackers) {
        this.trackers = trackers.toArray(new Tracker[0]);
        this.keys = trackers.isEmpty() ? null : new RowKey(table);
        this.table = table;
        this.auxiliary = new AuxiliaryMethod.Writer[table.auxiliaryIndexes().size()];
        this.columns = table.columns().toArray(Column[]::new);
        this.indexes = indexes.toArray(IndexWriter[]::new);
        this.rowidAlias = table.rowidAlias();
        this.storedPositions = new int[table.fieldCount()];
        this.skipped = new boolean[storedPositions.length];
        for (int position = 0; position < columns.length; position++) {
            if (!columns[position].isVirtual()) {
                storedPositions[columns[position].field()] = position;
            }
        }
    }

    /**
     * Has {@link #read} leave alone all but some positions, and {@link #update} keep the rest of a row as it is stored. They must
     * include all that the writer's indexes read, and it must have no tracker.
     */
    public void decodeOnly(BitSet positions) {
        decoded = (BitSet) positions.clone();
        for (int field = 0; field < storedPositions.length; field++) {
            skipped[field] = !positions.get(storedPositions[field]);
            skipsAny |= skipped[field];
        }
    }

    /** Gets ready to write in a transaction that has the writer's turn. */
    public void open(Transaction transaction, boolean compressLargeRows) {
        if (pages != transaction.writer()) {
            changelog = transaction.changelogForWriting(table.rootPage());
            pages = transaction.writer();
            cursor.open(pages, table.rootPage());
        }
        for (IndexWriter index : indexes) {
            index.open(transaction.writer());
            if (index.defersChanges()) {
                transaction.store().noteBacklog();
            }
        }
        for (Tracker tracker : trackers) {
            tracker.open(transaction, compressLargeRows);
        }
        compress = compressLargeRows;
        for (int i = 0; i < auxiliary.length; i++) {
            Index index = table.auxiliaryIndexes().get(i);
            auxiliary[i] = IndexMethods.auxiliary(index).newWriter(transaction.writer(), table, index);
            transaction.store().noteStaleSegments();
        }
    }

    public boolean contains(long rowid) {
        return cursor.seek(rowid);
    }

    /** Reads a row's rowid and stored columns, and returns whether there is such a row. */
    @NotInlined
    public boolean read(long rowid, Value[] row) {
        if (!cursor.seek(rowid)) {
            return false;
        }
        cursor.read(reader);
        TableReader.decode(rowid, reader, table, decoded, row);
        return true;
    }

    /** The largest rowid, of a row or of one that a tracker remembers, or 0 if there are no rows. */
    public long lastRowid() {
        long last = cursor.lastRowid();
        for (Tracker tracker : trackers) {
            last = Math.max(last, tracker.lastRowid());
        }
        return last;
    }

    /** One more than the largest rowid, or if there is no such number, any unused one. */
    public long nextRowid() {
        long last = lastRowid();
        if (last < Long.MAX_VALUE) {
            return last + 1;
        }
        for (int attempt = 0; attempt < RANDOM_ROWID_ATTEMPTS; attempt++) {
            long rowid = ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
            if (!contains(rowid) && Arrays.stream(trackers).noneMatch(tracker -> tracker.remembers(rowid))) {
                return rowid;
            }
        }
        throw noRowidLeft(table);
    }

    public static TartanException noRowidLeft(Table table) {
        return new TartanException(ErrorCode.FULL, "database or disk is full: " + table + " has no rowid left");
    }

    @NotInlined
    public void insert(Value[] row) {
        encode(row, null);
        for (IndexWriter index : indexes) {
            index.insert(row);
        }
        put(rowidOf(row), Changelog.ALL_FIELDS);
        requireNonNull(changelog).rows().add(1);
        afterChange(rowidOf(row), Changelog.ALL_FIELDS);
        for (Tracker tracker : trackers) {
            tracker.put(null, row, record);
        }
    }

    /** For a writer {@linkplain #ofTreeAlone of the tree alone}. */
    public void insertOrReplace(Value[] row) {
        long rowid = rowidOf(row);
        boolean replaces = contains(rowid);
        encode(row, null);
        put(rowid, Changelog.ALL_FIELDS);
        requireNonNull(changelog).rows().add(replaces ? 0 : 1);
    }

    /** * Inserts a row of another table, which is about to go, without one of its fields. Its large values stay where they are. The
     * writer must have no index and no tracker.
     *
     * @return the record that has taken them over
     */
    public RecordWriter adopt(long rowid, RecordReader old, int droppedField) {
        record.clear();
        for (int field = 0; field < storedPositions.length; field++) {
            Value missing = columns[storedPositions[field]].missingValue();
            record.addFieldOf(old, field < droppedField ? field : field + 1, missing, requireNonNull(pages), compress);
        }
        put(rowid, Changelog.ALL_FIELDS);
        requireNonNull(changelog).rows().add(1);
        return record;
    }

    /** Writes out the default in each record that ends before a field, so that no row depends on it any more. */
    public void fillOutRecords(int field, Runnable checkCancelled) {
        for (boolean more = cursor.first(); more; more = cursor.next()) {
            checkCancelled.run();
            cursor.read(reader);
            if (!reader.moveTo(field)) {
                long rowid = cursor.rowid();
                record.clear();
                for (int each = 0; each <= field; each++) {
                    record.addFieldOf(
                            reader,
                            each,
                            columns[storedPositions[each]].missingValue(),
                            requireNonNull(pages),
                            compress);
                }
                cursor.seek(rowid);
                cursor.put(rowid, record, compress);
                cursor.seek(rowid);
            }
        }
    }

    /** {@code before} must be the row as the table has it now. */
    @NotInlined
    public void update(Value[] before, Value[] after) {
        for (Tracker tracker : trackers) {
            tracker.beforeChange(before);
        }
        long changedFields = changedFields(before, after);
        boolean moves = rowidOf(before) != rowidOf(after);
        if (moves || changedFields != 0) {
            encode(after, before);
        }
        for (IndexWriter index : indexes) {
            index.update(before, after);
        }
        if (moves) {
            noteChange(rowidOf(before), Changelog.ALL_FIELDS);
            if (cursor.seek(rowidOf(before))) {
                cursor.deleteInFavourOf(record);
            }
            put(rowidOf(after), Changelog.ALL_FIELDS);
            afterChange(rowidOf(before), Changelog.ALL_FIELDS);
            afterChange(rowidOf(after), Changelog.ALL_FIELDS);
        } else if (changedFields != 0) {
            put(rowidOf(after), changedFields);
            afterChange(rowidOf(after), changedFields);
        }
        if (keys != null) {
            // A backfill goes by rowid, so to it a row that has moved is another row.
            boolean leavesBackfill = moves && table.trackingState().hasBackfill();
            track(before, after, leavesBackfill || !keys.isSame(before, after), changedFields != 0);
        }
    }

    private long changedFields(Value[] before, Value[] after) {
        long changed = 0;
        for (int field = 0; field < storedPositions.length; field++) {
            if (!skipped[field] && differs(before[storedPositions[field]], after[storedPositions[field]])) {
                changed |= Changelog.maskOf(field);
            }
        }
        return changed;
    }

    @SuppressWarnings("ReferenceEquality") // Most values of an updated row are the very ones that were read.
    private static boolean differs(Value before, Value after) {
        return before != after && !before.equals(after);
    }

    /** Under another key, a row is another row. */
    private void track(Value[] before, Value[] after, boolean newKey, boolean newValues) {
        for (Tracker tracker : trackers) {
            if (newKey) {
                tracker.remove(before);
            }
            if (newKey || newValues) {
                tracker.put(newKey ? null : before, after, record);
            }
        }
    }

    @NotInlined
    public void delete(Value[] row) {
        for (Tracker tracker : trackers) {
            tracker.beforeChange(row);
            tracker.remove(row);
        }
        for (IndexWriter index : indexes) {
            index.delete(row);
        }
        delete(rowidOf(row));
        afterChange(rowidOf(row), Changelog.ALL_FIELDS);
    }

    /** Deletes every row of a table that is not tracked, and returns how many there were. */
    public static long clear(Transaction transaction, Table table) {
        transaction.changelogForWriting(table.rootPage()).noteUnknownChanges();
        for (Index index : table.allIndexes()) {
            IndexMethods.of(index).clear(transaction.writer(), index);
        }
        return TreeKind.TABLE.clear(transaction.writer(), table.rootPage());
    }

    /** Makes {@link #record} hold a row. A large value that is the same in the row that it replaces stays where it is. */
    private void encode(Value[] row, Value @Nullable [] replaced) {
        WriteTransaction writer = requireNonNull(pages);
        record.clear();
        if (skipsAny && cursor.seek(rowidOf(requireNonNull(replaced)))) {
            cursor.read(reader);
        }
        for (int field = 0; field < storedPositions.length; field++) {
            int position = storedPositions[field];
            Value value = position == rowidAlias ? Value.NULL : row[position];
            if (skipped[field]) {
                record.addFieldOf(reader, field, columns[position].missingValue(), writer, compress);
            } else if (replaced != null
                    && LargeContent.of(replaced[position]) instanceof StoredValue kept
                    && replaced[position].equals(value)) {
                record.addReference(value.storageClass(), kept.reference());
            } else {
                record.add(value, writer, compress);
            }
        }
    }

    private void put(long rowid, long changedFields) {
        noteChange(rowid, changedFields);
        cursor.seek(rowid);
        cursor.put(rowid, record, compress);
    }

    /** Tells no keyed index and no tracker. */
    public void delete(long rowid) {
        noteChange(rowid, Changelog.ALL_FIELDS);
        if (cursor.seek(rowid)) {
            cursor.delete();
            requireNonNull(changelog).rows().add(-1);
        }
    }

    private void noteChange(long rowid, long changedFields) {
        requireNonNull(changelog).note(rowid, changedFields);
        for (AuxiliaryMethod.Writer index : auxiliary) {
            index.beforeChange(rowid);
        }
    }

    private void afterChange(long rowid, long changedFields) {
        for (AuxiliaryMethod.Writer index : auxiliary) {
            index.afterChange(rowid, changedFields);
        }
    }

    private long rowidOf(Value[] row) {
        return row[columns.length].asLong();
    }
}
