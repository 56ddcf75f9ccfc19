package io.tartandb.tree;

import io.tartandb.tree.encoding.KeyWriter;

/**
 * The parts of a history's tree, or of the change feed's side tree, that hold something other than versions. Each of their
 * keys starts with a zero byte and the section's code. No value's encoding starts so, and a walk over rows never meets one.
 */
public enum Section {
    /** The length of each of the {@link SharedValues}, and how many records refer to it. */
    VALUE_COUNTS(1),
    VALUE_BLOCKS(2),
    /** The entries of a history's indexes. */
    RUNS(3),
    /** How far the rows of a table that is joining the change feed have been logged. */
    BACKFILLS(4);

    private static final byte MARK = 0;

    private final byte code;

    Section(int code) {
        this.code = (byte) code;
    }

    /** Makes a key hold the start of this section's keys and then a number, and returns it. */
    public KeyWriter start(KeyWriter key, long number) {
        key.clear();
        key.appendByte(MARK);
        key.appendByte(code);
        key.addInteger(number);
        return key;
    }

    public boolean holds(byte[] key) {
        return key[0] == MARK && key[1] == code;
    }

    /** Whether the key at an offset is in any section. */
    public static boolean anyHolds(byte[] bytes, int keyStart) {
        return bytes[keyStart] == MARK;
    }
}
