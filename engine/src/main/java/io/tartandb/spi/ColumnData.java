package io.tartandb.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tartandb.value.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive values of one column, in arrays that may be longer than their batch. An array of {@code nulls} holds 1 for each
 * NULL and 0 for any other value, and is itself null if there is no NULL.
 */
@SuppressWarnings("ArrayRecordComponent") // Columns are never compared.
public sealed interface ColumnData {
    Value get(int row);

    static ColumnData repeated(Value value, int count) {
        Value[] values = new Value[count];
        Arrays.fill(values, value);
        return new Values(values);
    }

    record Integers(long[] values, byte @Nullable [] nulls) implements ColumnData {
        @Override
        public Value get(int row) {
            return nulls != null && nulls[row] != 0 ? Value.NULL : Value.of(values[row]);
        }
    }

    /** None is NaN. */
    record Reals(double[] values, byte @Nullable [] nulls) implements ColumnData {
        @Override
        public Value get(int row) {
            return nulls != null && nulls[row] != 0 ? Value.NULL : Value.of(values[row]);
        }
    }

    /** Each text is valid UTF-8, from its start up to its end. */
    record Texts(byte[] utf8, int[] starts, int[] ends, byte @Nullable [] nulls) implements ColumnData {
        @Override
        public Value get(int row) {
            return nulls != null && nulls[row] != 0
                    ? Value.NULL
                    : Value.of(new String(utf8, starts[row], ends[row] - starts[row], UTF_8));
        }
    }

    /** Texts by their numbers in a dictionary, with -1 for NULL. It has no NULL, and its arrays are just as long as it is. */
    record Coded(Texts dictionary, int[] numbers) implements ColumnData {
        @Override
        public Value get(int row) {
            return numbers[row] < 0 ? Value.NULL : dictionary.get(numbers[row]);
        }
    }

    record Values(Value[] values) implements ColumnData {
        @Override
        public Value get(int row) {
            return values[row];
        }
    }
}
