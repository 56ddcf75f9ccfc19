package io.tartandb.function.scalar;

import io.tartandb.column.Vector;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarKernel;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Characters;
import org.jspecify.annotations.Nullable;

/** substr. Its kernel takes text in which each byte is a character, and moves each row's ends without copying any. */
final class Substring implements Body, ScalarKernel {
    @Override
    public Value apply(Value[] arguments) {
        for (Value argument : arguments) {
            if (argument.isNull()) {
                return argument;
            }
        }
        Value whole = arguments[0];
        long start = arguments[1].asLong();
        long count = arguments.length > 2 ? arguments[2].asLong() : Long.MAX_VALUE;
        if (start < 0) {
            start += lengthOf(whole);
            if (start < 0) {
                count = count < 0 ? 0 : Math.max(0, count + start);
                start = 0;
            }
        } else if (start > 0) {
            start--;
        } else if (count > 0) {
            count--;
        }
        if (count < 0) {
            count = count < -start ? start : -count;
            start -= count;
        }
        if (whole instanceof BlobValue) {
            return slice(LargeContent.bytesOf(whole), start, count);
        }
        LargeContent large = LargeContent.of(whole);
        if (large != null) {
            long end = Math.min(start, large.length()) + Math.min(count, large.length());
            return large.slice(StorageClass.TEXT, large.positionOf(start), large.positionOf(end));
        }
        String text = Characters.beforeNul(whole.asText());
        int from = Characters.skipClusters(text, 0, start);
        int to = count >= text.length() - from ? text.length() : Characters.skipClusters(text, from, count);
        return Value.of(text.substring(from, to));
    }

    /** What a negative start counts back from. Here alone, SQLite counts each stray continuation byte. */
    private static int lengthOf(Value whole) {
        if (whole instanceof BlobValue) {
            return LargeContent.lengthOf(whole);
        }
        LargeContent large = LargeContent.of(whole);
        return large != null ? large.charactersAndStrayBytes() : Characters.count(Characters.beforeNul(whole.asText()));
    }

    private static Value slice(LargeContent bytes, long start, long count) {
        if (bytes.length() == 0) {
            return Value.NULL;
        }
        int from = (int) Math.min(start, bytes.length());
        return bytes.slice(StorageClass.BLOB, from, from + (int) Math.min(count, bytes.length() - from));
    }

    @Override
    public @Nullable Loop newLoop(@Nullable Value[] constants) {
        int start = positive(constants[1]);
        int length = constants.length > 2 ? positive(constants[2]) : Integer.MAX_VALUE;
        if (start == 0 || length == 0) {
            return null;
        }
        Vector result = new Vector();
        return (arguments, count) -> cut(arguments[0], count, start - 1, length, result);
    }

    /** The constant if it is a positive int, and otherwise 0. */
    private static int positive(@Nullable Value constant) {
        long value = constant instanceof IntegerValue integer ? integer.value() : 0;
        return value > 0 && value <= Integer.MAX_VALUE ? (int) value : 0;
    }

    private static @Nullable Vector cut(Vector text, int count, int skipped, int length, Vector result) {
        if (text.kind() != Vector.Kind.TEXT) {
            return null;
        }
        text.read(0, count, result);
        int[] starts = result.starts();
        int[] ends = result.ends();
        byte[] utf8 = text.text();
        for (int i = 0; i < count; i++) {
            int first = starts[i];
            starts[i] += Math.min(skipped, ends[i] - first);
            ends[i] = starts[i] + Math.min(length, ends[i] - starts[i]);
            if (!Length.isPlain(utf8, first, ends[i])) {
                return null;
            }
        }
        return result;
    }
}
