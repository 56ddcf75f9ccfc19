package io.tartandb.function.aggregate;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/**
 * The states of {@link Concatenation}: a buffer of UTF-8 for each group.
 *
 * <p>Every row's separator is written before its value, even the first row's, since a merge may put earlier rows in front
 * of it. The one that is still first at the end is skipped.
 */
final class ConcatenationStates implements GroupStates {
    private static final byte[] NO_ROWS = {};
    private static final int GROUP_BYTES = 40;
    private static final int MIN_BUFFER_BYTES = 16;
    private static final int MOST_DIGITS = 19;

    private final byte[] digits = new byte[MOST_DIGITS + 1];
    private byte[][] buffers = {};
    private int[] lengths = {};

    /** The length of each group's first separator, or -1 if it has no rows. */
    private int[] skipped = {};

    private int size;
    private long bufferBytes;

    @Override
    public void grow(int groupCount) {
        size = groupCount;
        int length = buffers.length;
        if (length < size) {
            buffers = Arrays.copyOf(buffers, GroupStates.capacityFor(size));
            lengths = Arrays.copyOf(lengths, buffers.length);
            skipped = Arrays.copyOf(skipped, buffers.length);
            Arrays.fill(buffers, length, buffers.length, NO_ROWS);
            Arrays.fill(skipped, length, skipped.length, -1);
        }
    }

    @Override
    public void add(Vector[] arguments, int[] groups, int count) {
        for (int i = 0; i < count; i++) {
            if (arguments[0].isNull(i)) {
                continue;
            }
            int group = groups[i];
            if (arguments.length == 1) {
                append(group, ",");
            } else if (!arguments[1].isNull(i)) {
                append(group, arguments[1], i);
            }
            skipped[group] = skipped[group] < 0 ? lengths[group] : skipped[group];
            append(group, arguments[0], i);
        }
    }

    private void append(int group, Vector vector, int row) {
        switch (vector.kind()) {
            case TEXT -> append(group, vector.text(), vector.starts()[row], vector.ends()[row]);
            case INTEGER -> append(group, digits, writeDigits(vector.longs()[row]), digits.length);
            case REAL, CODED, VALUE -> append(group, vector.get(row).asText());
        }
    }

    /** Writes an integer at the end of {@link #digits}, and says where it starts. */
    private int writeDigits(long integer) {
        int at = digits.length;
        long rest = integer;
        do {
            digits[--at] = (byte) ('0' + Math.abs(rest % 10));
            rest /= 10;
        } while (rest != 0);
        if (integer < 0) {
            digits[--at] = '-';
        }
        return at;
    }

    private void append(int group, String text) {
        lengths[group] = Utf8.encode(text, reserve(group, Utf8.length(text)), lengths[group]);
    }

    private void append(int group, byte[] utf8, int from, int to) {
        System.arraycopy(utf8, from, reserve(group, to - from), lengths[group], to - from);
        lengths[group] += to - from;
    }

    private byte[] reserve(int group, int more) {
        long needed = (long) lengths[group] + more;
        Limits.checkLength(needed - Math.max(0, skipped[group]));
        byte[] old = buffers[group];
        if (needed > old.length) {
            buffers[group] = Arrays.copyOf(old, Math.max(MIN_BUFFER_BYTES, GroupStates.capacityFor(needed)));
            bufferBytes += buffers[group].length - old.length;
        }
        return buffers[group];
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        ConcatenationStates other = (ConcatenationStates) later;
        for (int i = 0; i < mapping.length; i++) {
            int group = mapping[i];
            skipped[group] = skipped[group] < 0 ? other.skipped[i] : skipped[group];
            append(group, other.buffers[i], 0, other.lengths[i]);
        }
    }

    @Override
    public Vector finish(AggregateFunction function) {
        VectorBuilder results = new VectorBuilder(null, size);
        for (int group = 0; group < size; group++) {
            int from = skipped[group];
            results.add(from < 0 ? Value.NULL : Value.of(Utf8.decode(buffers[group], from, lengths[group] - from)));
        }
        return results.vector();
    }

    /** Counts the text twice, since {@link #finish} copies it and nobody can refuse that. */
    @Override
    public long bytes() {
        return (long) GROUP_BYTES * buffers.length + 2 * bufferBytes;
    }
}
