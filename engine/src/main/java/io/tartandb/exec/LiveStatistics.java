package io.tartandb.exec;

import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.page.Page;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Statistics;
import io.tartandb.plan.Usage;
import io.tartandb.table.statistics.Estimates;
import io.tartandb.table.statistics.Sample;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the optimizer from the trees as they are, and can tell later whether the answers have gone stale. */
public final class LiveStatistics implements Statistics {
    /** From this many rows, a scan is worth running over columns. */
    public static final long MIN_COLUMNAR_ROWS = 10_000;

    /** Once so many sampled rows have met the conditions, their share is known to within about a seventh. */
    private static final int ENOUGH_MATCHES = 48;

    /** A prime, so that steps of this size reach each row of a sample once, and any stretch of them is spread over the table. */
    private static final int SAMPLE_STRIDE = 7919;

    private record Size(int namespace, Table table, long rows) {}

    private final Execution execution;
    private final List<Size> sizes = new ArrayList<>(2);
    private long fewestRows = Long.MAX_VALUE;

    LiveStatistics(Execution execution) {
        this.execution = execution;
    }

    /** Whether a table has since grown or shrunk so much that the plan should be made again. */
    public boolean isStale(Transactions transactions) {
        for (int i = 0; i < sizes.size(); i++) {
            Size size = sizes.get(i);
            if (Estimates.differMuch(size.rows, rows(transactions.get(size.namespace), size.table))) {
                return true;
            }
        }
        return false;
    }

    /** How many pages the database may gain or lose without any of those tables changing by more than a quarter. */
    public long slackPages() {
        return fewestRows / Page.SIZE;
    }

    private static long rows(Transaction transaction, Table table) {
        return transaction.store().estimates().rows(transaction.pages(), table);
    }

    @Override
    @NotInlined
    public long rows(Plan.Scan scan) {
        for (Size size : sizes) {
            if (size.table.equals(scan.table())) {
                return size.rows;
            }
        }
        long rows = currentRows(scan);
        sizes.add(new Size(scan.namespace(), scan.table(), rows));
        fewestRows = Math.min(fewestRows, rows);
        return rows;
    }

    @Override
    public double rowsPerKey(Plan.Scan scan, Index index, int termCount) {
        Transaction transaction = execution.transaction(scan.namespace());
        Index sampled = scan.period() == null ? index : presentOf(scan.table(), index);
        return sampled == null
                ? 1
                : transaction.store().estimates().rowsPerKey(transaction.pages(), scan.table(), sampled, termCount);
    }

    /** The table's own index that stands for its history or an index of that, or null for the rowid. */
    private static @Nullable Index presentOf(Table table, Index index) {
        HistoryIndex ofHistory = table.historyIndexOf(index);
        return ofHistory == null ? table.primaryIndex() : ofHistory.source();
    }

    @Override
    public double selectivity(Plan.Scan scan, List<Scalar> conditions) {
        List<Value[]> rows = sample(scan).rows();
        Slots row = Slots.of(scan.row());
        Value[] frame = new Value
                [Math.max(
                        Scalars.slotsOf(scan.row()).length(),
                        Usage.of(conditions).read().length())];
        int matches = 0;
        int tested = 0;
        try {
            Condition condition = PlanCompiler.ofScalars(execution).condition(conditions);
            for (; tested < rows.size() && matches < ENOUGH_MATCHES; tested++) {
                row.restore(rows.get(tested * SAMPLE_STRIDE % rows.size()), 0, frame);
                matches += condition.holds(frame) ? 1 : 0;
            }
        } catch (TartanException perhapsNeverMetWhenRun) {
            return 0.5;
        }
        return Math.max(matches, 0.5) / Math.max(1, tested);
    }

    @Override
    public double distinctValues(Plan.Scan scan, int position) {
        return sample(scan).distinctValues(position);
    }

    private Sample sample(Plan.Scan scan) {
        Transaction transaction = execution.transaction(scan.namespace());
        return transaction.store().estimates().sample(transaction.pages(), scan.table());
    }

    @Override
    public boolean scansByColumn(Plan.Scan scan) {
        return scan.period() == null && scansInBatches(scan);
    }

    @Override
    public boolean scansInBatches(Plan.Scan scan) {
        return switch (execution.settings().columnar()) {
            case ALWAYS -> true;
            case OFF -> false;
            case AUTO -> rows(scan) >= MIN_COLUMNAR_ROWS;
        };
    }

    @Override
    public boolean allowsBatches() {
        return execution.settings().columnar() != Settings.Columnar.OFF;
    }

    @Override
    public boolean forcesBatches() {
        return execution.settings().columnar() == Settings.Columnar.ALWAYS;
    }

    /** The size of a table as it is now, which the running statement may have changed. */
    public long currentRows(Plan.Scan scan) {
        return rows(execution.transaction(scan.namespace()), scan.table());
    }

    @Override
    public boolean caseSensitiveLike() {
        return execution.caseSensitiveLike();
    }
}
