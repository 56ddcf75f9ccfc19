package io.tartandb.session.monitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The timing and the counting, under a clock and a timer that the test moves. */
class SamplingTest {
    private static final long MILLISECOND = 1_000_000;

    private final SimulatedMachine machine = new SimulatedMachine(new SimulatedStorage(Seed.random("sampling")));
    private final DatabaseMonitor database = new DatabaseMonitor("db");
    private final Ticker ticker = new Ticker(machine.platform().scheduler(), this::readClock);
    private final ConnectionMonitor connection =
            new ConnectionMonitor(database, Options.DEFAULTS.with(Option.SLOW_QUERY_MS, "100"), ticker);
    private final Meter meter = new Meter("shape");
    private long nanos;
    private int clockReadings;

    private long readClock() {
        clockReadings++;
        return nanos;
    }

    private void run(Meter statement, int times, long nanosEach) {
        for (int i = 0; i < times; i++) {
            connection.begin(statement);
            nanos += nanosEach;
            assertEquals(0, connection.end(statement, 1, 0, false));
        }
    }

    @Test
    void aQuickStatementSeldomReadsTheClock() {
        run(meter, Meter.RUNS_BEFORE_SAMPLING, 1000);
        clockReadings = 0;
        run(meter, 100 * Meter.SAMPLE_PERIOD, 1000);
        assertEquals(2 * 100, clockReadings);
        assertEquals(List.of(new ShapeTotals("shape", 6200, 0, 6.2, 0.001, 0.001, 6200, 0)), database.statistics());
    }

    @Test
    void everyRunIsTimedIfTheStatementIsSlowOrTheLogsThresholdLow() {
        run(meter, 500, MILLISECOND);
        connection.configure(Options.DEFAULTS.with(Option.SLOW_QUERY_MS, "5"));
        run(new Meter("quick"), 500, 1000);
        assertEquals(2 * 1000, clockReadings);
    }

    @Test
    void aStallInARunThatIsNotTimedIsStillSeen() {
        run(meter, Meter.RUNS_BEFORE_SAMPLING, 1000);
        connection.begin(meter);
        nanos += 10 * MILLISECOND;
        machine.runTimers();
        nanos += 490 * MILLISECOND;
        assertEquals(490.0, database.activity().get(0).runningMillis());
        assertEquals(490 * MILLISECOND, connection.end(meter, 0, 0, false));
    }

    @Test
    void aLateTimerMakesNoRunLookSlow() {
        run(meter, Meter.RUNS_BEFORE_SAMPLING + 1, 1000);
        nanos += 5000 * MILLISECOND;
        connection.begin(meter);
        machine.runTimers();
        nanos += 1000;
        assertEquals(0, connection.end(meter, 0, 0, false));
        assertEquals(0.001, database.statistics().get(0).maxMillis());
    }

    @Test
    void theTableIsBoundedAndKeepsItsTotalsAndItsDearestShapes() {
        run(meter, 1, 50 * MILLISECOND);
        for (String padding : List.of("", " ".repeat(4000))) {
            for (int i = 0; i < 3 * ShapeTable.MAX_SHAPES; i++) {
                run(new Meter(i + padding), 1, 1000);
            }
            assertTrue(database.statistics().size() <= ShapeTable.MAX_SHAPES + 1);
        }
        List<ShapeTotals> totals = database.statistics();
        assertTrue(totals.stream().mapToInt(each -> each.shape().length()).sum() < 300_000);
        assertEquals(6001, totals.stream().mapToLong(ShapeTotals::calls).sum());
        assertEquals(
                List.of("shape", ShapeTable.OTHERS),
                List.of(totals.get(0).shape(), totals.get(1).shape()));
    }
}
