package io.tartandb.exec.write;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.exec.spill.HashedRows;
import io.tartandb.exec.spill.RowList;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Numbers;
import io.tartandb.virtual.RowWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * INSERT, UPDATE or DELETE on a virtual table, which has no triggers, keys or rules but those of its module.
 *
 * <p>A module may read any table as it writes, and be read through any other. So all the rows are found before the first is written,
 * unless they come from ordinary tables that are not its own.
 */
final class VirtualWrite implements Modification {
    private final StatementPlan.Change change;
    private final Execution execution;
    private final RowWriter writer;
    private final Plan.Branch query;
    private final Operator source;

    /** What is assigned; then, but for an INSERT, the old rowid; and then the old row, if it is returned or written whole. */
    private final Evaluator[] values;

    private final List<Integer> assigned;
    private final @Nullable RowList buffer;
    private final @Nullable HashedRows updated;
    private final Slots returnedVariables;
    private final Evaluator[] returning;
    private final int rowidPosition;

    /** How many columns the writer is given whether or not they are assigned. */
    private final int wholeColumns;

    VirtualWrite(StatementPlan.Change change, PlanCompiler compiler, Compilation compilation) {
        StatementPlan.Target target = change.target();
        this.change = change;
        this.execution = compilation.execution;
        this.rowidPosition = target.table().rowidPosition();
        RowWriter opened = requireNonNull(target.virtual()).newWriter(execution);
        if (opened == null) {
            throw Errors.invalid("table " + target.table() + " may not be modified");
        }
        this.writer = opened;
        this.wholeColumns = change instanceof StatementPlan.Update
                        && target.onConflict() == ConflictAction.REPLACE
                        && writer.replacesWholeRows()
                ? target.virtual().columns().size()
                : 0;
        StatementPlan.Assignments assignments = change instanceof StatementPlan.Insert insert
                ? insert.assignments()
                : change instanceof StatementPlan.Update update
                        ? update.assignments()
                        : new StatementPlan.Assignments(List.of(), List.of());
        this.assigned = assignments.positions();
        List<Scalar> results = Lists.concat(assignments.values(), keptOfOldRow());
        Plan plan = compilation.optimizer().plan(change.source(), results);
        this.query = new Plan.Branch(plan, compilation.optimizer().scalars(results));
        this.source = compiler.operator(plan, query.values());
        this.values = compiler.evaluators(query.values());
        Usage read = Usage.of(plan, query.values());
        boolean disturbed = read.readsVirtualTable()
                || read.scans().stream()
                        .anyMatch(scan -> compilation.catalog.isShadow(
                                target.namespace(), scan.table().name()));
        this.buffer = disturbed ? execution.newList() : null;
        this.updated = change instanceof StatementPlan.Update update && update.joined()
                ? execution.newHashedRows(List.of(Collation.BINARY))
                : null;
        this.returnedVariables = Slots.of(target.returned());
        this.returning = compiler.evaluators(
                compilation.optimizer().betweenWrites().scalars(OutputColumn.values(target.returning())));
        execution.virtualChanges().uses++;
    }

    private List<Variable> keptOfOldRow() {
        if (change instanceof StatementPlan.Insert) {
            return List.of();
        }
        List<Variable> row =
                change instanceof StatementPlan.Update update ? update.row() : ((StatementPlan.Delete) change).row();
        return Lists.concat(
                List.of(row.get(rowidPosition)), change.columns().isEmpty() && wholeColumns == 0 ? List.of() : row);
    }

    @Override
    public void run(Value[] frame, Outcome outcome) {
        execution.transactions().openJournal();
        source.open(frame);
        if (buffer == null) {
            while (source.next(frame)) {
                write(Evaluator.evaluateAll(values, frame), frame, outcome);
            }
            return;
        }
        buffer.clear();
        if (updated != null) {
            updated.clear();
        }
        while (source.next(frame)) {
            Value[] found = Evaluator.evaluateAll(values, frame);
            if (updated == null || updated.addIfAbsent(new Value[] {found[assigned.size()]})) {
                buffer.add(found);
            }
        }
        for (long i = 0; i < buffer.size(); i++) {
            write(buffer.get(i), frame, outcome);
        }
    }

    private void write(Value[] found, Value[] frame, Outcome outcome) {
        execution.tick();
        execution.virtualChanges().value++;
        @Nullable Value[] row = new Value[rowidPosition + 1];
        for (int i = 0; i < wholeColumns; i++) {
            row[i] = LargeContent.loaded(found[assigned.size() + 1 + i]);
        }
        for (int i = 0; i < assigned.size(); i++) {
            row[assigned.get(i)] = LargeContent.loaded(found[i]);
        }
        ConflictAction action = change.target().onConflict();
        try {
            apply(row, found, action == ConflictAction.REPLACE, outcome);
        } catch (TartanException e) {
            boolean isConstraint = e.code().resultCode() == ErrorCode.CONSTRAINT_UNIQUE.resultCode();
            if (isConstraint && action == ConflictAction.IGNORE) {
                return;
            }
            if (isConstraint && (action == ConflictAction.FAIL || action == ConflictAction.ROLLBACK)) {
                execution.setOnFailure(action);
            }
            throw e;
        }
        outcome.changes++;
        if (returning.length > 0) {
            returnedVariables.restore(returnedRow(row, found), 0, frame);
            outcome.returned.accept(Evaluator.evaluateAll(returning, frame));
        }
    }

    private void apply(@Nullable Value[] row, Value[] found, boolean replace, Outcome outcome) {
        if (change instanceof StatementPlan.Update) {
            writer.update(found[assigned.size()].asLong(), row, replace);
        } else if (change instanceof StatementPlan.Delete) {
            writer.delete(found[0].asLong());
        } else {
            Value given = row[rowidPosition];
            if (given != null && !given.isNull()) {
                row[rowidPosition] = Value.of(Numbers.requireInteger(given));
            }
            long rowid = writer.insert(row, replace);
            row[rowidPosition] = Value.of(rowid);
            execution.connection().lastInsertRowid = rowid;
            outcome.insertedRowids.accept(rowid);
        }
    }

    private Value[] returnedRow(@Nullable Value[] row, Value[] found) {
        Value[] returned = new Value[row.length];
        for (int i = 0; i < row.length; i++) {
            Value set = row[i];
            returned[i] = set != null
                    ? set
                    : change instanceof StatementPlan.Insert ? Value.NULL : found[assigned.size() + 1 + i];
        }
        return returned;
    }

    @Override
    public Plan.Branch source() {
        return query;
    }
}
