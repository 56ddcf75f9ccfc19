package io.tartandb.virtual;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Table;
import io.tartandb.table.TableWriter;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one of a virtual table's own tables by rowid, and notes what it reads for the transaction's isolation.
 *
 * <p>A seek makes a row current until the table next changes. SQL can write these tables too, so nothing in them is to be trusted.
 */
public final class ShadowTable {
    private final Table table;
    private final TableCursor cursor = new TableCursor();
    private final RecordReader record = new RecordReader();
    private @Nullable TableWriter writer;
    private @Nullable Transaction transaction;
    private boolean compress;
    private boolean isRecordRead;

    ShadowTable(Table table) {
        this.table = table;
    }

    public static TartanException damaged(String table) {
        return new TartanException(ErrorCode.CORRUPT, "database disk image is malformed: " + table + " is damaged");
    }

    public TartanException damaged() {
        return damaged(table.name());
    }

    /** Says which transaction to use from now on. */
    public ShadowTable in(Transaction current) {
        transaction = current;
        return this;
    }

    public void setCompressed(boolean compressLargeRows) {
        compress = compressLargeRows;
    }

    /** Another cursor on the same table, in the same transaction. */
    public ShadowTable copy() {
        return new ShadowTable(table).in(transaction());
    }

    public int rootPage() {
        return table.rootPage();
    }

    public Transaction transaction() {
        return requireNonNull(transaction);
    }

    public boolean seek(long rowid) {
        noteRead(rowid, rowid);
        return opened().seek(rowid);
    }

    /** Moves to the first row at or after a rowid. */
    public boolean seekAtLeast(long rowid) {
        boolean found = opened().seek(rowid) || cursor.settle();
        noteRead(rowid, found ? cursor.rowid() : Long.MAX_VALUE);
        return found;
    }

    /** Moves to the last row at or before a rowid. */
    public boolean seekAtMost(long rowid) {
        boolean found = opened().seek(rowid) || cursor.previous();
        noteRead(found ? cursor.rowid() : Long.MIN_VALUE, rowid);
        return found;
    }

    /** Moves to the first row after a rowid. */
    public boolean seekAfter(long rowid) {
        return rowid != Long.MAX_VALUE && seekAtLeast(rowid + 1);
    }

    private TableCursor opened() {
        isRecordRead = false;
        cursor.open(transaction().pages(), table.rootPage());
        return cursor;
    }

    private void noteRead(long first, long last) {
        ReadSet readSet = transaction().readSet();
        if (readSet != null) {
            readSet.addRows(table.rootPage(), first, last);
        }
    }

    public long rowid() {
        return cursor.rowid();
    }

    /** A value of the current row, all in memory. Ask {@link #rowid} for an INTEGER PRIMARY KEY. */
    public Value get(int column) {
        return LargeContent.loaded(record().value(column, Value.NULL));
    }

    /** Takes some bytes, which it must not change. */
    public interface Range {
        void accept(byte[] bytes, int from, int to);
    }

    /** Gives the bytes of a value of the current row, if it can without a copy. They are good until the next seek or change. */
    public void readBlob(int column, Range target) {
        if (record().moveTo(column) && !record.isLarge() && record.storageClass() == StorageClass.BLOB) {
            target.accept(record.bytes(), record.contentStart(), record.contentEnd());
        } else {
            byte[] bytes = get(column).asBytes();
            target.accept(bytes, 0, bytes.length);
        }
    }

    private RecordReader record() {
        if (!isRecordRead) {
            cursor.read(record);
            isRecordRead = true;
        }
        return record;
    }

    /** One more than the largest rowid, or if there is no such number, any unused one. */
    public long nextRowid() {
        return writer().nextRowid();
    }

    /** Stores a row in the place of any with its rowid. The values are those of the columns after any INTEGER PRIMARY KEY. */
    public void put(long rowid, Value... values) {
        Value[] row = new Value[table.rowidPosition() + 1];
        System.arraycopy(values, 0, row, table.rowidPosition() - values.length, values.length);
        row[table.rowidPosition()] = Value.of(rowid);
        writer().insertOrReplace(row);
    }

    public void delete(long rowid) {
        writer().delete(rowid);
    }

    public void clear() {
        TableWriter.clear(transaction(), table);
    }

    private TableWriter writer() {
        if (writer == null) {
            writer = TableWriter.ofTreeAlone(table);
        }
        writer.open(transaction(), compress);
        return writer;
    }
}
