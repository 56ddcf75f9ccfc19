package io.tartandb.exec.write;

import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Plan;
import io.tartandb.plan.StatementPlan;
import io.tartandb.table.TableWriter;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.Consumer;

/** DELETE. */
final class Deletion implements Modification {
    private final Destination destination;
    private final RowDeleter deleter;
    private final Victims victims;
    private final boolean emptiesTable;
    private final SortedUpkeep upkeep;

    Deletion(StatementPlan.Delete delete, PlanCompiler compiler, Compilation compilation) {
        this.destination = new Destination(delete.target(), compiler, compilation);
        this.deleter = new RowDeleter(destination, true, null);
        this.victims = new Victims(delete, delete.row(), List.of(), compiler, compilation);
        this.emptiesTable =
                delete.source() instanceof Plan.Scan && destination.isSimple() && !destination.table.isTracked();
        this.upkeep = destination.sortedUpkeep(destination.indexes, false);
    }

    @Override
    public void run(Value[] frame, Outcome outcome) {
        if (emptiesTable) {
            destination.open();
            destination.noteChange();
            outcome.changes += TableWriter.clear(destination.transaction(), destination.table);
            return;
        }
        victims.find(frame);
        destination.open();
        Consumer<Value[]> report = row -> destination.report(row, frame, outcome);
        upkeep.run(() -> deleteNext(report), destination.compilation.execution);
    }

    private boolean deleteNext(Consumer<Value[]> report) {
        destination.compilation.betweenRows();
        Value[] victim = victims.next();
        if (victim == null) {
            return false;
        }
        if (!destination.table.isView()) {
            deleter.delete(victim[0].asLong(), report);
        } else if (deleter.triggers().fireBefore(victim, victim)) {
            report.accept(victim);
        }
        return true;
    }

    @Override
    public Plan.Branch source() {
        return victims.query;
    }
}
