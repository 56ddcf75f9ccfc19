package io.tartandb.function.scalar;

import io.tartandb.column.Vector;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarKernel;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Characters;
import org.jspecify.annotations.Nullable;

/** length. Its kernel takes text in which each byte is a character, whose length is the distance between its ends. */
final class Length implements Body, ScalarKernel {
    @Override
    public Value apply(Value[] arguments) {
        Value value = arguments[0];
        if (value.isNull()) {
            return value;
        }
        if (value instanceof BlobValue) {
            return Value.of(LargeContent.lengthOf(value));
        }
        LargeContent large = LargeContent.of(value);
        return Value.of(
                large != null ? large.characters() : Characters.countClusters(Characters.beforeNul(value.asText())));
    }

    @Override
    public Loop newLoop(@Nullable Value[] constants) {
        Vector result = new Vector();
        return (arguments, count) -> measure(arguments[0], count, result);
    }

    private static @Nullable Vector measure(Vector text, int count, Vector result) {
        if (text.kind() != Vector.Kind.TEXT) {
            return null;
        }
        int[] starts = text.starts();
        int[] ends = text.ends();
        long[] lengths = result.reset(Vector.Kind.INTEGER, count).longs();
        byte[] utf8 = text.text();
        for (int i = 0; i < count; i++) {
            if (!isPlain(utf8, starts[i], ends[i])) {
                return null;
            }
            lengths[i] = (long) ends[i] - starts[i];
        }
        if (text.hasNulls()) {
            System.arraycopy(text.nulls(), 0, result.markNulls(), 0, count);
        }
        return result;
    }

    /** Whether some bytes are all ASCII, and none is the NUL at which text functions stop. */
    static boolean isPlain(byte[] bytes, int from, int to) {
        int signs = 0;
        for (int i = from; i < to; i++) {
            signs |= bytes[i] - 1;
        }
        return signs >= 0;
    }
}
