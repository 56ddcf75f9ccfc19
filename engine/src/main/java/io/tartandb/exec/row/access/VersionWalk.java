package io.tartandb.exec.row.access;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Table;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.function.date.SystemTime;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.table.history.Period;
import io.tartandb.table.history.RunRange;
import io.tartandb.table.history.VersionReader;
import io.tartandb.tree.VersionedRows;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** A walk over the rows of a history, or over the runs of one of its indexes, that have versions in a scan's period. */
final class VersionWalk {
    /** How many runs with the same terms are put in the order of their rows: for a moment, and for a longer period. */
    private static final int SORTED_AT_MOMENT = 64;

    private static final int SORTED_IN_PERIOD = 4096;

    final IndexWalk walk;
    final VersionReader versions;
    private final Execution execution;
    private final Plan.Scan scan;
    private final VersionedRows rows;
    private final @Nullable RunRange runs;
    private final SystemTime clock;
    private final Evaluator[] times;
    private Period period = Period.ALL;

    /** {@code counts} says that the entries are only to be counted. */
    VersionWalk(Plan.Access access, boolean counts, boolean readsAttributions, PlanCompiler compiler) {
        this.scan = access.scan();
        Table table = scan.table();
        AccessPath.Seek seek = (AccessPath.Seek) access.path();
        HistoryIndex index = table.historyIndexOf(requireNonNull(seek.index()).index());
        this.execution = compiler.execution();
        this.times = compiler.evaluators(requireNonNull(scan.period()).times());
        this.rows = new VersionedRows(table.history().rootPage(), table.rowKey().size());
        this.runs = index == null
                ? null
                : new RunRange(table, index, counts ? 1 : times.length == 1 ? SORTED_AT_MOMENT : SORTED_IN_PERIOD);
        this.walk = IndexWalk.of(scan, seek, runs == null ? rows : runs, compiler);
        this.versions = new VersionReader(table, readsAttributions);
        this.clock = new SystemTime(execution);
    }

    void open(Value[] frame) {
        versions.open(execution.transaction(scan.namespace()).pages());
        if (times.length > 0) {
            long from = clock.micros(times[0].evaluate(frame));
            period = versions.period(from, times.length == 1 ? from : clock.micros(times[1].evaluate(frame)));
        }
        if (runs != null) {
            runs.limit(period);
        }
        walk.open(frame);
    }

    /** Whether each step of the walk is to exactly one version. */
    boolean stepsByVersion() {
        return runs != null && times.length == 1;
    }

    /** The key of the row that the walk is on. */
    KeyWriter row() {
        return runs == null ? rows.row() : runs.row();
    }

    /** Has the reader start on the versions that the walk has come to. */
    void enterRow() {
        versions.enter(row(), runs == null ? period : runs.period());
    }
}
