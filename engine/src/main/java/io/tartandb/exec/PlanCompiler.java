package io.tartandb.exec;

import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.Usage;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles the optimized plans and scalars that share a frame: those of one statement, or of one trigger. */
public final class PlanCompiler {
    private final Execution execution;
    private final OperatorFactory factory;
    private final ScalarCompiler scalars = new ScalarCompiler(this);
    private @Nullable Map<SharedTable, SharedRows> sharedTables;
    private @Nullable IdentityHashMap<Plan, Object> sharedParts;
    private long run;

    public PlanCompiler(Execution execution, OperatorFactory factory) {
        this.execution = execution;
        this.factory = factory;
    }

    /** One for scalars that have no subquery. */
    public static PlanCompiler ofScalars(Execution execution) {
        return new PlanCompiler(execution, (plan, needed, compiler) -> {
            throw new IllegalArgumentException("a subquery is where none can be run");
        });
    }

    public Execution execution() {
        return execution;
    }

    /** Makes all that was compiled here forget what it has computed. Comes before each run. */
    public void beginRun() {
        run++;
    }

    long run() {
        return run;
    }

    @NotInlined
    public Operator operator(Plan plan, BitSet needed) {
        Operator operator = factory.create(plan, needed, this);
        Profile profile = execution.profile();
        return profile == null ? operator : profile.measured(plan, operator);
    }

    /** An operator whose rows the scalars are computed from. */
    public Operator operator(Plan plan, List<? extends Scalar> results) {
        return operator(plan, Usage.of(results).read());
    }

    public Evaluator evaluator(Scalar scalar) {
        return scalars.compile(scalar);
    }

    public Evaluator[] evaluators(List<? extends Scalar> list) {
        Evaluator[] evaluators = new Evaluator[list.size()];
        for (int i = 0; i < evaluators.length; i++) {
            evaluators[i] = scalars.compile(list.get(i));
        }
        return evaluators;
    }

    /** Tests that all of some scalars are true. */
    public Condition condition(List<Scalar> conjuncts) {
        return new ConditionCompiler(this).all(conjuncts);
    }

    /** Something that all the operators of one node share, made when the first asks for it. */
    public <T> T compiledOnce(Plan node, Class<T> type, Supplier<T> compile) {
        if (sharedParts == null) {
            sharedParts = new IdentityHashMap<>();
        }
        if (!sharedParts.containsKey(node)) {
            sharedParts.put(node, compile.get());
        }
        return type.cast(sharedParts.get(node));
    }

    /** The rows of a common table, which all its uses share. */
    public SharedRows rowsOf(SharedTable table) {
        if (sharedTables == null) {
            sharedTables = new HashMap<>();
        }
        SharedRows rows = sharedTables.get(table);
        if (rows == null) {
            rows = new SharedRows(this, table);
            sharedTables.put(table, rows);
        }
        return rows;
    }
}
