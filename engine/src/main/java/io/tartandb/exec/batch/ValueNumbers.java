package io.tartandb.exec.batch;

import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.HashMap;
import java.util.Map;

/** Numbers values from 0 as they are added, so that those which fall in one group have one number. */
final class ValueNumbers {
    private static final int ENTRY_BYTES = 120;

    final Numbering integers = new Numbering();
    private final Numbering reals = new Numbering();
    private final Map<Value, Integer> others = new HashMap<>();
    private final Collation collation;
    private int nullNumber = Numbering.ABSENT;
    private int size;
    private long otherBytes;

    /** The collation must be one that folds. */
    ValueNumbers(Collation collation) {
        this.collation = collation;
    }

    int size() {
        return size;
    }

    int numberOfInteger(long value, boolean adding) {
        return numberIn(integers, value, adding);
    }

    int numberOfReal(double value, boolean adding) {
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

    int numberOfNull(boolean adding) {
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
        Value key = value instanceof TextValue && !collation.equals(Collation.BINARY)
                ? Value.of(collation.fold(value.asText()))
                : value;
        Integer known = adding ? others.putIfAbsent(key, size) : others.get(key);
        if (known != null || !adding) {
            return known != null ? known : Numbering.ABSENT;
        }
        otherBytes += ENTRY_BYTES + (key instanceof TextValue ? key.asText().length() : key.asBytes().length);
        return size++;
    }

    long bytes() {
        return integers.bytes() + reals.bytes() + otherBytes;
    }
}
