package io.tartandb.exec.batch.join;

import io.tartandb.column.Selections;
import io.tartandb.column.Vector;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.kernel.Kernel;
import io.tartandb.exec.batch.kernel.Selector;
import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.plan.Plan;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The probe side of a hash join: joins each row to those of a {@link JoinTable} that have its key and meet any further
 * condition.
 *
 * <p>Matches are gathered as pairs of positions, a batch of them at a time, so no column is copied. An outer join pairs a
 * row that has no match with the table's row of NULLs. Semi and anti joins only mark the rows that matched.
 */
public final class ProbeStage implements Sink {
    private final Plan.JoinKind kind;
    private final JoinTable table;
    private final KeySet.Prober prober;
    private final Kernel[] probes;
    private final @Nullable Selector condition;
    private final Watchdog watchdog;
    private final Sink next;
    private final Vector[] key;
    private final int[] found = new int[Batch.MAX_ROWS];
    private final int[] numbers = new int[Batch.MAX_ROWS];

    /** Pairs of a row of the batch and a row of the table. */
    private final int[] left = new int[Batch.MAX_ROWS];

    private final int[] right = new int[Batch.MAX_ROWS];
    private int pairs;
    private final int[] passed = new int[Batch.MAX_ROWS];
    private final byte[] matched = new byte[Batch.MAX_ROWS];
    private final Batch output = new Batch();

    public ProbeStage(
            Plan.JoinKind kind,
            JoinTable table,
            Kernel[] probes,
            @Nullable Selector condition,
            Watchdog watchdog,
            Sink next) {
        this.kind = kind;
        this.table = table;
        this.prober = table.keys.prober();
        this.probes = probes;
        this.condition = condition;
        this.watchdog = watchdog;
        this.next = next;
        this.key = new Vector[probes.length];
    }

    @Override
    public void accept(Batch batch) {
        int count = prober.probe(Kernel.evaluateAll(probes, batch, key), batch.size(), found, numbers);
        Arrays.fill(matched, 0, batch.size(), (byte) 0);
        if (kind == Plan.JoinKind.LEFT) {
            pairEveryRow(batch, count);
        } else if (table.unique) {
            System.arraycopy(found, 0, left, 0, count);
            Vector.gather(table.rows, numbers, count, right);
            pairs = count;
        } else {
            for (int i = 0; i < count; i++) {
                pair(batch, found[i], numbers[i]);
            }
        }
        flush(batch);
        if (onlyTests()) {
            int kept = Selections.marked(matched, kind == Plan.JoinKind.SEMI ? 1 : 0, batch.size(), passed);
            if (kept > 0) {
                output.select(batch, passed, kept);
                next.accept(output);
            }
        }
    }

    private boolean onlyTests() {
        return kind == Plan.JoinKind.SEMI || kind == Plan.JoinKind.ANTI;
    }

    /** After its candidates, a row that may have no match is paired with the row of NULLs. */
    private void pairEveryRow(Batch batch, int count) {
        for (int row = 0, i = 0; row < batch.size(); row++) {
            boolean any = i < count && found[i] == row && pair(batch, row, numbers[i++]);
            if (!any || condition != null) {
                add(batch, row, table.nullRow);
            }
        }
    }

    /** Returns whether there are any candidates. */
    private boolean pair(Batch batch, int row, int number) {
        int start = table.starts[number];
        int end = table.starts[number + 1];
        int wanted = onlyTests() && condition == null ? Math.min(end, start + 1) : end;
        for (int i = start; i < wanted && (matched[row] == 0 || !onlyTests()); i++) {
            add(batch, row, table.rows[i]);
        }
        return end > start;
    }

    private void add(Batch batch, int row, int tableRow) {
        left[pairs] = row;
        right[pairs++] = tableRow;
        if (pairs == Batch.MAX_ROWS) {
            watchdog.checkAfter(pairs);
            flush(batch);
        }
    }

    private void flush(Batch batch) {
        int count = condition == null || pairs == 0 ? pairs : keepPassing(batch, condition);
        pairs = 0;
        if (onlyTests()) {
            Selections.mark(left, count, matched);
        } else if (count > 0) {
            next.accept(joined(batch, count));
        }
    }

    private Batch joined(Batch batch, int count) {
        if (table.unique && count == batch.size() && condition == null) {
            output.mirror(batch);
        } else {
            output.select(batch, left, count);
        }
        output.join(table.columns, right);
        return output;
    }

    private int keepPassing(Batch batch, Selector test) {
        int count = test.select(joined(batch, pairs), passed);
        int kept = 0;
        for (int pair = 0, i = 0; pair < pairs; pair++) {
            boolean passes = i < count && passed[i] == pair;
            i += passes ? 1 : 0;
            if (right[pair] == table.nullRow ? matched[left[pair]] == 0 : passes) {
                matched[left[pair]] = 1;
                left[kept] = left[pair];
                right[kept++] = right[pair];
            }
        }
        return kept;
    }
}
