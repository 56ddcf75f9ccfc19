package io.tartandb.function.timestamp;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Stability;
import io.tartandb.function.Trait;
import io.tartandb.value.Value;

/** Defines the functions that take timestamps apart, round them, subtract them and move them between zones. */
public final class TimestampFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = """
            century date_diff date_part date_trunc datediff datepart datetrunc day dayname dayofmonth dayofweek \
            dayofyear decade epoch hour isodow isoyear last_day microsecond millennium millisecond minute month \
            monthname quarter second strptime time_bucket timezone try_strptime week weekday weekofyear year yearweek""";

    private TimestampFunctions() {}

    public static ScalarFunction define(String name) {
        return switch (name) {
            case "date_part", "datepart" ->
                describe(2, 2, new TimeFunction(name, 1, 1, arguments -> new Extraction(partIn(arguments))))
                        .withHelp(
                                "part, timestamp",
                                "A part such as `'year'` or `'dow'`, as the function of that name gives it.");
            case "date_trunc", "datetrunc" ->
                describe(2, 2, new TimeFunction(name, 1, 1, arguments -> truncation(partIn(arguments))))
                        .withHelp(
                                "part, timestamp",
                                "The timestamp at the start of the year, month, week, hour or other part.");
            case "date_diff", "datediff" ->
                describe(3, 3, new TimeFunction(name, 1, 2, arguments -> difference(partIn(arguments))))
                        .withHelp(
                                "part, start, end",
                                "How many starts of the part are passed from `start` to `end`. Weeks are whole sevens of days.");
            case "time_bucket" ->
                describe(2, 3, new TimeFunction(name, 1, 1, TimeBucket::new))
                        .withHelp(
                                "width, timestamp[, origin]",
                                "The start of its bucket of a width such as `'15 minutes'`. The origin is a timestamp, or an offset such as `'2 hours'`.");
            case "timezone" ->
                // A zone's rules change with the platform's data, so no index may keep the result.
                describe(
                                2,
                                2,
                                Stability.STATEMENT,
                                new TimeFunction(name, 1, 1, arguments -> new ZoneConversion(arguments[0].asText())))
                        .withHelp(
                                "zone, timestamp",
                                "The local time in a zone of a timestamp that ends in `Z` or an offset. One that does not is read as local, and given in UTC.");
            case "strptime" ->
                describe(2, 2, new TimeFunction(name, 0, 1, arguments -> new TimeFormat(arguments[1].asText(), false)))
                        .withHelp("text, format", "Reads a timestamp by a format of `%` fields.");
            case "try_strptime" ->
                describe(2, 2, new TimeFunction(name, 0, 1, arguments -> new TimeFormat(arguments[1].asText(), true)))
                        .withHelp("text, format", "As `strptime`, but NULL if the text does not fit.");
            case "last_day" -> unary(name, TimestampFunctions::lastDay, "The date on which the month ends.");
            case "dayname" -> unary(name, TimestampFunctions::dayName, "The day of the week, in English.");
            case "monthname" -> unary(name, TimestampFunctions::monthName, "The month, in English.");
            default -> unary(name, new Extraction(DatePart.named(name)), helpOf(DatePart.named(name)));
        };
    }

    private static String helpOf(DatePart part) {
        return switch (part) {
            case MILLENNIUM -> "The millennium. The third starts with 2001.";
            case CENTURY -> "The century. The 21st starts with 2001.";
            case DECADE -> "The year without its last digit.";
            case YEAR -> "The year.";
            case QUARTER -> "The quarter, from 1 to 4.";
            case MONTH -> "The month, from 1 to 12.";
            case WEEK -> "The ISO week, from 1 to 53.";
            case DAY -> "The day of the month.";
            case HOUR -> "The hour, from 0 to 23.";
            case MINUTE -> "The minute of the hour.";
            case SECOND -> "The whole seconds of the minute.";
            case MILLISECOND -> "The whole milliseconds of the minute.";
            case MICROSECOND -> "The microseconds of the minute.";
            case ISO_YEAR -> "The year that the ISO week belongs to.";
            case YEAR_WEEK -> "The ISO year times 100, plus the ISO week.";
            case DAY_OF_WEEK -> "The day of the week, from 0 for Sunday to 6.";
            case ISO_DAY_OF_WEEK -> "The day of the week, from 1 for Monday to 7.";
            case DAY_OF_YEAR -> "The day of the year, from 1 to 366.";
            case JULIAN -> "The Julian day, counted from midnight, as a real.";
            case EPOCH -> "The seconds since 1970 began, as a real.";
        };
    }

    private static ScalarFunction unary(String name, TimeOperation operation, String help) {
        return describe(1, 1, new TimeFunction(name, 0, 1, arguments -> operation))
                .withHelp("timestamp", help);
    }

    private static ScalarFunction describe(int minArguments, int maxArguments, TimeFunction function) {
        return describe(minArguments, maxArguments, Stability.DETERMINISTIC, function);
    }

    private static ScalarFunction describe(
            int minArguments, int maxArguments, Stability stability, TimeFunction function) {
        return new ScalarFunction(function.name, minArguments, maxArguments, stability, function)
                .withKernel(function)
                .with(Trait.EXTENSION | Trait.MAY_FAIL);
    }

    private static DatePart partIn(Value[] arguments) {
        return DatePart.named(arguments[0].asText());
    }

    private static TimeOperation truncation(DatePart part) {
        return (times, results) -> results.addTime(
                part.truncate(times[0].micros),
                times[0].form == Timestamp.Form.DATE ? Timestamp.Form.LOCAL : times[0].form);
    }

    private static TimeOperation difference(DatePart part) {
        return (times, results) -> results.addInteger(part.between(times[0].micros, times[1].micros));
    }

    private static void lastDay(Timestamp[] times, Results results) {
        int nextMonth = Calendar.monthsOf(Calendar.dayOf(times[0].micros)) + 1;
        results.addTime((Calendar.firstDayOf(nextMonth) - 1L) * Calendar.DAY_MICROS, Timestamp.Form.DATE);
    }

    private static void dayName(Timestamp[] times, Results results) {
        results.addName(Calendar.DAY_NAMES.get(Calendar.daysAfterSunday(Calendar.dayOf(times[0].micros))));
    }

    private static void monthName(Timestamp[] times, Results results) {
        results.addName(
                Calendar.MONTH_NAMES.get(Math.floorMod(Calendar.monthsOf(Calendar.dayOf(times[0].micros)), 12)));
    }

    /** Gives a part. One that a clock shows may also be taken from a time of day alone. */
    private record Extraction(DatePart part) implements TimeOperation {
        @Override
        public boolean read(Cursor text, Timestamp time) {
            return IsoText.read(text, time) && (time.form != Timestamp.Form.CLOCK || part.isOfClock());
        }

        @Override
        public void apply(Timestamp[] times, Results results) {
            part.extract(times[0].micros, results);
        }
    }
}
