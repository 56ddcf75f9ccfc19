package io.tartandb.function.date;

import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarFunction.Stability;
import io.tartandb.function.SqlFunction;
import io.tartandb.value.Value;
import io.tartandb.value.text.Characters;
import java.util.function.Function;

/** Defines the date and time functions. Each gives NULL for anything that it cannot read. */
public final class DateFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES =
            "current_date current_time current_timestamp date datetime julianday strftime time timediff unixepoch";

    private DateFunctions() {}

    private interface Output {
        Value write(MomentWriter writer, Moment moment);
    }

    public static ScalarFunction define(String name) {
        return switch (name) {
            case "date" ->
                general(name, site -> body(name, site, MomentWriter::date))
                        .withHelp("[time, modifier, ...]", "The day, as `YYYY-MM-DD`.");
            case "time" ->
                general(name, site -> body(name, site, MomentWriter::time))
                        .withHelp("[time, modifier, ...]", "The time of day, as `HH:MM:SS`.");
            case "datetime" ->
                general(name, site -> body(name, site, MomentWriter::dateTime))
                        .withHelp("[time, modifier, ...]", "The day and time, as `YYYY-MM-DD HH:MM:SS`.");
            case "julianday" ->
                general(name, site -> body(name, site, (writer, moment) -> julianDay(moment)))
                        .withHelp("[time, modifier, ...]", "The time as a Julian day number, with a fraction.");
            case "unixepoch" ->
                general(name, site -> body(name, site, (writer, moment) -> unixTime(moment)))
                        .withHelp("[time, modifier, ...]", "The time in seconds since 1970 began in UTC.");
            case "strftime" ->
                general(name, site -> formatter(new MomentReader(name, site)))
                        .withHelp("format[, time, modifier, ...]", "Fills the `%` fields of a format from a time.");
            case "timediff" ->
                new ScalarFunction(name, 2, 2, Stability.DETERMINISTIC, site -> difference(name, site))
                        .withHelp("a, b", "The span from `b` to `a`, as a modifier in years, months, days and time.");
            case "current_date" ->
                current(name, MomentWriter::date).withHelp("", "Today in UTC. It is written without parentheses.");
            case "current_time" ->
                current(name, MomentWriter::time)
                        .withHelp("", "The time of day in UTC. It is written without parentheses.");
            case "current_timestamp" ->
                current(name, MomentWriter::dateTime)
                        .withHelp("", "The day and time in UTC. It is written without parentheses.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static ScalarFunction general(String name, Function<CallSite, Body> factory) {
        ScalarFunction function = new ScalarFunction(name, 0, SqlFunction.UNLIMITED, Stability.DETERMINISTIC, factory);
        return function.withKernel(new DateKernel(function));
    }

    private static ScalarFunction current(String name, Output output) {
        return new ScalarFunction(name, 0, 0, Stability.STATEMENT, site -> body(name, site, output));
    }

    private static Body body(String name, CallSite site, Output output) {
        MomentReader reader = new MomentReader(name, site);
        MomentWriter writer = new MomentWriter();
        return arguments -> {
            Moment moment = reader.read(arguments, 0, arguments.length);
            return moment == null ? Value.NULL : output.write(writer, moment);
        };
    }

    private static Value julianDay(Moment moment) {
        return Value.of(moment.fractionalJulianDay());
    }

    private static Value unixTime(Moment moment) {
        return moment.showsMillis ? Value.of(moment.fractionalUnixSeconds()) : Value.of(moment.unixSeconds());
    }

    private static Body formatter(MomentReader reader) {
        MomentWriter writer = new MomentWriter();
        return arguments -> {
            Moment moment =
                    arguments.length == 0 || arguments[0].isNull() ? null : reader.read(arguments, 1, arguments.length);
            return moment == null ? Value.NULL : writer.format(Characters.beforeNul(arguments[0].asText()), moment);
        };
    }

    private static Body difference(String name, CallSite site) {
        MomentReader targets = new MomentReader(name, site);
        MomentReader origins = new MomentReader(name, site);
        MomentWriter writer = new MomentWriter();
        return arguments -> {
            Moment target = targets.read(arguments, 0, 1);
            Moment origin = target == null ? null : origins.read(arguments, 1, 2);
            return target == null || origin == null ? Value.NULL : difference(target, origin, writer);
        };
    }

    /** The most whole months that take the origin towards the target without passing it, and the time then left. */
    private static Value difference(Moment target, Moment origin, MomentWriter writer) {
        target.needFields();
        origin.needFields();
        int sign = target.instant >= origin.instant ? 1 : -1;
        int months = (target.year - origin.year) * 12 + target.month - origin.month;
        if (months != 0) {
            origin.shiftMonths(months);
            origin.needInstant();
        }
        while (sign * (target.instant - origin.instant) < 0 && !origin.failed) {
            months -= sign;
            origin.shiftMonths(-sign);
            origin.needInstant();
        }
        return origin.failed
                ? Value.NULL
                : writer.difference(sign, sign * months, sign * (target.instant - origin.instant));
    }
}
