package io.tartandb.files.parquet;

import io.tartandb.spi.ColumnData;
import io.tartandb.value.Value;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Rearranges the values of a column. */
final class Columns {
    private Columns() {}

    /** Puts some strings of bytes in one array. They are asked for in order. */
    static ColumnData.Texts pack(int count, IntFunction<byte[]> strings) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        int[] starts = new int[count];
        int[] ends = new int[count];
        for (int i = 0; i < count; i++) {
            starts[i] = all.size();
            all.writeBytes(strings.apply(i));
            ends[i] = all.size();
        }
        return new ColumnData.Texts(all.toByteArray(), starts, ends, null);
    }

    /** The values at some positions, where -1 stands for NULL and is there only if {@code anyNull}. */
    static ColumnData pick(ColumnData source, int[] positions, boolean anyNull) {
        int count = positions.length;
        if (source instanceof ColumnData.Integers integers) {
            long[] from = integers.values();
            long[] values = new long[count];
            for (int i = 0; i < count; i++) {
                values[i] = positions[i] < 0 ? 0 : from[positions[i]];
            }
            return new ColumnData.Integers(values, nullsOf(positions, anyNull, null));
        } else if (source instanceof ColumnData.Reals reals) {
            double[] from = reals.values();
            double[] values = new double[count];
            for (int i = 0; i < count; i++) {
                values[i] = positions[i] < 0 ? 0 : from[positions[i]];
            }
            return new ColumnData.Reals(values, nullsOf(positions, anyNull, reals.nulls()));
        } else if (source instanceof ColumnData.Texts texts) {
            return new ColumnData.Texts(
                    texts.utf8(),
                    pick(texts.starts(), positions, 0),
                    pick(texts.ends(), positions, 0),
                    nullsOf(positions, anyNull, null));
        }
        Value[] values = new Value[count];
        Arrays.setAll(values, i -> positions[i] < 0 ? Value.NULL : source.get(positions[i]));
        return new ColumnData.Values(values);
    }

    static int[] pick(int[] source, int[] positions, int whereNull) {
        int[] values = new int[positions.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = positions[i] < 0 ? whereNull : source[positions[i]];
        }
        return values;
    }

    private static byte @Nullable [] nullsOf(int[] positions, boolean anyNull, byte @Nullable [] inSource) {
        if (!anyNull && inSource == null) {
            return null;
        }
        byte[] nulls = new byte[positions.length];
        for (int i = 0; i < nulls.length; i++) {
            nulls[i] = positions[i] < 0 ? 1 : inSource == null ? 0 : inSource[positions[i]];
        }
        return nulls;
    }
}
