package io.tartandb.session.pragma;

import io.tartandb.plan.Lists;
import io.tartandb.session.monitor.Activity;
import io.tartandb.session.monitor.DatabaseMonitor;
import io.tartandb.session.monitor.ShapeTotals;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The PRAGMAs that show what a database's connections are doing and have done. */
final class MonitorPragmas {
    static final String NAMES = "activity reset_statement_statistics statement_statistics";

    private MonitorPragmas() {}

    static @Nullable Pragma find(String name) {
        return switch (name) {
            case "activity" ->
                Pragma.of(
                        "connection is_self thread state statement running_ms is_writer writer_ms snapshot snapshot_ms held_by",
                        Pragma.Argument.NONE,
                        call -> with(call, monitor -> Lists.map(monitor.activity(), each -> rowOf(each, call))));
            case "statement_statistics" ->
                Pragma.of(
                        "shape calls errors total_ms mean_ms max_ms rows changes",
                        Pragma.Argument.NONE,
                        call -> with(call, monitor -> Lists.map(monitor.statistics(), MonitorPragmas::rowOf)));
            case "reset_statement_statistics" ->
                Pragma.of("", Pragma.Argument.NONE, call -> with(call, MonitorPragmas::reset));
            default -> null;
        };
    }

    private static List<Value[]> with(Pragma.Call call, Function<DatabaseMonitor, List<Value[]>> work) {
        Transaction transaction = call.context().readUntracked(call.namespace());
        return transaction == null ? List.of() : work.apply(DatabaseMonitor.of(transaction.store()));
    }

    private static List<Value[]> reset(DatabaseMonitor monitor) {
        monitor.resetStatistics();
        return List.of();
    }

    private static Value[] rowOf(Activity activity, Pragma.Call call) {
        return Pragma.row(
                activity.connection(),
                activity.connection() == call.context().connectionNumber(),
                activity.thread(),
                activity.state(),
                activity.statement(),
                millis(activity.runningMillis()),
                activity.isWriter(),
                millis(activity.writerMillis()),
                activity.snapshot(),
                millis(activity.snapshotMillis()),
                activity.heldBy());
    }

    private static Value[] rowOf(ShapeTotals totals) {
        return Pragma.row(
                totals.shape(),
                totals.calls(),
                totals.errors(),
                millis(totals.totalMillis()),
                millis(totals.meanMillis()),
                millis(totals.maxMillis()),
                totals.rows(),
                totals.changes());
    }

    /** To a tenth of a microsecond. */
    private static Value millis(@Nullable Double millis) {
        return millis == null ? Value.NULL : Value.of(Math.rint(millis * 10_000) / 10_000);
    }
}
