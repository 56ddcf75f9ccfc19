package io.tartandb.function.aggregate.choice;

import static java.util.Objects.requireNonNull;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.GroupStates;
import io.tartandb.memory.HeapSize;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Ordering;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One value of any type for each group, held in the form that its vector had it in. Where rows come in order of time, each
 * is the latest so far and replaces its group's value, so replacing one must make no object.
 */
final class ValueSlots {
    private static final byte EMPTY = 0;
    private static final byte INTEGER = 1;
    private static final byte REAL = 2;
    private static final byte UTF8 = 3;
    private static final byte BOXED = 4;

    private static final int SLOT_BYTES = 17;
    private static final int ARRAY_BYTES = 24;

    private byte[] forms = {};

    /** An integer, the bits of a real, or the length of some UTF-8. */
    private long[] numbers = {};

    /** A buffer of UTF-8, or a boxed value. */
    private @Nullable Object[] contents = {};

    private long contentBytes;

    void grow(int groupCount) {
        if (forms.length < groupCount) {
            forms = Arrays.copyOf(forms, GroupStates.capacityFor(groupCount));
            numbers = Arrays.copyOf(numbers, forms.length);
            contents = Arrays.copyOf(contents, forms.length);
        }
    }

    boolean isEmpty(int group) {
        return forms[group] == EMPTY;
    }

    /** Takes a row that is not NULL. */
    void set(int group, Vector vector, int row) {
        byte form = formOf(vector, row);
        forms[group] = form;
        switch (form) {
            case INTEGER -> numbers[group] = integerOf(vector, row);
            case REAL -> numbers[group] = Double.doubleToRawLongBits(vector.reals()[row]);
            case UTF8 -> setText(group, vector.text(), vector.starts()[row], vector.ends()[row]);
            default -> setContent(group, vector.get(row));
        }
    }

    private static byte formOf(Vector vector, int row) {
        return switch (vector.kind()) {
            case INTEGER -> INTEGER;
            case REAL -> vector.hasIntegers() && vector.integers()[row] != 0 ? INTEGER : REAL;
            case TEXT -> UTF8;
            case CODED, VALUE -> BOXED;
        };
    }

    private static long integerOf(Vector vector, int row) {
        return vector.kind() == Vector.Kind.INTEGER ? vector.longs()[row] : (long) vector.reals()[row];
    }

    private void setText(int group, byte[] utf8, int from, int to) {
        byte[] buffer = contents[group] instanceof byte[] old && old.length >= to - from ? old : new byte[to - from];
        System.arraycopy(utf8, from, buffer, 0, to - from);
        numbers[group] = (long) to - from;
        setContent(group, buffer);
    }

    private void setContent(int group, Object content) {
        contentBytes += bytesOf(content) - bytesOf(contents[group]);
        contents[group] = content;
    }

    private static long bytesOf(@Nullable Object content) {
        return content instanceof byte[] buffer
                ? (long) ARRAY_BYTES + buffer.length
                : HeapSize.ofContent((Value) content);
    }

    /** Compares a row that is not NULL with a group's value, as BINARY. */
    int compare(Vector vector, int row, int group) {
        byte form = formOf(vector, row);
        long number = numbers[group];
        if (form == INTEGER && forms[group] == INTEGER) {
            return Long.compare(integerOf(vector, row), number);
        }
        if (vector.kind() == Vector.Kind.REAL && forms[group] == INTEGER) {
            return -Ordering.compare(number, vector.reals()[row]);
        }
        if (vector.isNumeric() && forms[group] == REAL) {
            double real = Double.longBitsToDouble(number);
            return form == INTEGER
                    ? Ordering.compare(integerOf(vector, row), real)
                    : Ordering.compare(vector.reals()[row], real);
        }
        if (form == UTF8 && forms[group] == UTF8 && contents[group] instanceof byte[] buffer) {
            return Intrinsics.compareUnsigned(
                    vector.text(), vector.starts()[row], vector.ends()[row], buffer, 0, (int) number);
        }
        return Ordering.compare(vector.get(row), get(group), Collation.BINARY);
    }

    private Value get(int group) {
        return switch (forms[group]) {
            case EMPTY -> Value.NULL;
            case INTEGER -> Value.of(numbers[group]);
            case REAL -> Value.of(Double.longBitsToDouble(numbers[group]));
            case UTF8 -> Value.of(Utf8.decode((byte[]) requireNonNull(contents[group]), 0, (int) numbers[group]));
            default -> (Value) requireNonNull(contents[group]);
        };
    }

    Vector toVector(int groupCount) {
        VectorBuilder values = new VectorBuilder(null, groupCount);
        for (int group = 0; group < groupCount; group++) {
            values.add(get(group));
        }
        return values.vector();
    }

    long bytes() {
        return (long) SLOT_BYTES * forms.length + contentBytes;
    }
}
