package io.tartandb.search.index;

import io.tartandb.value.Value;

/** Numbers of rows or tokens as a blob of varints. */
public final class Counts {
    private Counts() {}

    public static Value encode(long[] counts) {
        Bytes bytes = new Bytes();
        for (long count : counts) {
            bytes.addVarint(count);
        }
        return Value.of(bytes.toArray());
    }

    public static long[] decode(Value blob, int width) {
        ByteReader reader = new ByteReader().reset(blob.asBytes(), 0);
        long[] counts = new long[width];
        for (int i = 0; i < width; i++) {
            counts[i] = reader.nextVarint();
        }
        return counts;
    }
}
