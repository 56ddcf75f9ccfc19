package io.tartandb.exec.write;

import io.tartandb.catalog.Reference;
import io.tartandb.catalog.Table;
import io.tartandb.exec.Execution;
import io.tartandb.exec.OperatorFactory;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.plan.bind.Binder;
import io.tartandb.plan.optimize.Optimizer;
import io.tartandb.spi.FileTable;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that is compiled for one statement, the triggers that it may fire included. */
public final class Compilation {
    private record TriggerKey(
            int namespace, String sql, @Nullable ConflictAction imposed) {}

    final Catalog catalog;
    final Execution execution;
    private final OperatorFactory factory;
    private final PlanCompiler ruleCompiler;

    final HeldValues heldValues = new HeldValues();
    private final BitSet written = new BitSet();
    private final Map<TriggerKey, TriggerProgram> triggers = new HashMap<>();
    private final Set<String> activeTriggers = new HashSet<>();
    private List<FileTable> filesOfTriggers = List.of();
    private @Nullable Table dropped;
    private boolean partOfCommand;
    private @Nullable IdentityHashMap<Plan, Double> estimates;

    /** How many triggers are being compiled or run, one within another. */
    int depth;

    /** How many rows break a foreign key that is checked when the statement ends. */
    long violations;

    public Compilation(Catalog catalog, Execution execution, OperatorFactory factory) {
        this.catalog = catalog;
        this.execution = execution;
        this.factory = factory;
        this.ruleCompiler = newCompiler();
    }

    public Catalog catalog() {
        return catalog;
    }

    public Execution execution() {
        return execution;
    }

    public PlanCompiler newCompiler() {
        return new PlanCompiler(execution, factory);
    }

    public Optimizer optimizer() {
        return new Optimizer(execution.statistics(), estimates);
    }

    /** Has the optimizer note, from now on, how many rows it expects of each node. */
    public IdentityHashMap<Plan, Double> recordEstimates() {
        estimates = new IdentityHashMap<>();
        return estimates;
    }

    /** The namespaces that the statement may write to. */
    public BitSet written() {
        return written;
    }

    void noteFilesOfTrigger(List<FileTable> files) {
        filesOfTriggers = files.isEmpty() ? filesOfTriggers : Lists.concat(filesOfTriggers, files);
    }

    /** Whether the data files that its triggers read are as they were when those were compiled. */
    public boolean areFilesOfTriggersCurrent() {
        for (int i = 0; i < filesOfTriggers.size(); i++) {
            if (!filesOfTriggers.get(i).isCurrent()) {
                return false;
            }
        }
        return true;
    }

    /** Says that the statement empties a table that is about to be dropped, so that none of its triggers fires. */
    public void setDropped(Table table) {
        dropped = table;
    }

    /** Says that the user did not write the statement: a command such as ANALYZE runs it. */
    public void setPartOfCommand() {
        partOfCommand = true;
    }

    /** Whether listeners hear of the rows that it changes. Of commands, only DROP TABLE tells them, for its foreign keys. */
    boolean isObserved() {
        return !partOfCommand || dropped != null;
    }

    boolean isDropped(Table table) {
        return table.equals(dropped);
    }

    /** A table's own expressions, compiled. */
    public RowRules rulesOf(Table table) {
        return new RowRules(table, Binder.rulesOf(catalog, table), ruleCompiler);
    }

    /** Compiles a write, whose frame the compiler's other operators share. */
    public Modification modification(StatementPlan.Change change, PlanCompiler compiler) {
        written.set(change.target().namespace().number());
        if (change.target().virtual() != null) {
            return new VirtualWrite(change, compiler, this);
        }
        if (change instanceof StatementPlan.Insert insert) {
            return new Insertion(insert, compiler, this);
        }
        return change instanceof StatementPlan.Update update
                ? new Update(update, compiler, this)
                : new Deletion((StatementPlan.Delete) change, compiler, this);
    }

    /** Runs the statement itself, and then checks the foreign keys that are not deferred. */
    public void run(Modification modification, Value[] frame, Outcome outcome) {
        ruleCompiler.beginRun();
        violations = 0;
        try {
            modification.run(frame, outcome);
        } catch (TartanException e) {
            if (execution.onFailure() == ConflictAction.FAIL) {
                finish();
            }
            throw e;
        }
        finish();
    }

    /** Notes that what a query reads may be kept from one row of the statement to the next. */
    void noteHeld(Usage query) {
        for (int i = 0; depth == 0 && i < query.scans().size(); i++) {
            heldValues.noteHeld(query.scans().get(i).table());
        }
    }

    /** Comes before each row that a write takes from its source. */
    void betweenRows() {
        if (depth == 0 && !heldValues.mayBeReplaced()) {
            execution.transactions().freeRetiredPages();
        }
    }

    private void finish() {
        if (violations > 0) {
            throw execution.fail(ConflictAction.ABORT, ErrorCode.CONSTRAINT_FOREIGN_KEY, Reference.FAILED);
        }
        execution.transactions().endStatement();
    }

    /** Each trigger is compiled once, and at once, so that its errors and the namespaces that it writes are known. */
    TriggerProgram program(Catalog.Trigger trigger, Table table, @Nullable ConflictAction imposed) {
        TriggerKey key = new TriggerKey(
                trigger.namespace().number(), trigger.definition().sql(), imposed);
        TriggerProgram program = triggers.get(key);
        if (program == null) {
            program = new TriggerProgram(trigger, table, imposed, this);
            triggers.put(key, program);
            program.prepare();
        }
        return program;
    }

    /** The triggers that are running, each as its namespace's number and its name. */
    Set<String> activeTriggers() {
        return activeTriggers;
    }
}
