package io.tartandb.exec;

import io.tartandb.plan.Lists;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import java.util.List;

/** Tells whether something that was computed earlier, such as a subquery's result, still holds. */
public final class Memo {
    private static final long NEVER = -1;

    private final PlanCompiler unit;
    private final Slots inputs;
    private final Value[] inputValues;
    private final List<Execution.ChangeCount> tables;
    private final boolean neverHolds;
    private long run = NEVER;
    private long changes;

    private Memo(PlanCompiler unit, Usage usage, boolean followsChanges, boolean neverHolds) {
        this.unit = unit;
        this.inputs = Slots.of(usage.free());
        this.inputValues = new Value[inputs.size()];
        this.tables = followsChanges ? changeCountsOf(usage, unit.execution()) : List.of();
        this.neverHolds = neverHolds;
    }

    private static List<Execution.ChangeCount> changeCountsOf(Usage usage, Execution execution) {
        List<Execution.ChangeCount> counts = Lists.map(usage.scans(), scan -> execution.changeCount(scan.table()));
        return usage.readsVirtualTable() ? Lists.concat(counts, List.of(execution.virtualChanges())) : counts;
    }

    /** As in SQLite, a subquery that reads no outer variable is run once, whatever is written afterwards. */
    public static Memo ofSubquery(PlanCompiler unit, Usage usage) {
        boolean correlated = !usage.free().isEmpty();
        return new Memo(unit, usage, correlated, correlated && usage.isVolatile());
    }

    /** For a copy of rows that stands in for reading them again. */
    public static Memo ofCopy(PlanCompiler unit, Usage usage) {
        return new Memo(unit, usage, true, false);
    }

    /** If this returns false, the caller must compute the thing afresh. */
    public boolean stillHolds(Value[] frame) {
        long changesNow = 0;
        for (int i = 0; i < tables.size(); i++) {
            changesNow += tables.get(i).value;
        }
        if (run == unit.run() && changes == changesNow && !neverHolds && inputs.areAsSaved(frame, inputValues)) {
            return true;
        }
        run = unit.run();
        changes = changesNow;
        inputs.save(frame, inputValues, 0);
        return false;
    }
}
