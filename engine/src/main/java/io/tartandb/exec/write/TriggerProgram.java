package io.tartandb.exec.write;

import io.tartandb.catalog.Table;
import io.tartandb.exec.Condition;
import io.tartandb.exec.ConnectionState;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.SkipRow;
import io.tartandb.exec.Slots;
import io.tartandb.io.LargeStack;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Routine;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Variables;
import io.tartandb.plan.bind.Binder;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A trigger, or the action of a foreign key, ready to fire. It has an instance for each depth that it has reached within itself. */
final class TriggerProgram {
    /** How many triggers may run within one another on one stack. */
    private static final int DEPTH_PER_STACK = 25;

    private final Catalog.Trigger trigger;
    private final Table table;
    private final @Nullable ConflictAction imposed;
    private final Compilation compilation;
    private final String identity;
    private final List<Instance> instances = new ArrayList<>();
    private int running;

    TriggerProgram(Catalog.Trigger trigger, Table table, @Nullable ConflictAction imposed, Compilation compilation) {
        this.trigger = trigger;
        this.table = table;
        this.imposed = imposed;
        this.compilation = compilation;
        this.identity = trigger.namespace().number()
                + trigger.definition().name().name().key();
    }

    void prepare() {
        deeper(false, () -> instances.add(LargeStack.ifRequired(Instance::new)));
    }

    /** Runs the trigger, unless it is running and may not recurse. Returns false if it says to ignore the row. */
    boolean fireUnlessActive(Value[] oldRow, Value[] newRow) {
        if (compilation.execution.settings().recursiveTriggers()) {
            return fire(oldRow, newRow);
        }
        if (!compilation.activeTriggers().add(identity)) {
            return true;
        }
        try {
            return fire(oldRow, newRow);
        } finally {
            compilation.activeTriggers().remove(identity);
        }
    }

    @NotInlined
    boolean fire(Value[] oldRow, Value[] newRow) {
        if (running == instances.size()) {
            prepare();
        }
        ConnectionState connection = compilation.execution.connection();
        long lastInsertRowid = connection.lastInsertRowid;
        long changes = connection.changes;
        Instance instance = instances.get(running++);
        try {
            deeper(instance.tall, () -> instance.run(oldRow, newRow));
            return true;
        } catch (SkipRow ignored) {
            return false;
        } finally {
            running--;
            connection.lastInsertRowid = lastInsertRowid;
            connection.changes = changes;
        }
    }

    private void deeper(boolean tall, Runnable work) {
        if (compilation.depth == Limits.TRIGGER_DEPTH) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many levels of trigger recursion");
        }
        try {
            if (++compilation.depth % DEPTH_PER_STACK == 0 || tall) {
                LargeStack.run(work);
            } else {
                work.run();
            }
        } finally {
            compilation.depth--;
        }
    }

    private final class Instance {
        private final PlanCompiler compiler = compilation.newCompiler();
        private final Slots oldVariables;
        private final Slots newVariables;
        private final Condition condition;
        private final List<Consumer<Value[]>> steps;
        private final Value[] frame;
        private final boolean tall;

        Instance() {
            Variables variables = new Variables();
            Binder binder = new Binder(compilation.catalog, variables);
            Routine routine = binder.trigger(trigger, table, imposed);
            tall = binder.isTall();
            compilation.noteFilesOfTrigger(variables.files());
            oldVariables = Slots.of(routine.oldRow());
            newVariables = Slots.of(routine.newRow());
            condition = compiler.condition(
                    routine.condition() == null
                            ? List.of()
                            : List.of(compilation.optimizer().scalar(routine.condition())));
            steps = Lists.map(
                    routine.steps(),
                    step -> step instanceof StatementPlan.Change change
                            ? write(change, compiler)
                            : query(step, compiler));
            frame = new Value[variables.count()];
        }

        void run(Value[] oldRow, Value[] newRow) {
            compilation.execution.watchdog().tick();
            compiler.beginRun();
            oldVariables.restore(oldRow, 0, frame);
            newVariables.restore(newRow, 0, frame);
            if (condition.holds(frame)) {
                for (Consumer<Value[]> step : steps) {
                    step.accept(frame);
                }
            }
        }
    }

    private Consumer<Value[]> write(StatementPlan.Change change, PlanCompiler compiler) {
        Modification modification = compilation.modification(change, compiler);
        ConnectionState connection = compilation.execution.connection();
        return frame -> {
            Outcome outcome = Outcome.ofTriggerStep();
            modification.run(frame, outcome);
            connection.changes = outcome.changes;
            connection.totalChanges += outcome.changes;
        };
    }

    private Consumer<Value[]> query(StatementPlan select, PlanCompiler compiler) {
        List<Scalar> results = compilation.optimizer().scalars(OutputColumn.values(select.columns()));
        Operator rows = compiler.operator(compilation.optimizer().plan(select.source(), results), results);
        Evaluator[] values = compiler.evaluators(results);
        return frame -> {
            rows.open(frame);
            while (rows.next(frame)) {
                Evaluator.evaluateAll(values, frame);
            }
        };
    }
}
