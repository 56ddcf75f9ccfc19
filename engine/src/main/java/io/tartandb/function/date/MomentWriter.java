package io.tartandb.function.date;

import io.tartandb.function.loop.TextBuffer;
import io.tartandb.function.scalar.RealConversion;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Decimal;

/** Writes moments as text, into a buffer that one call site reuses. */
final class MomentWriter {
    private static final int JULIAN_DAY_DIGITS = 16;

    private final StringBuilder text = new StringBuilder(32);

    Value date(Moment moment) {
        appendDate(moment);
        return take();
    }

    Value time(Moment moment) {
        appendTime(moment, moment.showsMillis);
        return take();
    }

    Value dateTime(Moment moment) {
        appendDateTime(moment);
        return take();
    }

    void appendDateTime(Moment moment) {
        appendDate(moment);
        text.append(' ');
        appendTime(moment, moment.showsMillis);
    }

    /** A difference in the form of a modifier: {@code ±YYYY-MM-DD HH:MM:SS.SSS}. */
    Value difference(int sign, int months, long millis) {
        Moment rest = new Moment();
        rest.setInstant(Moment.UNIX_EPOCH + millis);
        rest.needFields();
        text.append(sign < 0 ? '-' : '+');
        appendPadded(months / 12, 4).append('-');
        appendPair(months % 12).append('-');
        appendPair(rest.day - 1).append(' ');
        appendTime(rest, true);
        return take();
    }

    /** What strftime gives: NULL if the format has an unknown substitution. */
    Value format(String format, Moment moment) {
        return appendFormatted(format, moment) ? take() : Value.NULL;
    }

    /** Leaves the buffer empty, and returns false, if the format has an unknown substitution. */
    boolean appendFormatted(String format, Moment moment) {
        moment.needFields();
        int at = 0;
        while (at < format.length()) {
            char c = format.charAt(at++);
            if (c != '%') {
                text.append(c);
            } else if (!substitute(TimeText.charAt(format, at++), moment)) {
                text.setLength(0);
                return false;
            }
            Limits.checkLength(text.length());
        }
        return true;
    }

    /** Moves what has been appended to a buffer of bytes, and returns that. */
    TextBuffer takeInto(TextBuffer buffer) {
        buffer.clear().append(text);
        text.setLength(0);
        return buffer;
    }

    private Value take() {
        String taken = text.toString();
        text.setLength(0);
        return Value.of(taken);
    }

    private boolean substitute(char code, Moment moment) {
        switch (code) {
            case 'Y' -> appendPadded(moment.year, 4);
            case 'm' -> appendPair(moment.month);
            case 'd' -> appendPair(moment.day);
            case 'e' -> appendSpaced(moment.day);
            case 'F' -> {
                appendPadded(moment.year, 4);
                appendMonthAndDay(moment);
            }
            case 'H' -> appendPair(moment.hour);
            case 'k' -> appendSpaced(moment.hour);
            case 'I' -> appendPair((moment.hour + 11) % 12 + 1);
            case 'l' -> appendSpaced((moment.hour + 11) % 12 + 1);
            case 'p' -> text.append(moment.hour >= 12 ? "PM" : "AM");
            case 'P' -> text.append(moment.hour >= 12 ? "pm" : "am");
            case 'M' -> appendPair(moment.minute);
            case 'S' -> appendPair((int) moment.second);
            case 'f' -> appendSeconds(roundedMillis(moment.second));
            case 'R' -> appendHourAndMinute(moment);
            case 'T' -> appendTime(moment, false);
            case 's' -> appendUnixTime(moment);
            case 'J' -> appendJulianDay(moment);
            case '%' -> text.append('%');
            default -> {
                return substituteWeekBased(code, moment);
            }
        }
        return true;
    }

    private boolean substituteWeekBased(char code, Moment moment) {
        int afterSunday = moment.daysAfterSunday();
        int afterMonday = (afterSunday + 6) % 7;
        switch (code) {
            case 'w' -> text.append(afterSunday);
            case 'u' -> text.append(afterMonday + 1);
            case 'j' -> appendPadded(daysAfterNewYear(moment) + 1, 3);
            case 'U' -> appendPair((daysAfterNewYear(moment) - afterSunday + 7) / 7);
            case 'W' -> appendPair((daysAfterNewYear(moment) - afterMonday + 7) / 7);
            case 'G' -> appendPadded(thursday(moment, afterMonday).year, 4);
            case 'g' -> appendPadded(thursday(moment, afterMonday).year % 100, 2);
            case 'V' -> appendPair(daysAfterNewYear(thursday(moment, afterMonday)) / 7 + 1);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static int daysAfterNewYear(Moment moment) {
        return Moment.julianDay(moment.year, moment.month, moment.day) - Moment.julianDay(moment.year, 1, 1);
    }

    /** An ISO week belongs to the year of its Thursday. */
    private static Moment thursday(Moment moment, int daysAfterMonday) {
        Moment thursday = new Moment();
        thursday.setDate(moment.julianDay() + 3 - daysAfterMonday);
        return thursday;
    }

    private static int roundedMillis(double seconds) {
        return (int) Math.round(Decimal.fixed(seconds, 3, JULIAN_DAY_DIGITS).toDouble() * 1000);
    }

    private void appendUnixTime(Moment moment) {
        long millis = moment.instant - Moment.UNIX_EPOCH;
        if (moment.showsMillis) {
            text.append(millis < 0 ? "-" : "").append(Math.abs(millis) / 1000).append('.');
            appendPadded((int) (Math.abs(millis) % 1000), 3);
        } else {
            text.append(Math.floorDiv(millis, 1000));
        }
    }

    private void appendJulianDay(Moment moment) {
        text.append(new RealConversion('g', JULIAN_DAY_DIGITS, false, false, false)
                .magnitude((double) moment.instant / Moment.DAY_MILLIS));
    }

    void appendDate(Moment moment) {
        moment.needDate();
        if (moment.year < 0) {
            text.append('-');
        }
        appendPair(Math.abs(moment.year) / 100);
        appendPair(Math.abs(moment.year) % 100);
        appendMonthAndDay(moment);
    }

    private void appendMonthAndDay(Moment moment) {
        text.append('-');
        appendPair(moment.month).append('-');
        appendPair(moment.day);
    }

    void appendTime(Moment moment, boolean withMillis) {
        moment.needTime();
        appendHourAndMinute(moment);
        text.append(':');
        if (withMillis) {
            appendSeconds(moment.millisOfMinute());
        } else {
            appendPair((int) moment.second);
        }
    }

    private void appendHourAndMinute(Moment moment) {
        appendPair(moment.hour).append(':');
        appendPair(moment.minute);
    }

    private void appendSeconds(int millis) {
        appendPair(millis / 1000).append('.');
        appendPadded(millis % 1000, 3);
    }

    private StringBuilder appendPair(int value) {
        return text.append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
    }

    private void appendSpaced(int value) {
        text.append(value < 10 ? " " : "").append(value);
    }

    /** The width includes any minus sign. */
    private StringBuilder appendPadded(int value, int width) {
        int magnitude = Math.abs(value);
        int zeros = width - 1;
        if (value < 0) {
            text.append('-');
            zeros--;
        }
        for (int rest = magnitude; rest >= 10; rest /= 10) {
            zeros--;
        }
        for (; zeros > 0; zeros--) {
            text.append('0');
        }
        return text.append(magnitude);
    }
}
