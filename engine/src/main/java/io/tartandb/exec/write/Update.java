package io.tartandb.exec.write;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** UPDATE. */
final class Update implements Modification {
    private final Destination destination;
    private final RowUpdater updater;
    private final Victims victims;
    private final Slots rowVariables;

    /** The assignments, unless they were computed when the rows were found. */
    private final Evaluator @Nullable [] assignments;

    private final Value[] values;
    private final SortedUpkeep upkeep;

    Update(StatementPlan.Update update, PlanCompiler compiler, Compilation compilation) {
        boolean early = update.joined() || update.target().table().isView();
        this.destination = new Destination(update.target(), compiler, compilation);
        List<Scalar> assigned = destination.betweenWrites(update.assignments().values());
        this.updater = new RowUpdater(
                destination,
                update.assignments().positions(),
                RowUpdater.positionsRead(update.row(), early ? List.of() : assigned),
                update.target().onConflict());
        this.victims = new Victims(update, update.row(), early ? assigned : List.of(), compiler, compilation);
        this.rowVariables = Slots.of(update.row());
        this.assignments = early ? null : compiler.evaluators(assigned);
        this.values = new Value[assigned.size()];
        this.upkeep = early || !Usage.of(assigned).hasSubquery() ? updater.sortedUpkeep() : SortedUpkeep.NONE;
    }

    @Override
    public void run(Value[] frame, Outcome outcome) {
        victims.find(frame);
        destination.open();
        upkeep.run(() -> updateNext(frame, outcome), destination.compilation.execution);
    }

    private boolean updateNext(Value[] frame, Outcome outcome) {
        destination.compilation.betweenRows();
        Value[] victim = victims.next();
        if (victim == null) {
            return false;
        }
        if (destination.table.isView()) {
            updater.updateView(victim, rowVariables.size(), frame, outcome);
            return true;
        }
        Value[] row = updater.load(victim[0].asLong());
        if (row != null && assignments == null) {
            updater.update(victim, 1, frame, outcome);
        } else if (row != null && assignments != null) {
            rowVariables.restore(row, 0, frame);
            updater.update(Evaluator.evaluateAll(assignments, frame, values), 0, frame, outcome);
        }
        return true;
    }

    @Override
    public Plan.Branch source() {
        return victims.query;
    }
}
