package io.tartandb.value.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Commit times as text: {@code YYYY-MM-DD HH:MM:SS.SSSSSS} in UTC, which sorts as the times do. */
public final class TimeStamps {
    /** The last microsecond of the year 9999, at which every current version ends. */
    public static final long END_OF_TIME = 253_402_300_799_999_999L;

    public static final long NOT_A_STAMP = Long.MIN_VALUE;

    private static final String FORM = "0000-00-00 00:00:00.000000";
    private static final long MICROS_PER_SECOND = 1_000_000;
    private static final long SECONDS_PER_DAY = 86_400;

    private TimeStamps() {}

    /** A time past {@link #END_OF_TIME}, which only a clock that needs repair gives, reads as that. */
    public static String toText(long anyMicros) {
        long micros = Math.min(anyMicros, END_OF_TIME);
        long seconds = Math.floorDiv(micros, MICROS_PER_SECOND);
        long ofDay = Math.floorMod(seconds, SECONDS_PER_DAY);
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds, SECONDS_PER_DAY));
        char[] text = FORM.toCharArray();
        putDigits(text, 4, date.getYear());
        putDigits(text, 7, date.getMonthValue());
        putDigits(text, 10, date.getDayOfMonth());
        putDigits(text, 13, ofDay / 3600);
        putDigits(text, 16, ofDay / 60 % 60);
        putDigits(text, 19, ofDay % 60);
        putDigits(text, text.length, Math.floorMod(micros, MICROS_PER_SECOND));
        return new String(text);
    }

    /** An instant in this form if that can hold it, and otherwise in ISO 8601's. */
    public static String toText(Instant time) {
        long seconds = time.getEpochSecond();
        return time.getNano() % 1000 == 0 && seconds >= 0 && seconds <= END_OF_TIME / MICROS_PER_SECOND
                ? toText(seconds * MICROS_PER_SECOND + time.getNano() / 1000)
                : time.toString();
    }

    /** The microseconds since 1970 of a text in this very form, or else {@link #NOT_A_STAMP}. */
    public static long parse(String text) {
        boolean fits = text.length() == FORM.length();
        for (int i = 0; fits && i < FORM.length(); i++) {
            fits = FORM.charAt(i) == '0' ? Ascii.isDigit(text.charAt(i)) : text.charAt(i) == FORM.charAt(i);
        }
        if (!fits) {
            return NOT_A_STAMP;
        }
        try {
            LocalDateTime time = LocalDateTime.of(
                    digits(text, 0, 4),
                    digits(text, 5, 7),
                    digits(text, 8, 10),
                    digits(text, 11, 13),
                    digits(text, 14, 16),
                    digits(text, 17, 19));
            return time.toEpochSecond(ZoneOffset.UTC) * MICROS_PER_SECOND + digits(text, 20, FORM.length());
        } catch (DateTimeException noSuchDay) {
            return NOT_A_STAMP;
        }
    }

    private static int digits(String text, int from, int to) {
        int number = 0;
        for (int at = from; at < to; at++) {
            number = 10 * number + text.charAt(at) - '0';
        }
        return number;
    }

    private static void putDigits(char[] text, int end, long number) {
        int at = end;
        for (long rest = number; rest > 0; rest /= 10) {
            text[--at] = (char) ('0' + rest % 10);
        }
    }

    /** The time of a text that {@link #toText} gave. */
    public static Instant toInstant(String text) {
        return Instant.parse(text.replace(' ', 'T') + 'Z');
    }

    /** The same, in microseconds since 1970. */
    public static long toMicros(String text) {
        return toMicros(toInstant(text));
    }

    /** A time beyond what can be held counts as the nearest that can. */
    public static long toMicros(Instant time) {
        long limit = Long.MAX_VALUE / MICROS_PER_SECOND - 1;
        return Math.max(-limit, Math.min(limit, time.getEpochSecond())) * MICROS_PER_SECOND + time.getNano() / 1000;
    }
}
