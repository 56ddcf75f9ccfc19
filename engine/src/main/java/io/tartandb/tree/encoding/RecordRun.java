package io.tartandb.tree.encoding;

/**
 * Some records in one array, read a field at a time across all of them. Passing a field must wait for its tag, so one record is
 * slow to cross, where the processor can work on many side by side.
 */
public final class RecordRun {
    public static final int MAX_RECORDS = 256;

    /** For each record, where its current field starts and where it ends. */
    private final int[] positions = new int[MAX_RECORDS];

    private final int[] ends = new int[MAX_RECORDS];
    private final long[] rowids = new long[MAX_RECORDS];
    private byte[] bytes = {};
    private int size;
    private int field;

    public void reset(byte[] source) {
        bytes = source;
        size = 0;
        field = 0;
    }

    /** Adds a record that has no large value. */
    public void add(long rowid, int from, int to) {
        rowids[size] = rowid;
        positions[size] = from;
        ends[size++] = to;
    }

    public int size() {
        return size;
    }

    public long[] rowids() {
        return rowids;
    }

    /** Moves on to a field, which must not lie behind. */
    public void moveTo(int target) {
        for (; field < target; field++) {
            passField();
        }
    }

    private void passField() {
        for (int record = 0; record < size; record++) {
            int at = positions[record];
            if (at < ends[record]) {
                int length = RecordTag.contentLength(bytes[at] & 0xff);
                positions[record] =
                        length >= 0 ? at + 1 + length : Varint.skip(bytes, at + 1) + (int) Varint.read(bytes, at + 1);
            }
        }
    }

    /** Reads the current field of the records from one on, for as long as it is an integer, and returns how many those are. */
    public int readIntegers(int first, long[] target, int offset) {
        int record = first;
        for (; record < size && positions[record] < ends[record]; record++) {
            int at = positions[record];
            int tag = bytes[at] & 0xff;
            if (!RecordTag.isInteger(tag)) {
                break;
            }
            target[offset + record - first] = RecordTag.integer(tag, bytes, at + 1, at + 1 + tag);
        }
        return record - first;
    }

    /** Puts a reader on the current field of a record, and returns false if the record ends before it. */
    public boolean point(int record, RecordReader reader) {
        reader.reset(bytes, positions[record], ends[record]);
        return reader.moveTo(0);
    }
}
