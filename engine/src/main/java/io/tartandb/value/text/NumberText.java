package io.tartandb.value.text;

/**
 * The decimal number at the start of some text, after any white space.
 *
 * @param start where the number begins
 * @param end where it ends; equal to {@code start} if there is none
 * @param integral whether it has neither a point nor an exponent
 */
public record NumberText(String text, int start, int end, boolean integral) {
    /** From here, one more digit might not fit an unsigned long. */
    private static final long FULL_DIGITS = 1_844_674_407_370_955_160L;

    private static final int MAX_EXPONENT = 10_000;

    public static NumberText scan(String text) {
        int start = skipSpaces(text, 0);
        int digits = skipSign(text, start);
        int integerEnd = skipDigits(text, digits);
        int end = integerEnd;
        if (end < text.length() && text.charAt(end) == '.') {
            end = skipDigits(text, end + 1);
        }
        if (integerEnd == digits && end <= digits + 1) {
            return new NumberText(text, start, start, true);
        }
        if (end < text.length() && Ascii.lower(text.charAt(end)) == 'e') {
            int exponent = skipSign(text, end + 1);
            int exponentEnd = skipDigits(text, exponent);
            end = exponentEnd > exponent ? exponentEnd : end;
        }
        return new NumberText(text, start, end, end == integerEnd);
    }

    /** The leading digits, clamped to the range of a long; 0 if there are none. */
    public static long leadingInteger(String text) {
        int start = skipSpaces(text, 0);
        boolean negative = text.startsWith("-", start);
        long negated = 0;
        for (int i = skipSign(text, start); i < text.length() && Ascii.isDigit(text.charAt(i)); i++) {
            int digit = text.charAt(i) - '0';
            if (negated < (Long.MIN_VALUE + digit) / 10) {
                return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
            }
            negated = negated * 10 - digit;
        }
        return negative ? negated : -Math.max(negated, -Long.MAX_VALUE);
    }

    public static double leadingReal(String text) {
        return scan(text).toDouble();
    }

    /** Whether there is a number, and only white space around it, up to the end of the text or a NUL. */
    public boolean isWholeText() {
        return end > start && (skipSpaces(text, end) == text.length() || endsAtNul());
    }

    /** Whether the number is whole only because a NUL hides what follows. SQLite reads such a number as a real. */
    public boolean endsAtNul() {
        return end > start && text.startsWith("\0", skipSpaces(text, end));
    }

    /** Whether the number is written as an integer and fits a long. */
    public boolean isLong() {
        if (!integral) {
            return false;
        }
        return end - start <= 18 || (toLong() != Long.MAX_VALUE && toLong() != Long.MIN_VALUE) || isExactly(toLong());
    }

    private boolean isExactly(long limit) {
        int first = skipSign(text, start);
        while (text.charAt(first) == '0') {
            first++;
        }
        return end - first == 19 && Long.toString(limit).endsWith(text.substring(first, end));
    }

    public long toLong() {
        return leadingInteger(text);
    }

    /** As in SQLite, digits beyond those that fit 64 bits are dropped before rounding. */
    public double toDouble() {
        long digits = 0;
        long exponent = 0;
        boolean inFraction = false;
        int at = skipSign(text, start);
        for (; at < end && Ascii.lower(text.charAt(at)) != 'e'; at++) {
            if (text.charAt(at) == '.') {
                inFraction = true;
            } else if (digits >= 0 && digits < FULL_DIGITS) {
                digits = digits * 10 + (text.charAt(at) - '0');
                exponent -= inFraction ? 1 : 0;
            } else {
                exponent += inFraction ? 0 : 1;
            }
        }
        if (at < end) {
            exponent += writtenExponent(at + 1);
        }
        double magnitude = Decimal.toDouble(digits, (int) Math.max(-MAX_EXPONENT, Math.min(exponent, MAX_EXPONENT)));
        return end > start && text.charAt(start) == '-' ? -magnitude : magnitude;
    }

    private int writtenExponent(int from) {
        int exponent = 0;
        for (int at = skipSign(text, from); at < end; at++) {
            exponent = exponent < MAX_EXPONENT ? exponent * 10 + (text.charAt(at) - '0') : MAX_EXPONENT;
        }
        return text.charAt(from) == '-' ? -exponent : exponent;
    }

    private static int skipSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && Ascii.isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static int skipSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && Ascii.isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
