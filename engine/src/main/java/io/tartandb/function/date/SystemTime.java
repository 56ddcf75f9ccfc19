package io.tartandb.function.date;

import io.tartandb.function.CallSite;
import io.tartandb.function.Environment;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.Trait;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.TimeStamps;

/** Reads the time after SYSTEM_TIME: whatever the date functions take, and to the microsecond where they round. */
public final class SystemTime {
    private static final int FRACTION_DIGITS = 6;

    /** A number from here on is past the Julian day of the year 10000, and counts seconds since 1970, or from the next on milliseconds. */
    private static final double MIN_SECONDS = 5_373_484.5;

    private static final double MIN_MILLIS = 1e11;

    /** A smaller number, such as a year, is compared as text. */
    private static final double MIN_JULIAN_DAY = 1e6;

    private static final int DATE_LENGTH = "0000-00-00".length();

    private final MomentReader reader;

    public SystemTime(Environment environment) {
        this.reader = new MomentReader("SYSTEM_TIME", new CallSite(environment, Collation.BINARY, false));
    }

    /** Microseconds since 1970. 'now' is after every commit that can be seen, whatever the clock says. */
    public long micros(Value time) {
        if (Numbers.isNumber(time)
                && time.asDouble() >= MIN_SECONDS
                && time.asDouble() * 1000 <= TimeStamps.END_OF_TIME) {
            return time.asDouble() >= MIN_MILLIS ? time.asLong() * 1000 : Math.round(time.asDouble() * 1_000_000);
        }
        String text = time instanceof TextValue ? withoutZoneName(time.asText()) : "";
        long stamp = TimeStamps.parse(text);
        if (stamp != TimeStamps.NOT_A_STAMP) {
            return stamp;
        }
        if (Ascii.equalsIgnoreCase(text, "now")) {
            return TimeStamps.END_OF_TIME;
        }
        int point = text.indexOf('.');
        if (point < 3 || text.charAt(point - 3) != ':' || !Ascii.isDigit(TimeText.charAt(text, point + 1))) {
            return wholeMicros(time instanceof TextValue ? Value.of(text) : time, time);
        }
        int end = point + 1;
        while (Ascii.isDigit(TimeText.charAt(text, end))) {
            end++;
        }
        String digits = text.substring(point + 1, end) + "0".repeat(FRACTION_DIGITS);
        return wholeMicros(Value.of(text.substring(0, point) + text.substring(end)), time)
                + TimeText.digits(digits, 0, FRACTION_DIGITS, Integer.MAX_VALUE);
    }

    /** Java writes the name of a zone after its offset, which says all that is needed. */
    private static String withoutZoneName(String text) {
        return text.endsWith("]") && text.indexOf('[') > 0 ? text.substring(0, text.indexOf('[')) : text;
    }

    /** A time as text that compares rightly with {@code row_start}. What is no time, such as '2026-01', is compared as it is. */
    public Value comparable(Value time) {
        String text = time instanceof TextValue ? time.asText() : "";
        boolean isDate = text.length() >= DATE_LENGTH && text.charAt(4) == '-';
        boolean isTime = isDate || (Numbers.isNumber(time) && time.asDouble() >= MIN_JULIAN_DAY);
        if (!isTime || TimeStamps.parse(text) != TimeStamps.NOT_A_STAMP) {
            return Affinity.TEXT.apply(time);
        }
        try {
            return Value.of(TimeStamps.toText(micros(time)) + finerDigits(text));
        } catch (TartanException notATime) {
            return Affinity.TEXT.apply(time);
        }
    }

    /** The digits of a second after the sixth, less any zeros at their end. */
    private static String finerDigits(String text) {
        int start = text.indexOf('.') + 1;
        int end = start;
        while (start > 0 && Ascii.isDigit(TimeText.charAt(text, end))) {
            end++;
        }
        while (end > start && text.charAt(end - 1) == '0') {
            end--;
        }
        return end > start + FRACTION_DIGITS ? text.substring(start + FRACTION_DIGITS, end) : "";
    }

    /**
     * The function that makes its argument a system time.
     *
     * @param parameter the argument's number if it is a parameter, which may have been bound to an instant; otherwise 0
     * @param compared whether to make it {@link #comparable}
     */
    public static ScalarFunction conversion(int parameter, boolean compared) {
        return new ScalarFunction("system_time", 1, 1, ScalarFunction.Stability.STATEMENT, site -> {
                    SystemTime times = new SystemTime(site.environment());
                    return arguments -> {
                        Value instant =
                                parameter == 0 ? null : site.environment().instantOf(parameter);
                        Value time = instant == null ? arguments[0] : instant;
                        return compared ? times.comparable(time) : time;
                    };
                })
                .with(Trait.BUILT_IN);
    }

    private long wholeMicros(Value time, Value written) {
        Moment moment = time.isNull() ? null : reader.read(new Value[] {time}, 0, 1);
        if (moment == null) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "not a time: " + (written.isNull() ? "NULL" : written.asText())
                            + " (SYSTEM_TIME takes what the date functions take, such as '2026-01-31 09:30:00')");
        }
        return (moment.instant - Moment.UNIX_EPOCH) * 1000;
    }
}
