package io.tartandb.tree;

import io.tartandb.pager.Pages;
import io.tartandb.tree.compression.Deflate;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;
import java.util.Arrays;
import java.util.List;

/**
 * A position in a history: an index tree that holds each version of each row, in the order of key and then stamp.
 *
 * <pre>
 * tombstone: | the row's key | stamp | 0 |
 * version:   | the row's key | stamp | 1 | record |
 * or:        | the row's key | stamp | 2 | record's length (4) | the record as a raw DEFLATE stream |
 * </pre>
 *
 * The key and the stamp are values as {@code KeyTag} lays them out. No two entries have both alike. Two flags may be added to the
 * byte after the stamp: 4 if a note's length (4) and the note follow that byte, and 8 if the record refers to {@link
 * SharedValues}. Those, and the tree's other {@link Section}s, lie before all the rows.
 */
public final class VersionCursor {
    private static final byte TOMBSTONE = 0;
    private static final byte PLAIN = 1;
    private static final byte DEFLATED = 2;
    private static final int FORM_MASK = 3;
    private static final int NOTED = 4;
    private static final int REFERS = 8;

    /** The note of an entry that has none. */
    @SuppressWarnings("MutablePublicArray") // It is empty.
    public static final byte[] NO_NOTE = {};

    private final int keyWidth;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter probe = new KeyWriter();
    private final KeyReader entry = new KeyReader();
    private final SharedValues values = new SharedValues();
    private int keyStart;
    private int keyEnd;
    private long stamp;

    /** {@code keyWidth} is the number of values in a row's key. */
    public VersionCursor(int keyWidth) {
        this.keyWidth = keyWidth;
    }

    public void open(Pages pages, int root) {
        cursor.open(pages, root);
        values.open(pages, root);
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

    /** Goes to the last entry of all, and returns whether it is of a row, whose key it then gives. */
    public boolean seekLastRow(KeyWriter row) {
        if (!cursor.last() || !load()) {
            return false;
        }
        row.set(entry.bytes(), keyStart, keyEnd);
        return true;
    }

    /** Goes to an entry about the given share of the way through the tree, and gives its row's key, if it has one. */
    public boolean seekFraction(double fraction, KeyWriter row) {
        if (!cursor.seekFraction(fraction) || !load()) {
            return false;
        }
        row.set(entry.bytes(), keyStart, keyEnd);
        return true;
    }

    /** Moves to the next entry, of any row, if there is one. */
    public boolean step() {
        return cursor.next() && load();
    }

    /** Whether the current entry is of a row. */
    public boolean isOf(KeyWriter row) {
        return keyEnd - keyStart == row.length
                && Intrinsics.compareUnsigned(entry.bytes(), keyStart, keyEnd, row.bytes, 0, row.length) == 0;
    }

    /** Gives the key of the current entry's row. */
    public void readKey(KeyWriter row) {
        row.set(entry.bytes(), keyStart, keyEnd);
    }

    private boolean loadOf(KeyWriter row) {
        return load() && isOf(row);
    }

    /** Returns false for an entry of a section. */
    private boolean load() {
        cursor.read(entry);
        keyStart = entry.position();
        if (Section.anyHolds(entry.bytes(), keyStart)) {
            return false;
        }
        entry.skipAscending(keyWidth);
        keyEnd = entry.position();
        stamp = entry.readInteger();
        return true;
    }

    public long stamp() {
        return stamp;
    }

    private int kind() {
        return entry.bytes()[entry.position()];
    }

    public boolean isTombstone() {
        return (kind() & FORM_MASK) == TOMBSTONE;
    }

    /** The bytes that were stored with the current entry to say who made it. */
    public byte[] note() {
        return (kind() & NOTED) == 0
                ? NO_NOTE
                : Arrays.copyOfRange(entry.bytes(), entry.position() + 1 + Integer.BYTES, contentStart());
    }

    private int contentStart() {
        int start = entry.position() + 1;
        return (kind() & NOTED) == 0 ? start : start + Integer.BYTES + Intrinsics.getInt(entry.bytes(), start);
    }

    /** Points a reader at the current version's record, for as long as the tree does not change. */
    public void read(RecordReader record) {
        byte[] bytes = entry.bytes();
        int start = contentStart();
        record.referTo(values);
        if ((kind() & FORM_MASK) == PLAIN) {
            record.reset(bytes, start, entry.end());
            return;
        }
        byte[] inflated = Deflate.expand(
                Arrays.copyOfRange(bytes, start + Integer.BYTES, entry.end()), Intrinsics.getInt(bytes, start));
        record.reset(inflated, 0, inflated.length);
    }

    /** Adds a field to a record that is about to be {@link #put}. The cursor loses its position. */
    public void addField(RecordWriter record, Value value, boolean compress) {
        values.addTo(record, value, compress);
    }

    /** Stores a version, in place of any entry with its key and stamp. Its large values must come from {@link #addField}. */
    public void put(KeyWriter row, long atStamp, RecordWriter record, byte[] note, boolean compress) {
        byte[] deflated = compress && record.length > Body.MAX_KEY_BYTES
                ? Deflate.compressIfItPays(record.bytes, record.length)
                : null;
        begin(row, atStamp, (deflated == null ? PLAIN : DEFLATED) | (record.hasLargeValues() ? REFERS : 0), note);
        if (deflated == null) {
            probe.append(record.bytes, 0, record.length);
        } else {
            probe.appendInt(record.length);
            probe.append(deflated, 0, deflated.length);
        }
        cursor.insert(probe);
        probe.clear();
    }

    public void putTombstone(KeyWriter row, long atStamp, byte[] note) {
        begin(row, atStamp, TOMBSTONE, note);
        cursor.insert(probe);
    }

    /** Makes way for an entry, and leaves all of it but its record in the probe. */
    private void begin(KeyWriter row, long atStamp, int kind, byte[] note) {
        if (cursor.seekStart(start(row, atStamp))) {
            load();
            delete();
            cursor.seek(probe);
        }
        probe.appendByte((byte) (note.length == 0 ? kind : kind | NOTED));
        if (note.length > 0) {
            probe.appendInt(note.length);
            probe.append(note, 0, note.length);
        }
    }

    /** Deletes the current entry, and the large values that nothing else refers to. */
    public void delete() {
        if ((kind() & REFERS) == 0) {
            cursor.delete();
            return;
        }
        RecordReader record = new RecordReader();
        read(record);
        List<Long> numbers = record.referentNumbers();
        cursor.delete();
        values.release(numbers);
    }

    /** Gives the current entry, which is of a row, another stamp and note. */
    public void restamp(KeyWriter row, long newStamp, byte[] note) {
        int kind = kind() & ~NOTED;
        byte[] content = Arrays.copyOfRange(entry.bytes(), contentStart(), entry.end());
        cursor.delete();
        begin(row, newStamp, kind, note);
        probe.append(content, 0, content.length);
        cursor.insert(probe);
    }
}
