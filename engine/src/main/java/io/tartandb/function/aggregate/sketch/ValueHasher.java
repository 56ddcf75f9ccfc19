package io.tartandb.function.aggregate.sketch;

import io.tartandb.column.Vector;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.rule.Ordering;
import io.tartandb.value.text.Utf8;

/** Gives well-mixed 64-bit hashes that are equal for values that DISTINCT holds equal, boxed or in a vector. For one thread. */
final class ValueHasher {
    private static final long REAL_SEED = 0x243f6a8885a308d3L;
    private static final long TEXT_SEED = 0x13198a2e03707344L;
    private static final long BLOB_SEED = 0xa4093822299f31d0L;

    private final Collation collation;
    private byte[] buffer = {};

    /** A collation that is known only by its comparisons has no hash, and counts as BINARY. */
    ValueHasher(Collation collation) {
        this.collation = collation.folds() ? collation : Collation.BINARY;
    }

    long hash(Vector vector, int row) {
        if (vector.isNumeric()) {
            return vector.kind() == Vector.Kind.INTEGER ? mix(vector.longs()[row]) : ofReal(vector.reals()[row]);
        }
        return vector.kind() == Vector.Kind.TEXT && collation == Collation.BINARY
                ? ofBytes(TEXT_SEED, vector.text(), vector.starts()[row], vector.ends()[row])
                : hash(vector.get(row));
    }

    long hash(Value value) {
        if (Numbers.isNumber(value)) {
            return value instanceof IntegerValue ? mix(value.asLong()) : ofReal(value.asDouble());
        }
        if (value instanceof BlobValue) {
            byte[] bytes = value.asBytes();
            return ofBytes(BLOB_SEED, bytes, 0, bytes.length);
        }
        String text = collation.fold(value.asText());
        int length = Utf8.length(text);
        buffer = buffer.length < length ? new byte[length] : buffer;
        return ofBytes(TEXT_SEED, buffer, 0, Utf8.encode(text, buffer, 0));
    }

    private static long ofReal(double real) {
        long whole = (long) real;
        return mix(Ordering.compare(whole, real) == 0 ? whole : Double.doubleToRawLongBits(real) ^ REAL_SEED);
    }

    private static long ofBytes(long seed, byte[] bytes, int from, int to) {
        long hash = mix(seed + to - from);
        int at = from;
        for (; to - at >= Long.BYTES; at += Long.BYTES) {
            hash = mix(hash ^ Intrinsics.getLong(bytes, at));
        }
        long rest = 0;
        for (; at < to; at++) {
            rest = rest << Byte.SIZE | (bytes[at] & 0xff);
        }
        return mix(hash ^ rest);
    }

    /** The step and the finalizer of SplitMix64. */
    private static long mix(long word) {
        long mixed = word + 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
