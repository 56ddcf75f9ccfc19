package io.tartandb.function.scalar;

import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.value.BlobValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Characters;

/** substr. */
final class Substring implements Body {
    @Override
    public Value apply(Value[] arguments) {
        for (Value argument : arguments) {
            if (argument.isNull()) {
                return argument;
            }
        }
        Value whole = arguments[0];
        long position = arguments[1].asLong();
        long origin = origin(position, position < 0 ? lengthOf(whole) : 0);
        long wanted = arguments.length > 2 ? arguments[2].asLong() : Long.MAX_VALUE;
        long start = skipped(origin, wanted);
        long count = taken(origin, wanted);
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

    /** A position counted from 0, which is negative if it lies before the text. Only a negative one needs the length. */
    static long origin(long position, int length) {
        return position < 0 ? position + length : position - 1;
    }

    /** How many characters come before the part. A negative count takes those that precede the origin. */
    static long skipped(long origin, long count) {
        return origin < 0 ? 0 : Math.max(0, origin + Math.min(count, 0));
    }

    /** How many characters the part has, if the text is long enough. */
    static long taken(long origin, long count) {
        if (origin < 0) {
            return count < 0 ? 0 : Math.max(0, count + origin);
        }
        return count < 0 ? origin - skipped(origin, count) : count;
    }
}
