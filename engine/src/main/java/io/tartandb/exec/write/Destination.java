package io.tartandb.exec.write;

import io.tartandb.catalog.Table;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.RowObserver;
import io.tartandb.exec.Slots;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.TableWriter;
import io.tartandb.table.Tracker;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.history.HistoryWriter;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table or view that a statement writes, with what all its kinds of change share. */
final class Destination {
    final StatementPlan.Target target;
    final Table table;
    final RowRules rules;
    final Compilation compilation;
    final List<IndexWriter> indexes;
    private final Execution execution;
    private final Execution.ChangeCount changeCount;
    private final List<TableWriter> writers = new ArrayList<>(1);
    private final List<ForeignKeys> foreignKeys = new ArrayList<>(1);
    private final Slots returnedVariables;
    private final Evaluator[] returning;
    private boolean hasEffects;

    /** Whether the change to a row may set off something that looks at the table. */
    private boolean mayReadTable;

    Destination(StatementPlan.Target target, PlanCompiler compiler, Compilation compilation) {
        this.target = target;
        this.table = target.table();
        this.rules = compilation.rulesOf(table);
        this.compilation = compilation;
        this.indexes = rules.indexWriters();
        this.execution = compilation.execution;
        this.changeCount = execution.changeCount(table);
        execution.noteUse(table);
        this.returnedVariables = Slots.of(target.returned());
        this.returning = compiler.evaluators(betweenWrites(OutputColumn.values(target.returning())));
        compilation.heldValues.noteWritten(table);
        if (returning.length > 0) {
            compilation.heldValues.noteHeld(table);
        }
        this.hasEffects = returning.length > 0 || table.hasChangeFeed();
        this.mayReadTable = returning.length > 0;
    }

    /** Optimizes scalars that are computed for each row. A subquery keeps its result, and the values of the row that it was run for. */
    List<Scalar> betweenWrites(List<Scalar> scalars) {
        List<Scalar> optimized = compilation.optimizer().betweenWrites().scalars(scalars);
        Usage usage = Usage.of(optimized);
        if (usage.hasSubquery() && compilation.depth == 0) {
            compilation.heldValues.noteHeld(table);
            compilation.noteHeld(usage);
        }
        return optimized;
    }

    /** A writer that keeps some of the indexes in step. */
    TableWriter writer(List<IndexWriter> maintained) {
        writers.add(new TableWriter(table, maintained, trackersOf(table)));
        return writers.get(writers.size() - 1);
    }

    /**
     * Has a writer decode only some positions and those that its indexes read, if nothing else looks at its rows. All that the
     * writer's change can set off must have been compiled.
     */
    void decodeOnly(TableWriter writer, List<IndexWriter> maintained, BitSet positions) {
        if (isSimple() && !table.isTracked()) {
            for (IndexWriter index : maintained) {
                positions.or(rules.inputsOfIndex(indexes.indexOf(index)));
            }
            writer.decodeOnly(positions);
        }
    }

    /** What keeps some indexes in step with many rows. All that the statement's change can set off must have been compiled. */
    SortedUpkeep sortedUpkeep(List<IndexWriter> maintained, boolean writesRows) {
        // A second writer deletes or updates the rows that are in the way, which this statement may have written.
        return mayReadTable || writers.size() > 1
                ? SortedUpkeep.NONE
                : SortedUpkeep.of(maintained, writesRows, execution);
    }

    Triggers triggers(Definition.Event event, List<Integer> assigned, @Nullable ConflictAction imposed) {
        int usesBefore = uses();
        Triggers triggers = Triggers.of(target, event, assigned, imposed, compilation);
        hasEffects |= !triggers.isEmpty();
        mayReadTable |= !triggers.isEmpty() && mayUseTable(usesBefore);
        return triggers;
    }

    ForeignKeys foreignKeys(Definition.Event event, BitSet affected) {
        return foreignKeys(event, affected, false);
    }

    /** {@code loneRow} says that the statement adds one row and fires no trigger. */
    ForeignKeys foreignKeys(Definition.Event event, BitSet affected, boolean loneRow) {
        int usesBefore = uses();
        ForeignKeys keys = new ForeignKeys(target, event, affected, loneRow && compilation.depth == 0, compilation);
        if (!keys.isEmpty()) {
            foreignKeys.add(keys);
            hasEffects = true;
            mayReadTable |= mayUseTable(usesBefore);
        }
        return keys;
    }

    /** Whether what has just been compiled may use the table. Within a trigger, some of it may have been compiled earlier. */
    private boolean mayUseTable(int usesBefore) {
        return uses() != usesBefore || compilation.depth > 0;
    }

    private int uses() {
        return changeCount.uses + execution.virtualChanges().uses;
    }

    /** Whether changing a row does nothing but change that row. */
    boolean isSimple() {
        return !hasEffects;
    }

    Transaction transaction() {
        return execution.transaction(target.namespace().number());
    }

    @NotInlined
    void open() {
        execution.transactions().openJournal();
        for (int i = 0; !table.isView() && i < writers.size(); i++) {
            writers.get(i).open(transaction(), execution.settings().compression());
        }
        for (int i = 0; i < foreignKeys.size(); i++) {
            foreignKeys.get(i).open();
        }
    }

    /** Comes just before each change to the trees. */
    void noteChange() {
        execution.watchdog().tick();

        changeCount.value++;
    }

    /** Comes just after a change to a row. As in SQLite, a table without a rowid has nothing to tell. */
    void announce(Definition.Event event, long rowid) {
        RowObserver observer = execution.connection().rowObserver;
        if (observer != null && !table.withoutRowid() && compilation.isObserved()) {
            observer.rowChanged(event, target.namespace().name(), table.name(), rowid);
        }
    }

    /** Counts a row that the statement has changed, and gives it to RETURNING. */
    void report(Value[] row, Value[] frame, Outcome outcome) {
        outcome.changes += table.isView() ? 0 : 1;
        if (returning.length > 0) {
            returnedVariables.restore(row, 0, frame);
            outcome.returned.accept(Evaluator.evaluateAll(returning, frame));
        }
    }

    private static List<Tracker> trackersOf(Table table) {
        List<Tracker> trackers = new ArrayList<>(0);
        if (table.isVersioned()) {
            trackers.add(new HistoryWriter(table));
        }
        if (table.hasChangeFeed()) {
            trackers.add(new ChangeFeed(table));
        }
        return trackers;
    }
}
