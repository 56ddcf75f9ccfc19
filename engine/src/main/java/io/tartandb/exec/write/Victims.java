package io.tartandb.exec.write;

import io.tartandb.catalog.Table;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows that an UPDATE or DELETE is to change, all found before the first is touched. */
final class Victims {
    final Plan.Branch query;

    private final Operator source;
    private final Evaluator[] values;
    private final boolean byRowid;
    private final Sorter sorter;
    private Value @Nullable [] ahead;

    /**
     * Each row starts with the rowid, or for a view with all of its row, and goes on with some more values.
     * They come in the order of the rowids, where a row that a join finds twice comes once.
     */
    Victims(
            StatementPlan.Change change,
            List<Variable> row,
            List<Scalar> more,
            PlanCompiler compiler,
            Compilation compilation) {
        Table table = change.target().table();
        Variable rowid = row.get(table.rowidPosition());
        List<Scalar> kept = Lists.concat(table.isView() ? row : List.of(rowid), more);
        this.query = new Plan.Branch(compilation.optimizer().plan(change.source(), kept), kept);
        if (kept.size() > 1) {
            compilation.noteHeld(Usage.of(query.plan(), kept));
        }
        this.source = compiler.operator(query.plan(), kept);
        this.values = compiler.evaluators(kept);
        this.byRowid = !table.isView() && (!table.withoutRowid() || !more.isEmpty());
        this.sorter = compilation.execution.newSorter(
                byRowid ? List.of(SortKey.ascending(rowid, Collation.BINARY)) : List.of());
    }

    void find(Value[] frame) {
        sorter.clear();
        source.open(frame);
        while (source.next(frame)) {
            sorter.add(Evaluator.evaluateAll(values, frame));
        }
        sorter.sort();
        ahead = sorter.next();
    }

    Value @Nullable [] next() {
        Value[] row = ahead;
        if (row != null) {
            for (ahead = sorter.next(); byRowid && ahead != null && ahead[0].equals(row[0]); ahead = sorter.next()) {
                row = ahead;
            }
        }
        return row;
    }
}
