package io.tartandb.files.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates and times as text in the one spelling that SQL's date functions give, and back. */
public final class IsoTimes {
    public static final long NANOS_PER_SECOND = 1_000_000_000;
    public static final long SECONDS_PER_DAY = 86_400;

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,6})?)?");
    private static final int DATE_LENGTH = 10;

    private IsoTimes() {}

    /** {@code 14:05:00}, with as many digits of a fraction as it needs. */
    public static String of(LocalTime time) {
        String text = time.toString();
        if (time.getNano() == 0) {
            return time.getSecond() == 0 ? text + ":00" : text;
        }
        int end = text.length();
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, end);
    }

    public static String of(LocalDateTime moment) {
        return moment.toLocalDate() + " " + of(moment.toLocalTime());
    }

    public static @Nullable LocalDate date(String text) {
        try {
            return DATE.matcher(text).matches() ? LocalDate.parse(text) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A time to the microsecond at most. */
    public static @Nullable LocalTime time(String text) {
        try {
            return TIME.matcher(text).matches() ? LocalTime.parse(text) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A date, perhaps with a time, and with no zone. */
    public static @Nullable LocalDateTime moment(String text) {
        LocalDate date = date(text.substring(0, Math.min(DATE_LENGTH, text.length())));
        if (date == null || text.length() == DATE_LENGTH) {
            return date == null ? null : date.atStartOfDay();
        }
        LocalTime time = " T".indexOf(text.charAt(DATE_LENGTH)) < 0 ? null : time(text.substring(DATE_LENGTH + 1));
        return time == null ? null : date.atTime(time);
    }
}
