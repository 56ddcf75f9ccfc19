package io.tartandb.column;

import io.tartandb.io.lock.Latch;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/**
 * Numbers the different texts of one column, for all its segments, so that what a query works out for a code holds
 * throughout the table. It only grows, up to a limit. Safe for any thread.
 */
public final class Dictionary {
    public static final int NULL_CODE = 0;
    public static final int FULL = -1;
    static final Dictionary EMPTY = new Dictionary(0);

    private static final int MAX_ENTRIES = 1 << 16;
    private static final int ENTRY_BYTES = 100;

    /** The arrays that hold the entries so far. Later entries go into their unused ends, or into larger copies. */
    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Entries(Value[] values, byte[] utf8, int[] ends) {}

    private final long maxBytes;
    private final Latch lock = new Latch();

    /** A text's code is one more than its number here. */
    private final ByteStrings strings = new ByteStrings();

    private volatile Entries entries = new Entries(new Value[] {Value.NULL}, strings.pool(), strings.bounds());
    private volatile int size = 1;
    private volatile long bytes;

    public Dictionary(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** At least one more than any code that has been given out. */
    public int size() {
        return size;
    }

    public Value get(int code) {
        return entries.values[code];
    }

    long bytes() {
        return bytes;
    }

    /** Compares the texts of two codes under BINARY. Neither may be NULL's. */
    int compare(int left, int right) {
        Entries known = entries;
        return Intrinsics.compareUnsigned(
                known.utf8,
                known.ends[left - 1],
                known.ends[left],
                known.utf8,
                known.ends[right - 1],
                known.ends[right]);
    }

    /** Makes a vector of plain text, which borrows its bytes, from some codes. */
    public void decode(int[] codes, int count, Vector target) {
        Entries known = entries;
        target.reset(Vector.Kind.TEXT, count).text = known.utf8;
        byte[] nulls = target.markNulls();
        int anyNull = 0;
        for (int i = 0; i < count; i++) {
            int isNull = (codes[i] - 1) >>> 31;
            target.starts[i] = known.ends[codes[i] - 1 + isNull];
            target.ends[i] = known.ends[codes[i]];
            nulls[i] = (byte) isNull;
            anyNull |= isNull;
        }
        target.hasNulls = anyNull != 0;
    }

    int codeOf(byte[] utf8) {
        return codeOf(utf8, 0, utf8.length);
    }

    /** The code of a text, which is added if need be, or else {@link #FULL}. */
    int codeOf(byte[] utf8, int from, int to) {
        lock.lock();
        try {
            int known = strings.numberOf(utf8, from, to, false);
            // A text that is known and has no entry was being added when the heap ran out.
            return known == ByteStrings.ABSENT ? add(utf8, from, to) : known + 1 < size ? known + 1 : FULL;
        } finally {
            lock.unlock();
        }
    }

    private int add(byte[] utf8, int from, int to) {
        int code = size;
        long total = bytes + ENTRY_BYTES + 2L * (to - from);
        if (code == MAX_ENTRIES || total > maxBytes || strings.size() != code - 1) {
            return FULL;
        }
        Value[] values = code < entries.values.length ? entries.values : Arrays.copyOf(entries.values, 2 * code);
        values[code] = Value.of(Utf8.decode(utf8, from, to - from));
        strings.numberOf(utf8, from, to, true);
        entries = new Entries(values, strings.pool(), strings.bounds());
        size = code + 1;
        bytes = total;
        return code;
    }
}
