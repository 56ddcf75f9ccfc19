package io.tartandb.function.timestamp;

import io.tartandb.value.text.Ascii;

/** A place in some UTF-8, with the steps that the readers of times share. One is used again for each row. */
final class Cursor {
    private static final int FRACTION_DIGITS = 6;

    private byte[] bytes = {};
    private int at;
    private int end;

    void start(byte[] utf8, int from, int to) {
        bytes = utf8;
        at = from;
        end = to;
    }

    /** The byte so many places ahead, or -1 beyond the end. */
    int peek(int ahead) {
        return ahead < end - at ? bytes[at + ahead] & 0xff : -1;
    }

    boolean take(int expected) {
        boolean found = peek(0) == expected;
        at += found ? 1 : 0;
        return found;
    }

    /** Takes the first so many letters of an ASCII word, in any case. */
    boolean takeWord(String word, int length) {
        for (int i = 0; i < length; i++) {
            if (Ascii.lower((char) peek(i)) != Ascii.lower(word.charAt(i))) {
                return false;
            }
        }
        at += length;
        return true;
    }

    /** Says whether there were any. */
    boolean skipSpaces() {
        int from = at;
        while (at < end && Ascii.isSpace(bytes[at])) {
            at++;
        }
        return at > from;
    }

    boolean hasOnlySpacesLeft() {
        skipSpaces();
        return at == end;
    }

    /** Takes as many digits as there are, up to a count, and gives their value or else -1 if they are too few. */
    int number(int leastDigits, int mostDigits) {
        int from = at;
        int limit = from + Math.min(mostDigits, end - from);
        int value = 0;
        int next = from;
        for (; next < limit && Ascii.isDigit(bytes[next]); next++) {
            value = value * 10 + (bytes[next] - '0');
        }
        at = next;
        return next - from < leastDigits ? -1 : value;
    }

    /** Takes the digits after a point, up to a count, and gives whole microseconds or else -1 if there are none. */
    int fraction(int mostDigits) {
        int from = at;
        int micros = number(1, Math.min(mostDigits, FRACTION_DIGITS));
        for (int digits = at - from; micros > 0 && digits < FRACTION_DIGITS; digits++) {
            micros *= 10;
        }
        while (at - from < mostDigits && Ascii.isDigit(peek(0))) {
            at++;
        }
        return micros;
    }

    /** Takes {@code Z} or {@code ±HH[[:]MM[:SS]]}, and gives microseconds east of UTC or else {@link Long#MIN_VALUE}. */
    long offset() {
        if (take('Z') || take('z')) {
            return 0;
        }
        int sign = take('+') ? 1 : take('-') ? -1 : 0;
        int hours = number(2, 2);
        int minutes = take(':') || Ascii.isDigit(peek(0)) ? number(2, 2) : 0;
        int seconds = take(':') ? number(2, 2) : 0;
        boolean valid = sign != 0 && (hours | minutes | seconds) >= 0 && hours < 24 && minutes < 60 && seconds < 60;
        return valid ? sign * ((hours * 60L + minutes) * 60 + seconds) * Calendar.SECOND_MICROS : Long.MIN_VALUE;
    }
}
