package io.tartandb.function.timestamp;

import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8;
import org.jspecify.annotations.Nullable;

/** A length of time, in months, whose lengths vary, and in microseconds. */
record Interval(int months, long micros) {
    /** No two times are further apart, and sums of a few such lengths cannot overflow. */
    private static final long MOST_MONTHS = 120_000;

    private static final long MOST_MICROS = MOST_MONTHS * 31 * Calendar.DAY_MICROS;
    private static final int MOST_DIGITS = 9;
    private static final int LONGEST_UNIT = 16;

    /** Reads numbers that are each followed by a unit, as in {@code 1 hour 30 minutes} and {@code 1.5h}, or gives null. */
    static @Nullable Interval parse(String text) {
        byte[] utf8 = Utf8.encode(text);
        Cursor cursor = new Cursor();
        cursor.start(utf8, 0, utf8.length);
        long months = 0;
        long micros = 0;
        do {
            cursor.skipSpaces();
            int sign = cursor.take('-') ? -1 : 1;
            long whole = cursor.number(1, MOST_DIGITS);
            long millionths = cursor.take('.') ? cursor.fraction(Integer.MAX_VALUE) : 0;
            DatePart unit = readUnit(cursor);
            if (unit == null
                    || whole < 0
                    || millionths < 0
                    || whole > MOST_MICROS / Math.max(1, unit.unitMicros)
                    || millionths * unit.unitMonths % 1_000_000 != 0) {
                return null;
            }
            months += sign * (whole * unit.unitMonths + millionths * unit.unitMonths / 1_000_000);
            micros += sign * (whole * unit.unitMicros + millionths * unit.unitMicros / 1_000_000);
            if (Math.abs(months) > MOST_MONTHS || Math.abs(micros) > MOST_MICROS) {
                return null;
            }
        } while (!cursor.hasOnlySpacesLeft());
        return new Interval((int) months, micros);
    }

    private static @Nullable DatePart readUnit(Cursor cursor) {
        cursor.skipSpaces();
        StringBuilder word = new StringBuilder();
        for (int next = cursor.peek(0);
                Ascii.isLetterOrDigit(next) && !Ascii.isDigit(next) && word.length() < LONGEST_UNIT;
                next = cursor.peek(0)) {
            word.append((char) next);
            cursor.take(next);
        }
        DatePart unit = DatePart.find(word.toString());
        return unit != null && unit.compareTo(DatePart.MICROSECOND) <= 0 ? unit : null;
    }

    /** Moves a time by the months, keeping within the month that it comes to, and then by the rest. */
    long shift(long time, int sign) {
        if (months == 0) {
            return time + sign * micros;
        }
        int day = Calendar.dayOf(time);
        int month = Calendar.monthsOf(day) + sign * months;
        int moved = Calendar.firstDayOf(month) + Math.min(Calendar.dayOfMonth(day), Calendar.lengthOf(month)) - 1;
        return time + ((long) moved - day) * Calendar.DAY_MICROS + sign * micros;
    }
}
