package io.tartandb.function;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text that can be read only so many times, which stops a {@link Pattern} that would backtrack without end. */
public final class MeteredText implements CharSequence {
    private static final long BASE_READS = 100_000_000;
    private static final long READS_PER_CHARACTER = 1000;

    private final CharSequence text;
    private long readsLeft;
    private @Nullable Matcher matcher;

    /** @param text may change between one {@link #matcher} and the next */
    public MeteredText(CharSequence text) {
        this.text = text;
    }

    /** Starts a search, with a full allowance of reads. The matcher is good until the next call. */
    @SuppressWarnings("ReferenceEquality") // A pattern has no other equality.
    public Matcher matcher(Pattern pattern) {
        readsLeft = BASE_READS + READS_PER_CHARACTER * text.length();
        matcher = matcher != null && matcher.pattern() == pattern ? matcher.reset(this) : pattern.matcher(this);
        return matcher;
    }

    /** The text itself, to copy from. */
    public CharSequence unmetered() {
        return text;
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
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
