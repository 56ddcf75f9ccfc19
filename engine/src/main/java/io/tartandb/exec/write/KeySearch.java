package io.tartandb.exec.write;

import io.tartandb.catalog.Reference;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.KeyMatch;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.plan.bind.Binder;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.Function;

/** Looks for the rows at one end of a foreign key that match a row at the other. */
public final class KeySearch {
    private final PlanCompiler compiler;
    private final List<Integer> positions;
    private final List<Variable> key;
    private final int rowidSlot;
    private final Operator rows;
    private final Value[] frame;

    private KeySearch(Function<Binder, KeyMatch> binding, List<Integer> positions, Compilation compilation) {
        Variables variables = new Variables();
        KeyMatch match = binding.apply(new Binder(compilation.catalog, variables));
        this.compiler = compilation.newCompiler();
        this.positions = positions;
        this.key = match.key();
        this.rowidSlot = match.rowid().slot();
        Plan plan = compilation.optimizer().plan(match.rows(), List.of(match.rowid()));
        if (!(plan instanceof Plan.Access)) {
            // It may hash the keys, where a plain access keeps nothing from one search to the next.
            compilation.noteHeld(Usage.of(plan, List.of()));
        }
        this.rows = compiler.operator(plan, List.of(match.rowid()));
        this.frame = new Value[variables.count()];
    }

    public static KeySearch forParents(Namespace namespace, Reference reference, Compilation compilation) {
        return new KeySearch(binder -> binder.parentsOf(namespace, reference), reference.childColumns(), compilation);
    }

    static KeySearch forChildren(Namespace namespace, Reference reference, Compilation compilation) {
        return new KeySearch(binder -> binder.childrenOf(namespace, reference), reference.parentColumns(), compilation);
    }

    /** Comes before the first search of each run, because what a search has hashed does not outlive the run. */
    public void reset() {
        compiler.beginRun();
    }

    /** Whether a child has a whole key, and no parent with it. */
    public boolean isOrphan(Value[] child) {
        return open(child) && !rows.next(frame);
    }

    /** How many children refer to a parent, leaving out the one with a rowid, unless that is NULL. */
    long countChildren(Value[] parent, Value exceptRowid) {
        long count = 0;
        if (open(parent)) {
            while (rows.next(frame)) {
                count += frame[rowidSlot].equals(exceptRowid) ? 0 : 1;
            }
        }
        return count;
    }

    private boolean open(Value[] row) {
        for (int i = 0; i < key.size(); i++) {
            Value value = row[positions.get(i)];
            if (value.isNull()) {
                return false;
            }
            frame[key.get(i).slot()] = value;
        }
        rows.open(frame);
        return true;
    }
}
