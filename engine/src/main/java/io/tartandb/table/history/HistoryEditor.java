package io.tartandb.table.history;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Table;
import io.tartandb.table.RowKey;
import io.tartandb.table.row.BackfillOrder;
import io.tartandb.table.row.RowShape;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.Attribution;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;

/** The changes to a history other than those that follow from writing its table. */
public final class HistoryEditor {
    private final Transaction transaction;
    private final Table table;
    private final boolean compress;
    private final Runnable checkCancelled;
    private final VersionCursor versions;
    private final Timeline timeline;
    private final RowKey keys;
    private final HistoryWriter writer;
    private final List<RunWriter> indexes;

    /**
     * A version that is loaded from elsewhere.
     *
     * @param endMicros {@link TimeStamps#END_OF_TIME} if it is still current
     */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    public record Loaded(Value[] row, long startMicros, long endMicros, Attribution made, Attribution ended) {}

    public HistoryEditor(Transaction transaction, Table table, boolean compress, Runnable checkCancelled) {
        this.transaction = transaction;
        this.table = table;
        this.compress = compress;
        this.checkCancelled = checkCancelled;
        this.versions = new VersionCursor(table.rowKey().size());
        this.timeline = new Timeline(table);
        this.keys = new RowKey(table);
        this.writer = new HistoryWriter(table);
        this.indexes = RunWriter.allOf(table);
        versions.open(transaction.writer(), table.history().rootPage());
        timeline.open(transaction.writer());
        writer.open(transaction, compress);
        indexes.forEach(index -> index.open(transaction.writer()));
    }

    /**
     * Makes the latest versions agree with the rows, after which the indexes must be built again. {@code exists} says whether the
     * table has a version's key.
     */
    public void catchUp(Predicate<Value[]> exists) {
        HistoryCheck check = new HistoryCheck(transaction.pages(), table, checkCancelled);
        check.forEachRowOutOfStep(row -> writer.put(null, row, new RecordWriter()));
        check.forEachLiveVersion(row -> {
            if (!exists.test(row)) {
                writer.remove(row);
            }
        });
    }

    /** Gives the rows after a place their first versions for as long as it may, and returns whether it has come to the end. */
    public boolean backfill(KeyWriter place, BooleanSupplier mayGoOn) {
        BackfillOrder order = new BackfillOrder(table);
        Value[] row = new Value[table.rowidPosition() + 1];
        while (order.next(transaction.pages(), place, row)) {
            writer.beforeChange(row);
            if (!mayGoOn.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    /** Deletes all the entries of the index that has a number, whether or not the table still knows it. */
    public void clearIndex(int number) {
        RunWriter.clear(transaction.writer(), table.history().rootPage(), number, checkCancelled);
    }

    /** Gives the entries that an index needs, in no order, each in a key that is reused. */
    public void listEntries(HistoryIndex index, Consumer<KeyWriter> entries) {
        RunWriter runs = indexes.get(table.historyIndexes().indexOf(index));
        forEachRow(row -> runs.listAll(row, entries));
    }

    /** Fills an empty index with those entries, each of which {@code next} puts in a key until it returns false. */
    public void addEntries(Predicate<KeyWriter> next) {
        IndexCursor cursor = new IndexCursor();
        cursor.open(transaction.writer(), table.history().rootPage());
        for (KeyWriter entry = new KeyWriter(); next.test(entry); cursor.insert(entry)) {
            checkCancelled.run();
            cursor.seek(entry);
        }
    }

    /** The visitor may change the history. */
    private void forEachRow(Consumer<KeyWriter> visitor) {
        for (KeyWriter row = new KeyWriter(); versions.seekNextRow(row); ) {
            checkCancelled.run();
            if (!timeline.hasKey(row)) {
                visitor.accept(row);
            }
        }
    }

    /** Makes any change to a row's versions, and has the indexes follow. */
    private void edit(KeyWriter row, Runnable change) {
        indexes.forEach(index -> index.removeAll(row));
        change.run();
        indexes.forEach(index -> index.addAll(row));
    }

    /** Deletes the versions that ended by a time, and returns how many there were. */
    public long deleteThrough(long micros) {
        long stamp = timeline.stampAt(micros);
        long[] deleted = {0};
        forEachRow(row -> deleted[0] += versions.seekLatest(row, stamp) ? deleteBefore(row, versions.stamp()) : 0);
        indexes.forEach(index -> index.deleteThrough(stamp, checkCancelled));
        timeline.forgetThrough(stamp);
        return deleted[0];
    }

    /** Deletes a row's entries before the current one. That one goes too if it is a tombstone, and otherwise gets its time as its stamp. */
    private long deleteBefore(KeyWriter row, long last) {
        long time = timeline.timeOf(last);
        boolean kept = !versions.isTombstone();
        if (kept && time != last) {
            versions.restamp(row, time, versions.note());
        }
        long deleted = 0;
        for (; versions.seekLatest(row, kept ? last - 1 : last); versions.delete()) {
            checkCancelled.run();
            deleted += versions.isTombstone() ? 0 : 1;
        }
        return deleted;
    }

    /** Deletes those of a row's versions that start at some times and have ended, and returns how many there were. */
    public long erase(KeyWriter row, List<Long> startMicros) {
        long[] erased = {0};
        edit(row, () -> startMicros.forEach(start -> erased[0] += erase(row, timeline.stampAt(start)) ? 1 : 0));
        return erased[0];
    }

    /** The version before it keeps its end, and no tombstone is left that ends nothing. */
    private boolean erase(KeyWriter row, long atStamp) {
        checkCancelled.run();
        if (!versions.seekLatest(row, atStamp) || versions.isTombstone()) {
            return false;
        }
        long stamp = versions.stamp();
        byte[] note = versions.note();
        if (!versions.next(row)) {
            return false;
        }
        if (versions.isTombstone()) {
            versions.delete();
        }
        if (versions.seekLatest(row, stamp - 1) && !versions.isTombstone()) {
            versions.putTombstone(row, stamp, note);
        } else {
            versions.seekLatest(row, stamp);
            versions.delete();
        }
        return true;
    }

    /** Passes every time through a mapping, which must keep their order and make none later. */
    public void mapTimes(LongUnaryOperator mapping) {
        mapTimes(timeline.key(), mapping);
        forEachRow(row -> edit(row, () -> mapTimes(row, mapping)));
    }

    private void mapTimes(KeyWriter row, LongUnaryOperator mapping) {
        for (long stamp = Long.MIN_VALUE; versions.seekLater(row, stamp); ) {
            checkCancelled.run();
            stamp = versions.stamp();
            long mapped = mapping.applyAsLong(stamp);
            if (mapped != stamp) {
                versions.restamp(row, mapped, versions.note());
            }
            if (timeline.hasKey(row)) {
                timeline.mapTimeOf(mapped, mapping);
            }
        }
    }

    /** Ends each row's past where damage has cost a version one of its large values. The history must have no index. */
    public void dropUnreadable() {
        RecordReader record = new RecordReader();
        forEachVersion((row, stamp) -> {
            try {
                versions.read(record);
                for (int field = 0; record.moveTo(field); field++) {
                    record.value();
                }
            } catch (TartanException lost) {
                versions.putTombstone(row, stamp, VersionCursor.NO_NOTE);
            }
        });
    }

    /** Visits each version with the cursor on it. The visitor may change the history. */
    private void forEachVersion(ObjLongConsumer<KeyWriter> visitor) {
        forEachRow(row -> {
            for (long stamp = Long.MIN_VALUE; versions.seekLater(row, stamp); ) {
                checkCancelled.run();
                stamp = versions.stamp();
                if (!versions.isTombstone()) {
                    visitor.accept(row, stamp);
                }
            }
        });
    }

    /** Takes a field out of every version. The history must have no index. */
    public void dropField(int field) {
        rewrite(old -> old.moveTo(field), fields -> fields.remove(field));
    }

    /** Writes out the default in each version that ends before a field, so that none depends on it any more. */
    public void fillOutVersions(int field) {
        List<Column> stored =
                table.columns().stream().filter(column -> !column.isVirtual()).toList();
        rewrite(old -> !old.moveTo(field), fields -> {
            while (fields.size() <= field) {
                fields.add(stored.get(fields.size()).missingValue());
            }
        });
    }

    private void rewrite(Predicate<RecordReader> affected, Consumer<List<Value>> change) {
        RecordReader old = new RecordReader();
        RecordWriter record = new RecordWriter();
        forEachVersion((row, stamp) -> {
            versions.read(old);
            if (affected.test(old)) {
                byte[] note = versions.note();
                List<Value> fields = new ArrayList<>();
                while (old.moveTo(fields.size())) {
                    fields.add(old.value());
                }
                change.accept(fields);
                record.clear();
                fields.forEach(value -> versions.addField(record, value, compress));
                versions.put(row, stamp, record, note, compress);
            }
        });
    }

    /**
     * Fills an empty history, which must have no index yet, from that of the table as it was before a column's type changed.
     *
     * @param convert is given each version, in a row from {@code shape}, and changes it in place
     */
    public void copyFrom(Table before, RowShape shape, Consumer<Value[]> convert) {
        VersionCursor source = new VersionCursor(before.rowKey().size());
        source.open(transaction.pages(), before.history().rootPage());
        RecordReader old = new RecordReader();
        RecordWriter time = new RecordWriter();
        Value[] row = shape.newRow();
        for (KeyWriter oldKey = new KeyWriter(); source.seekNextRow(oldKey); ) {
            long rowid = before.primaryIndex() == null && !timeline.hasKey(oldKey) ? KeyReader.integerIn(oldKey) : 0;
            for (boolean more = true; more; ) {
                checkCancelled.run();
                long stamp = source.stamp();
                byte[] note = source.note();
                boolean live = !source.isTombstone();
                if (live) {
                    source.read(old);
                }
                more = source.next(oldKey);
                if (timeline.hasKey(oldKey)) {
                    old.copyTo(time);
                    versions.put(oldKey, stamp, time, note, false);
                } else if (live) {
                    TableReader.decode(rowid, old, before, row);
                    convert.accept(row);
                    place(row, stamp, note, more ? source.stamp() : Long.MAX_VALUE, more ? source.note() : note);
                }
            }
        }
        if (transaction.time().mayBeInHistory(before.history().rootPage())) {
            transaction.time().noteHistory(table.history().rootPage());
        }
    }

    /** Puts a version among those of its key, which may have come from other rows, as '1' and '01' both become 1. */
    private void place(Value[] row, long start, byte[] startNote, long end, byte[] endNote) {
        KeyWriter key = keys.of(row);
        if (versions.seekLatest(key, end - 1) && (!versions.isTombstone() || versions.stamp() > start)) {
            throw new TartanException(
                    ErrorCode.CONSTRAINT_PRIMARY_KEY,
                    "UNIQUE constraint failed: two rows in the history of " + table
                            + " would have one key at the same time");
        }
        versions.put(key, start, writer.encode(row), startNote, compress);
        if (end != Long.MAX_VALUE && !(versions.seekLater(key, start) && versions.stamp() == end)) {
            versions.putTombstone(key, end, endNote);
        }
    }

    /**
     * Adds a version from elsewhere, after all others of its row.
     *
     * @param insertRow is run for a version that is still current, and must insert the row into the table
     */
    public void append(Loaded version, Runnable insertRow) {
        KeyWriter key = keys.of(version.row);
        long startMicros = version.startMicros;
        long endMicros = version.endMicros;
        boolean current = endMicros == TimeStamps.END_OF_TIME;
        long latestMicros = current ? startMicros : Math.max(startMicros, endMicros);
        if (latestMicros > transaction.time().present()) {
            throw refusal(
                    TimeStamps.toText(latestMicros) + " is in the future (a current version ends at '9999-12-31')");
        }
        if (startMicros >= endMicros
                || (versions.seekLatest(key, Long.MAX_VALUE)
                        && (!versions.isTombstone() || timeline.timeOf(versions.stamp()) > startMicros))) {
            throw refusal("a version must end after it starts, and start after its row's others have ended");
        }
        if (versions.seekLatest(key, Long.MAX_VALUE)
                && versions.stamp() != startMicros
                && timeline.timeOf(versions.stamp()) == startMicros) {
            edit(key, () -> {
                versions.seekLatest(key, Long.MAX_VALUE);
                versions.restamp(key, startMicros, versions.note());
            });
        }
        long stamp = transaction.time().stampAfter(latestMicros);
        if (!current) {
            versions.put(key, startMicros, writer.encode(version.row), version.made.note(), compress);
            versions.putTombstone(key, endMicros, version.ended.note());
            indexes.forEach(index -> index.add(key, version.row, startMicros, endMicros));
            return;
        }
        insertRow.run();
        edit(key, () -> {
            if (!versions.seekLater(key, stamp - 1)) {
                throw refusal("the current version's row was not inserted");
            }
            versions.restamp(key, startMicros, version.made.note());
        });
    }

    private TartanException refusal(String reason) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, "cannot insert history into " + table + ": " + reason);
    }
}
