package io.tartandb.table.history;

import io.tartandb.catalog.Table;
import io.tartandb.table.RowKey;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.util.function.LongUnaryOperator;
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
    private final RecordWriter record = new RecordWriter();

    public HistoryEditor(Transaction transaction, Table table, boolean compress, Runnable checkCancelled) {
        this.transaction = transaction;
        this.table = table;
        this.compress = compress;
        this.checkCancelled = checkCancelled;
        this.versions = new VersionCursor(table.rowKey().size());
        this.timeline = new Timeline(table);
        this.keys = new RowKey(table);
        versions.open(transaction.writer(), table.history().rootPage());
        timeline.open(transaction.writer());
    }

    /** Makes the latest versions agree with the rows. {@code exists} says whether the table has a version's key. */
    public void catchUp(Predicate<Value[]> exists) {
        HistoryWriter writer = new HistoryWriter(table);
        writer.open(transaction, compress);
        HistoryCheck check = new HistoryCheck(transaction.pages(), table, checkCancelled);
        check.forEachRowOutOfStep(row -> writer.put(null, row, HistoryWriter.encode(table, row, record)));
        check.forEachLiveVersion(row -> {
            if (!exists.test(row)) {
                writer.remove(row);
            }
        });
    }

    /** Deletes the versions that ended by a time, and returns how many there were. */
    public long deleteThrough(long micros) {
        long stamp = timeline.stampAt(micros);
        long deleted = 0;
        for (KeyWriter row = new KeyWriter(); versions.seekNextRow(row); ) {
            checkCancelled.run();
            if (timeline.hasKey(row) || !versions.seekLatest(row, stamp)) {
                continue;
            }
            long last = versions.stamp();
            long time = timeline.timeOf(last);
            boolean kept = !versions.isTombstone();
            if (kept && time != last) {
                versions.restamp(row, time);
            }
            for (; versions.seekLatest(row, kept ? last - 1 : last); versions.delete()) {
                checkCancelled.run();
                deleted += versions.isTombstone() ? 0 : 1;
            }
        }
        timeline.forgetThrough(stamp);
        return deleted;
    }

    /** Passes every time through a mapping, which must keep their order and make none later. */
    public void mapTimes(LongUnaryOperator mapping) {
        for (KeyWriter row = new KeyWriter(); versions.seekNextRow(row); ) {
            for (boolean more = true; more; ) {
                checkCancelled.run();
                long stamp = versions.stamp();
                long mapped = mapping.applyAsLong(stamp);
                if (mapped != stamp) {
                    versions.restamp(row, mapped);
                }
                if (timeline.hasKey(row)) {
                    timeline.mapTimeOf(mapped, mapping);
                }
                more = versions.seekLater(row, stamp);
            }
        }
    }

    /** Takes a field out of every version. */
    public void dropField(int field) {
        RecordReader old = new RecordReader();
        for (KeyWriter row = new KeyWriter(); versions.seekNextRow(row); ) {
            for (boolean more = !timeline.hasKey(row); more; ) {
                checkCancelled.run();
                long stamp = versions.stamp();
                if (!versions.isTombstone()) {
                    versions.read(old);
                    versions.put(row, stamp, without(field, old), compress);
                }
                more = versions.seekLater(row, stamp);
            }
        }
    }

    private RecordWriter without(int field, RecordReader old) {
        record.clear();
        for (int i = 0; old.moveTo(i); i++) {
            if (i != field) {
                record.add(old.value());
            }
        }
        return record;
    }

    /**
     * Adds a version from elsewhere, after all others of its row.
     *
     * @param insertRow is run for a version that is still current, and must insert the row into the table
     */
    public void append(Value[] row, long startMicros, long endMicros, Runnable insertRow) {
        KeyWriter key = keys.of(row);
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
        if (versions.seekLatest(key, Long.MAX_VALUE) && timeline.timeOf(versions.stamp()) == startMicros) {
            versions.delete();
        }
        long stamp = transaction.time().stampAfter(latestMicros);
        if (!current) {
            versions.put(key, startMicros, HistoryWriter.encode(table, row, record), compress);
            versions.putTombstone(key, endMicros);
            return;
        }
        insertRow.run();
        if (!versions.seekLater(key, stamp - 1)) {
            throw refusal("the current version's row was not inserted");
        }
        versions.restamp(key, startMicros);
    }

    private TartanException refusal(String reason) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, "cannot insert history into " + table + ": " + reason);
    }
}
