package io.tartandb.table.history;

import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.tree.VersionCursor;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.function.LongUnaryOperator;

/**
 * Turns the stamps of one history into commit times, and back.
 *
 * <p>A transaction files its versions under a stamp: the time of its first such write. If it commits later than that, it
 * adds one entry here, and rewrites nothing. The entries are versions of a row whose key is all NULLs, each holding the
 * commit time. A stamp is after the commit before it, so stamps and times are in the same order.
 */
public final class Timeline {
    private final int root;
    private final VersionCursor cursor;
    private final KeyWriter key = new KeyWriter();
    private final RecordReader record = new RecordReader();

    Timeline(Table table) {
        this.root = table.history().rootPage();
        this.cursor = new VersionCursor(table.rowKey().size());
        table.rowKey().forEach(term -> key.add(Value.NULL, Collation.BINARY, false));
    }

    public void open(Pages pages) {
        cursor.open(pages, root);
    }

    /** It is before those of all rows. */
    KeyWriter key() {
        return key;
    }

    /** Whether a key is the timeline's, and so no row's. */
    boolean hasKey(KeyWriter other) {
        return key.sameBytes(other);
    }

    long timeOf(long stamp) {
        return cursor.seekLatest(key, stamp) && cursor.stamp() == stamp ? currentTime() : stamp;
    }

    /** The greatest stamp of those that had been committed at a time. */
    long stampAt(long micros) {
        return cursor.seekLatest(key, micros) && currentTime() > micros ? cursor.stamp() - 1 : micros;
    }

    private long currentTime() {
        cursor.read(record);
        return record.value(0, Value.NULL).asLong();
    }

    public void add(long stamp, long micros) {
        RecordWriter time = new RecordWriter();
        time.add(Value.of(micros));
        cursor.put(key, stamp, time, VersionCursor.NO_NOTE, false);
    }

    /** Passes the commit time of a stamp that has an entry through a mapping. */
    void mapTimeOf(long stamp, LongUnaryOperator mapping) {
        long time = timeOf(stamp);
        long mapped = mapping.applyAsLong(time);
        if (mapped != time) {
            add(stamp, mapped);
        }
    }

    /** Forgets the stamps up to one, which no version may still have unless it is that version's time. */
    void forgetThrough(long stamp) {
        while (cursor.seekLatest(key, stamp)) {
            cursor.delete();
        }
    }
}
