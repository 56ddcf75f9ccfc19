package io.tartandb.files.cell;

import io.tartandb.files.text.IsoTimes;
import io.tartandb.files.text.OptionValues;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.format.SignStyle;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The user's description of some dates, in the notation of C's {@code strptime}. A missing day or month is the first. */
public final class DateFormat {
    private final DateTimeFormatter parser;

    public DateFormat(String format) {
        String spelledOut =
                format.replace("%F", "%Y-%m-%d").replace("%T", "%H:%M:%S").replace("%-", "%");
        if (!spelledOut.matches(".*%[Yy].*") || spelledOut.contains("%I") != spelledOut.contains("%p")) {
            throw OptionValues.invalid("--date-format needs a year, as in %d/%m/%Y, and %p goes with %I: " + format);
        }
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        int at = 0;
        while (at < spelledOut.length()) {
            char next = spelledOut.charAt(at++);
            if (next == '%' && at < spelledOut.length()) {
                // Numbers that touch can only be told apart by their widths.
                boolean packed = spelledOut.startsWith("%", at + 1) || (at > 2 && spelledOut.charAt(at - 3) == '%');
                append(spelledOut.charAt(at++), packed, builder);
            } else {
                builder.appendLiteral(next);
            }
        }
        if (!spelledOut.contains("%j")) {
            builder.parseDefaulting(ChronoField.MONTH_OF_YEAR, 1).parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
        }
        if (spelledOut.matches(".*%[HI].*")) {
            builder.parseDefaulting(ChronoField.MINUTE_OF_HOUR, 0);
        }
        parser = builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    }

    private static void append(char letter, boolean packed, DateTimeFormatterBuilder builder) {
        switch (letter) {
            case 'Y' -> builder.appendValue(ChronoField.YEAR, 4);
            case 'y' -> builder.appendValueReduced(ChronoField.YEAR, 2, 2, LocalDates.FIRST_SHORT_YEAR);
            case 'm' -> appendNumber(ChronoField.MONTH_OF_YEAR, 2, packed, builder);
            case 'd', 'e' -> appendNumber(ChronoField.DAY_OF_MONTH, 2, packed, builder);
            case 'j' -> appendNumber(ChronoField.DAY_OF_YEAR, 3, packed, builder);
            case 'H' -> appendNumber(ChronoField.HOUR_OF_DAY, 2, packed, builder);
            case 'I' -> appendNumber(ChronoField.CLOCK_HOUR_OF_AMPM, 2, packed, builder);
            case 'M' -> appendNumber(ChronoField.MINUTE_OF_HOUR, 2, packed, builder);
            case 'S' -> appendNumber(ChronoField.SECOND_OF_MINUTE, 2, packed, builder);
            case 'f' -> builder.appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, false);
            case 'p' -> builder.appendText(ChronoField.AMPM_OF_DAY, TextStyle.SHORT);
            case 'b' -> builder.appendText(ChronoField.MONTH_OF_YEAR, TextStyle.SHORT);
            case 'B' -> builder.appendText(ChronoField.MONTH_OF_YEAR, TextStyle.FULL);
            case 'a' -> builder.appendText(ChronoField.DAY_OF_WEEK, TextStyle.SHORT);
            case 'A' -> builder.appendText(ChronoField.DAY_OF_WEEK, TextStyle.FULL);
            case 'z' -> builder.parseLenient().appendOffset("+HH", "Z").parseStrict();
            case '%' -> builder.appendLiteral('%');
            default -> throw OptionValues.invalid("--date-format does not know %" + letter);
        }
    }

    private static void appendNumber(ChronoField field, int digits, boolean packed, DateTimeFormatterBuilder builder) {
        builder.appendValue(field, packed ? digits : 1, digits, SignStyle.NOT_NEGATIVE);
    }

    /** Null if the text does not fit. */
    public @Nullable String toIso(String text) {
        try {
            TemporalAccessor parsed = parser.parse(text);
            LocalDate date = LocalDate.from(parsed);
            LocalTime time = parsed.query(TemporalQueries.localTime());
            ZoneOffset zone = parsed.query(TemporalQueries.offset());
            return time == null ? date.toString() : IsoTimes.of(date.atTime(time)) + (zone == null ? "" : zone.getId());
        } catch (DateTimeException e) {
            return null;
        }
    }
}
