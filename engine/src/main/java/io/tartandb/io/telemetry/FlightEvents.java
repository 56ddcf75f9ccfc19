package io.tartandb.io.telemetry;

import jdk.jfr.Category;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.Threshold;
import org.jspecify.annotations.Nullable;

/** Flight Recorder's events. Loading one is slow, so none is touched until something else has started the recorder. */
@SuppressWarnings("UnusedVariable") // The recorder reads the fields.
final class FlightEvents {
    private FlightEvents() {}

    static @Nullable StatementTrace beginStatement() {
        return FlightRecorder.isInitialized() ? StatementEvent.beginIfEnabled() : null;
    }

    static @Nullable WaitTrace beginWait() {
        return FlightRecorder.isInitialized() ? WriterWaitEvent.beginIfEnabled() : null;
    }

    @Name("io.tartandb.Statement")
    @Label("Statement")
    @Category("Tartan")
    @Threshold("20 ms")
    private static final class StatementEvent extends Event implements StatementTrace {
        private @Nullable String database;
        private long connection;
        private @Nullable String shape;
        private long rows;
        private long changes;
        private boolean failed;

        static @Nullable StatementTrace beginIfEnabled() {
            if (!new StatementEvent().isEnabled()) {
                return null;
            }
            StatementEvent event = new StatementEvent();
            event.begin();
            return event;
        }

        @Override
        public void finish(String name, long number, String text, long given, long changed, boolean hasFailed) {
            database = name;
            connection = number;
            shape = text;
            rows = given;
            changes = changed;
            failed = hasFailed;
            commit();
        }
    }

    @Name("io.tartandb.WriterWait")
    @Label("Wait for the Writer's Turn")
    @Category("Tartan")
    @Threshold("20 ms")
    private static final class WriterWaitEvent extends Event implements WaitTrace {
        private @Nullable String database;
        private long connection;
        private @Nullable String behind;
        private boolean gotTurn;

        static @Nullable WaitTrace beginIfEnabled() {
            if (!new WriterWaitEvent().isEnabled()) {
                return null;
            }
            WriterWaitEvent event = new WriterWaitEvent();
            event.begin();
            return event;
        }

        @Override
        public void finish(String name, long number, @Nullable String ahead, boolean succeeded) {
            database = name;
            connection = number;
            behind = ahead;
            gotTurn = succeeded;
            commit();
        }
    }
}
