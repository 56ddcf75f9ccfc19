package io.tartandb.function.date;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.Seed;
import io.tartandb.function.Calls;
import io.tartandb.function.Oracle;
import io.tartandb.function.Samples;
import io.tartandb.function.ScalarFunction;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.sql.SQLException;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DateFunctionsTest {
    private static final String[] DAMAGE = {"0", "9", "-", ":", " ", ".", "T", "+", "e", "s", "\0"};

    private final Calls calls = new Calls();

    private static String pair(Samples samples, int bound) {
        return "%02d".formatted(samples.below(bound));
    }

    private static String clock(Samples samples) {
        String seconds = samples.pick("", ":" + pair(samples, 60), ":59.9999", ":07." + samples.below(100_000));
        return (samples.oneIn(20) ? "24:00" : pair(samples, 25) + ":" + pair(samples, 60)) + seconds;
    }

    private static Value time(Samples samples) {
        String year = samples.pick(
                "2024", "2023", "1900", "2000", "1969", "0000", "-0044", "9999", "19" + pair(samples, 100));
        String date = year + "-" + "%02d".formatted(1 + samples.below(12)) + "-"
                + samples.pick("01", "28", "29", "30", "31", pair(samples, 32));
        String clock = clock(samples) + samples.pick("", "", "", "Z", " +05:30", "-14:00 ", "+00:00");
        if (date.endsWith("12-31")) {
            // SQLite takes midnight at the end of a negative year into the year before.
            clock = clock.replaceFirst("^24", "23");
        }
        String text = samples.pick(date, date, clock, date + " " + clock, date + "T" + clock);
        return switch (samples.below(12)) {
            case 0 -> samples.any();
            case 1 -> Value.of(samples.below(537_348_500) / 100.0);
            case 2 -> Value.of(samples.below(Integer.MAX_VALUE) - 100_000_000.5);
            case 3 -> Value.of(samples.damage(text, DAMAGE));
            default -> Value.of(text);
        };
    }

    private static Value modifier(Samples samples) {
        String sign = samples.pick("+", "-", "");
        String text = switch (samples.below(8)) {
            case 0, 1, 2 ->
                sign
                        + samples.pick("1", "2", "13", "0.5", "1.75", "400", "1e3", "1e11", "0")
                        + samples.pick(" second", " minutes", " hour", " days", " month", "  MONTHS", " years");
            case 3 -> samples.pick("start", "end") + " of " + samples.pick("day", "month", "Year");
            case 4 -> "weekday " + sign + samples.below(8);
            case 5 ->
                sign + samples.pick("", "0001-" + pair(samples, 13) + "-" + pair(samples, 32) + " ") + clock(samples);
            case 6 -> sign + samples.pick("0000-", "00100-") + pair(samples, 13) + "-" + pair(samples, 32);
            default -> samples.pick("auto", "unixepoch", "julianday", "floor", "floor", "ceiling", "subsec");
        };
        return samples.oneIn(40) ? samples.any() : Value.of(samples.oneIn(15) ? samples.damage(text, DAMAGE) : text);
    }

    private static Value[] arguments(Samples samples, Value... leading) {
        return Stream.concat(Stream.of(leading), Stream.of(samples.several(0, 3, () -> modifier(samples))))
                .toArray(Value[]::new);
    }

    @Test
    void timesAndModifiersAgree() throws SQLException {
        Samples samples = new Samples("dates");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(20_000); i++) {
                String name = samples.pick("date", "time", "datetime", "datetime", "julianday", "unixepoch");
                oracle.call(name, arguments(samples, time(samples)));
            }
        }
    }

    @Test
    void formatsAgree() throws SQLException {
        Samples samples = new Samples("formats");
        String[] pieces =
                "%d %e %f %F %G %g %H %I %j %J %k %l %m %M %p %P %R %s %S %T %u %U %V %w %W %Y %% é % %x".split(" ");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(10_000); i++) {
                oracle.call(
                        "strftime",
                        arguments(samples, samples.mostly(Value.of(samples.join(4, pieces))), time(samples)));
            }
        }
    }

    @Test
    void differencesAgree() throws SQLException {
        Samples samples = new Samples("differences");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(5000); i++) {
                oracle.call("timediff", time(samples), time(samples));
            }
        }
    }

    @Test
    void nowComesFromTheStatementAndIsRefusedInASchema() {
        assertEquals(Value.of("2024-02-29 13:14:15"), calls.scalar("current_timestamp"));
        assertEquals(Value.of("2024-02-29"), calls.scalar("date"));
        assertEquals(Value.of("13:14:15.678"), calls.onText("time", "subsec"));
        assertEquals(Value.of("2025-02-28"), calls.onText("date", "NOW", "+1 year", "floor"));
        ScalarFunction.Body indexed = calls.body("date", 1, Collation.BINARY, true);
        assertEquals(Value.of("2020-01-02"), indexed.apply(new Value[] {Value.of("2020-01-02")}));
        assertThrows(TartanException.class, () -> indexed.apply(new Value[] {Value.of("now")}));
        assertThrows(TartanException.class, () -> indexed.apply(new Value[] {Value.of(1), Value.of("localtime")}));
    }

    @Test
    void localTimeFollowsTheDefaultZone() {
        TimeZone original = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
        try {
            assertEquals(Value.of("2024-01-15 07:00:00"), calls.onText("datetime", "2024-01-15 12:00", "localtime"));
            assertEquals(Value.of("1800-07-15 08:00:00"), calls.onText("datetime", "1800-07-15 12:00", "localtime"));
            assertEquals(Value.of("2024-03-10 07:30:00"), calls.onText("datetime", "2024-03-10 03:30", "utc", "utc"));
            assertEquals(Value.of("2024-07-15 12:00:00"), calls.onText("datetime", "2024-07-15 12:00Z", "utc"));
        } finally {
            TimeZone.setDefault(original);
        }
    }
}
