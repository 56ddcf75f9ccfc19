package io.tartandb.exec.batch.key;

import io.tartandb.column.ByteStrings;
import io.tartandb.column.Vector;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import io.tartandb.value.text.Utf8;

/** Numbers values from 0 as they are added, so that those which fall in one group have one number. */
final class ValueNumbers {
    private final Numbering integers = new Numbering();
    private final Numbering reals = new Numbering();
    private final ByteStrings strings = new ByteStrings();

    /** Keyed by a string's own number, doubled, and plus one for a blob. */
    private final Numbering textsAndBlobs = new Numbering();

    private final Collation collation;
    private int nullNumber = Numbering.ABSENT;
    private int size;

    /** The collation must be one that folds. */
    ValueNumbers(Collation collation) {
        this.collation = collation;
    }

    int size() {
        return size;
    }

    private int numberOfInteger(long value, boolean adding) {
        return numberIn(integers, value, adding);
    }

    private int numberOfReal(double value, boolean adding) {
        long whole = (long) value;
        return Ordering.compare(whole, value) == 0
                ? numberIn(integers, whole, adding)
                : numberIn(reals, Double.doubleToRawLongBits(value), adding);
    }

    private int numberIn(Numbering numbering, long key, boolean adding) {
        int number = numbering.get(key);
        if (number == Numbering.ABSENT && adding) {
            number = size++;
            numbering.put(key, number);
        }
        return number;
    }

    private int numberOfNull(boolean adding) {
        if (nullNumber == Numbering.ABSENT && adding) {
            nullNumber = size++;
        }
        return nullNumber;
    }

    int numberOf(Value value, boolean adding) {
        if (value instanceof IntegerValue integer) {
            return numberOfInteger(integer.value(), adding);
        }
        if (value instanceof RealValue real) {
            return numberOfReal(real.value(), adding);
        }
        if (value.isNull()) {
            return numberOfNull(adding);
        }
        boolean blob = value instanceof BlobValue;
        byte[] bytes = blob ? value.asBytes() : Utf8.encode(collation.fold(value.asText()));
        return numberOfString(strings.numberOf(bytes, 0, bytes.length, adding), blob, adding);
    }

    void numberIntegers(Vector vector, int count, int[] target, boolean adding) {
        long[] keys = vector.longs();
        if ((integers.getAll(keys, count, target) && adding) || vector.hasNulls()) {
            for (int i = 0; i < count; i++) {
                if (vector.hasNulls() && vector.nulls()[i] != 0) {
                    target[i] = numberOfNull(adding);
                } else if (adding && target[i] == Numbering.ABSENT) {
                    target[i] = numberOfInteger(keys[i], true);
                }
            }
        }
    }

    void numberTexts(Vector vector, int count, int[] target, boolean adding) {
        boolean binary = collation.equals(Collation.BINARY);
        if (binary) {
            strings.numberAll(vector, count, target, adding);
        }
        for (int i = 0; i < count; i++) {
            target[i] = binary && !vector.isNull(i)
                    ? numberOfString(target[i], false, adding)
                    : numberOf(vector, i, adding);
        }
    }

    /** The number of the value at a position of a vector. */
    int numberOf(Vector vector, int position, boolean adding) {
        if (vector.isNull(position)) {
            return numberOfNull(adding);
        }
        return switch (vector.kind()) {
            case INTEGER -> numberOfInteger(vector.longs()[position], adding);
            case REAL -> numberOfReal(vector.reals()[position], adding);
            case CODED, TEXT, VALUE -> numberOf(vector.get(position), adding);
        };
    }

    private int numberOfString(int string, boolean blob, boolean adding) {
        return string == ByteStrings.ABSENT
                ? Numbering.ABSENT
                : numberIn(textsAndBlobs, 2L * string + (blob ? 1 : 0), adding);
    }

    long bytes() {
        return integers.bytes() + reals.bytes() + strings.bytes() + textsAndBlobs.bytes();
    }
}
