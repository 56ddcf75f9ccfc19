package io.tartandb.value.rule;

import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;

/** The one order of all values: NULL, then numbers, then text by a collation, then blobs. Applies no affinity. */
public final class Ordering {
    private Ordering() {}

    public static int compare(Value left, Value right, Collation collation) {
        if (left instanceof IntegerValue a) {
            if (right instanceof IntegerValue b) {
                return Long.compare(a.value(), b.value());
            }
            if (right instanceof RealValue b) {
                return compare(a.value(), b.value());
            }
        } else if (left instanceof RealValue a) {
            if (right instanceof RealValue b) {
                return compare(a.value(), b.value());
            }
            if (right instanceof IntegerValue b) {
                return -compare(b.value(), a.value());
            }
        } else if (left instanceof TextValue a && right instanceof TextValue b) {
            return collation.compare(a.asText(), b.asText());
        } else if (left instanceof BlobValue && right instanceof BlobValue) {
            return Utf8.compare(left.asBytes(), right.asBytes());
        }
        return left.storageClass().compareTo(right.storageClass());
    }

    /** Unlike {@link Double#compare}, holds the two zeros equal. */
    public static int compare(double left, double right) {
        return left < right ? -1 : left > right ? 1 : 0;
    }

    /** Compares exactly, even where the integer has no equal among the reals. */
    public static int compare(long left, double right) {
        if (right >= 0x1p63) {
            return -1;
        }
        long whole = (long) right;
        return left != whole ? Long.compare(left, whole) : compare((double) whole, right);
    }

    /** A number that is no greater for a value than for any that sorts after it: two bits of class, then the leading bits. */
    public static long prefix(Value value, Collation collation) {
        if (value.isNull()) {
            return Long.MIN_VALUE;
        }
        if (Numbers.isNumber(value)) {
            long bits = Double.doubleToRawLongBits(value.asDouble() + 0.0);
            return -(1L << 62) + ((bits < 0 ? ~bits : bits ^ Long.MIN_VALUE) >>> 2);
        }
        if (value instanceof BlobValue) {
            return (1L << 62) + (leadingBytes(value.asBytes()) >>> 2);
        }
        return collation.folds() ? leadingAscii(collation.fold(value.asText())) >>> 2 : 0;
    }

    private static long leadingBytes(byte[] bytes) {
        long word = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            word = word << Byte.SIZE | (i < bytes.length ? bytes[i] & 0xff : 0);
        }
        return word;
    }

    /** Stops at the first character beyond ASCII, all of which count as one. */
    private static long leadingAscii(String text) {
        long word = 0;
        for (int i = 0; i < Math.min(Long.BYTES, text.length()); i++) {
            word |= (long) Math.min(text.charAt(i), 0x80) << (Long.SIZE - Byte.SIZE * (i + 1));
            if (text.charAt(i) >= 0x80) {
                break;
            }
        }
        return word;
    }

    /** Whether two values fall in one group, as NULLs do. */
    public static boolean same(Value left, Value right, Collation collation) {
        if (collation == Collation.BINARY && left instanceof TextValue) {
            return left.equals(right);
        }
        return compare(left, right, collation) == 0;
    }

    /** A hash code that agrees with {@link #same}. */
    public static int hash(Value value, Collation collation) {
        if (value instanceof IntegerValue integer) {
            return Long.hashCode(integer.value());
        }
        if (value instanceof RealValue real) {
            long whole = (long) real.value();
            return (double) whole == real.value() ? Long.hashCode(whole) : Double.hashCode(real.value());
        }
        if (value instanceof TextValue) {
            return collation.fold(value.asText()).hashCode();
        }
        return value.isNull() ? 0 : value.hashCode();
    }
}
