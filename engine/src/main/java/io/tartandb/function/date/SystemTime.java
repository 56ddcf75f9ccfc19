package io.tartandb.function.date;

import io.tartandb.function.CallSite;
import io.tartandb.function.Environment;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.TimeStamps;

/** Reads the time after SYSTEM_TIME: whatever the date functions take, and to the microsecond where they round. */
public final class SystemTime {
    private static final int FRACTION_DIGITS = 6;

    private final MomentReader reader;

    public SystemTime(Environment environment) {
        this.reader = new MomentReader("SYSTEM_TIME", new CallSite(environment, Collation.BINARY, false));
    }

    /** Microseconds since 1970. 'now' is after every commit that can be seen, whatever the clock says. */
    public long micros(Value time) {
        String text = time instanceof TextValue ? time.asText() : "";
        if (Ascii.equalsIgnoreCase(text, "now")) {
            return TimeStamps.END_OF_TIME;
        }
        int point = text.indexOf('.');
        if (point < 3 || text.charAt(point - 3) != ':' || !Ascii.isDigit(TimeText.charAt(text, point + 1))) {
            return wholeMicros(time, time);
        }
        int end = point + 1;
        while (Ascii.isDigit(TimeText.charAt(text, end))) {
            end++;
        }
        String digits = text.substring(point + 1, end) + "0".repeat(FRACTION_DIGITS);
        return wholeMicros(Value.of(text.substring(0, point) + text.substring(end)), time)
                + TimeText.digits(digits, 0, FRACTION_DIGITS, Integer.MAX_VALUE);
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
