package io.tartandb.function;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.regex.Pattern;

/** Text that can be read only so many times, which stops a {@link Pattern} that would backtrack without end. */
public final class MeteredText implements CharSequence {
    private static final long BASE_READS = 100_000_000;
    private static final long READS_PER_CHARACTER = 1000;

    private final String text;
    private long readsLeft;

    public MeteredText(String text) {
        this.text = text;
        readsLeft = BASE_READS + READS_PER_CHARACTER * text.length();
    }

    /** The error for a match that takes too many steps or too much stack. */
    public static TartanException tooComplex() {
        return new TartanException(ErrorCode.LIMIT_EXCEEDED, "REGEXP pattern too complex for this text");
    }

    @Override
    public char charAt(int index) {
        if (--readsLeft < 0) {
            throw tooComplex();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
