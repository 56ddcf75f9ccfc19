package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.tree.compression.Deflate;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;

/**
 * A position in a history: an index tree that holds each version of each row, in the order of key and then stamp.
 *
 * <pre>
 * tombstone: | the row's key | stamp | 0 |
 * version:   | the row's key | stamp | 1 | record |
 * or:        | the row's key | stamp | 2 | record's length (4) | the record as a raw DEFLATE stream |
 * </pre>
 *
 * The key and the stamp are values as {@code KeyTag} lays them out. No two entries have both alike.
 */
public final class VersionCursor {
    private static final byte TOMBSTONE = 0;
    private static final byte PLAIN = 1;
    private static final byte DEFLATED = 2;

    private final int keyWidth;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter probe = new KeyWriter();
    private final KeyReader entry = new KeyReader();
    private int keyStart;
    private int keyEnd;
    private long stamp;

    /** {@code keyWidth} is the number of values in a row's key. */
    public VersionCursor(int keyWidth) {
        this.keyWidth = keyWidth;
    }

    public void open(Pages pages, int root) {
        cursor.open(pages, root);
    }

    /** Goes to a row's last entry at or before a stamp, and returns whether there is one. */
    public boolean seekLatest(KeyWriter row, long atStamp) {
        cursor.seek(after(row, atStamp));
        return cursor.previous() && loadOf(row);
    }

    /** Goes to a row's first entry after a stamp, and returns whether there is one. */
    public boolean seekLater(KeyWriter row, long thanStamp) {
        cursor.seek(after(row, thanStamp));
        return cursor.settle() && loadOf(row);
    }

    /** Moves to the next entry, and returns whether that is of a row. */
    public boolean next(KeyWriter row) {
        return cursor.next() && loadOf(row);
    }

    private KeyWriter after(KeyWriter row, long atStamp) {
        start(row, atStamp).addBound(true);
        return probe;
    }

    private KeyWriter start(KeyWriter row, long atStamp) {
        probe.set(row.bytes, 0, row.length);
        probe.addInteger(atStamp);
        return probe;
    }

    /** Goes to the first entry after those of a row, if there is one. An empty key is before all rows. */
    public boolean seekNextRow(KeyWriter row) {
        probe.set(row.bytes, 0, row.length);
        probe.addBound(row.length > 0);
        cursor.seek(probe);
        if (!cursor.settle()) {
            return false;
        }
        load();
        row.set(entry.bytes(), keyStart, keyEnd);
        return true;
    }

    private boolean loadOf(KeyWriter row) {
        load();
        return Intrinsics.compareUnsigned(entry.bytes(), keyStart, keyEnd, row.bytes, 0, row.length) == 0;
    }

    private void load() {
        cursor.read(entry);
        keyStart = entry.position();
        entry.skipAscending(keyWidth);
        keyEnd = entry.position();
        stamp = entry.readInteger();
    }

    public long stamp() {
        return stamp;
    }

    public boolean isTombstone() {
        return entry.bytes()[entry.position()] == TOMBSTONE;
    }

    /** Points a reader at the current version's record, for as long as the tree does not change. */
    public void read(RecordReader record) {
        byte[] bytes = entry.bytes();
        int start = entry.position() + 1;
        if (bytes[start - 1] == PLAIN) {
            record.reset(bytes, start, entry.end());
            return;
        }
        byte[] inflated = Deflate.expand(
                Arrays.copyOfRange(bytes, start + Integer.BYTES, entry.end()), Intrinsics.getInt(bytes, start));
        record.reset(inflated, 0, inflated.length);
    }

    /** Stores a version, in place of any entry with its key and stamp. */
    public void put(KeyWriter row, long atStamp, RecordWriter record, boolean compress) {
        makeWay(row, atStamp);
        byte[] deflated = compress && record.length > Body.MAX_KEY_BYTES
                ? Deflate.compressIfItPays(record.bytes, record.length)
                : null;
        probe.appendByte(deflated == null ? PLAIN : DEFLATED);
        if (deflated == null) {
            probe.append(record.bytes, 0, record.length);
        } else {
            probe.appendInt(record.length);
            probe.append(deflated, 0, deflated.length);
        }
        cursor.insert(probe);
        probe.clear();
    }

    public void putTombstone(KeyWriter row, long atStamp) {
        makeWay(row, atStamp);
        probe.appendByte(TOMBSTONE);
        cursor.insert(probe);
    }

    private void makeWay(KeyWriter row, long atStamp) {
        if (cursor.seekStart(start(row, atStamp))) {
            cursor.delete();
            cursor.seek(probe);
        }
    }

    /** Deletes the current entry. */
    public void delete() {
        cursor.delete();
    }

    /** Gives the current entry, which is of a row, another stamp. */
    public void restamp(KeyWriter row, long newStamp) {
        byte[] content = Arrays.copyOfRange(entry.bytes(), entry.position(), entry.end());
        cursor.delete();
        makeWay(row, newStamp);
        probe.append(content, 0, content.length);
        cursor.insert(probe);
    }
}
