package io.tartandb.function.timestamp;

import static io.tartandb.function.Definitions.invalid;

/** Reads and writes {@code YYYY-MM-DD[ HH:MM[:SS[.F]][offset]]}. It also reads a {@code T} for the space, and a time alone. */
final class IsoText {
    /** The length of the longest text that is written. */
    static final int MOST_BYTES = 29;

    private static final int LAST_YEAR = 9999;

    private IsoText() {}

    static boolean read(Cursor text, Timestamp time) {
        text.skipSpaces();
        if (text.peek(2) == ':' || text.peek(1) == ':') {
            time.form = Timestamp.Form.CLOCK;
            time.micros = readClock(text);
            return time.micros >= 0 && time.micros < Calendar.DAY_MICROS && text.hasOnlySpacesLeft();
        }
        int year = text.number(4, 4);
        int month = text.take('-') ? text.number(1, 2) : -1;
        int day = text.take('-') ? text.number(1, 2) : -1;
        int months = 12 * year + month - 1;
        if (year < 0 || month < 1 || month > 12 || day < 1 || (day > 28 && day > Calendar.lengthOf(months))) {
            return false;
        }
        time.form = Timestamp.Form.DATE;
        time.micros = (Calendar.firstDayOf(months) + day - 1L) * Calendar.DAY_MICROS;
        return (!text.take('T') && text.hasOnlySpacesLeft()) || readAfterDate(text, time);
    }

    private static boolean readAfterDate(Cursor text, Timestamp time) {
        long clock = readClock(text);
        boolean zoned = !text.hasOnlySpacesLeft();
        long offset = !zoned || text.takeWord("UTC", 3) ? 0 : text.offset();
        time.form = zoned ? Timestamp.Form.ZONED : Timestamp.Form.LOCAL;
        time.micros += clock - offset;
        return clock >= 0 && offset != Long.MIN_VALUE && text.hasOnlySpacesLeft();
    }

    /** Microseconds since midnight, up to 24:00, or else -1. */
    private static long readClock(Cursor text) {
        int hour = text.number(1, 2);
        int minute = text.take(':') ? text.number(1, 2) : -1;
        boolean hasSecond = text.take(':');
        int second = hasSecond ? text.number(1, 2) : 0;
        int fraction = hasSecond && text.take('.') ? text.fraction(Integer.MAX_VALUE) : 0;
        long micros = ((hour * 60L + minute) * 60 + second) * Calendar.SECOND_MICROS + fraction;
        boolean valid = (hour | minute | second | fraction) >= 0 && minute < 60 && second < 60;
        return valid && micros <= Calendar.DAY_MICROS ? micros : -1;
    }

    /** Writes a time as DuckDB prints it, with no trailing zeros in the fraction, and says where it ends. */
    static int write(long micros, Timestamp.Form form, byte[] target, int from) {
        int day = Calendar.dayOf(micros);
        int months = Calendar.monthsOf(day);
        if (months < 0 || months / 12 > LAST_YEAR) {
            throw invalid("timestamp out of range: the year must be from 0000 to 9999");
        }
        putPair(months / 1200, target, from);
        int at = putPair(months / 12 % 100, target, from + 2);
        at = putField('-', months % 12 + 1, target, at);
        at = putField('-', day - Calendar.firstDayOf(months) + 1, target, at);
        if (form != Timestamp.Form.DATE) {
            at = writeClock(micros - day * Calendar.DAY_MICROS, target, at);
        }
        return form == Timestamp.Form.ZONED ? putField('+', 0, target, at) : at;
    }

    private static int writeClock(long micros, byte[] target, int from) {
        int seconds = (int) (micros / Calendar.SECOND_MICROS);
        int fraction = (int) (micros % Calendar.SECOND_MICROS);
        int at = putField(' ', seconds / 3600, target, from);
        at = putField(':', seconds / 60 % 60, target, at);
        at = putField(':', seconds % 60, target, at);
        if (fraction > 0) {
            target[at++] = '.';
            for (int unit = 100_000; fraction > 0; unit /= 10) {
                target[at++] = (byte) ('0' + fraction / unit);
                fraction %= unit;
            }
        }
        return at;
    }

    private static int putField(char separator, int number, byte[] target, int at) {
        target[at] = (byte) separator;
        return putPair(number, target, at + 1);
    }

    private static int putPair(int number, byte[] target, int at) {
        target[at] = (byte) ('0' + number / 10);
        target[at + 1] = (byte) ('0' + number % 10);
        return at + 2;
    }
}
