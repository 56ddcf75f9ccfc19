package io.tartandb.session.past;

import io.tartandb.function.date.SystemTime;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises the ways in which other systems write the end of a version that has not ended. */
final class OpenEnds {
    private static final long MICROS_PER_DAY = 86_400_000_000L;

    /** Spellings that the date functions do not read, or that a time zone pushes past the year 9999. */
    private static final Pattern WORDS = Pattern.compile("(?i)infinity|9999[-/]?12[-/]?3[01].*");

    /** The last days of 32-bit Unix time, where MariaDB ends its versions, and of SQL Server's smalldatetime. */
    private static final List<LocalDate> LAST_DAYS = List.of(LocalDate.of(2038, 1, 19), LocalDate.of(2079, 6, 6));

    /** Every end from here on is a placeholder, such as 2106-02-07, 2999-12-31 and 4712-12-31. */
    private static final LocalDate FAR_FUTURE = LocalDate.of(2099, 12, 31);

    private OpenEnds() {}

    /**
     * The time at which a loaded version ends, which for a current one is {@link TimeStamps#END_OF_TIME}. A day's leeway
     * allows for the time zone in which it was written. A time that has come means itself.
     */
    static long micros(Value end, SystemTime reader, long presentMicros) {
        if (end.isNull() || WORDS.matcher(end.asText()).matches()) {
            return TimeStamps.END_OF_TIME;
        }
        long micros = reader.micros(end);
        long day = Math.floorDiv(micros, MICROS_PER_DAY);
        boolean placeholder = day >= FAR_FUTURE.toEpochDay() - 1
                || LAST_DAYS.stream().anyMatch(last -> Math.abs(day - last.toEpochDay()) <= 1);
        return placeholder && micros > presentMicros ? TimeStamps.END_OF_TIME : micros;
    }
}
