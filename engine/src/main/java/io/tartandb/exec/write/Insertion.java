package io.tartandb.exec.write;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.exec.Condition;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Execution;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.exec.spill.RowList;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.TableWriter;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** INSERT, with its upserts. */
final class Insertion implements Modification {
    /** What a BEFORE trigger sees of a rowid that is yet to be chosen. */
    private static final Value UNKNOWN_ROWID = Value.of(-1);

    private final Destination destination;
    private final RowRules rules;
    private final Execution execution;
    private final Operator source;
    private final Evaluator[] values;
    private final int[] assigned;
    private final int[] defaulted;
    private final int[] allPositions;
    private final int[] checks;
    private final TableWriter writer;
    private final Triggers triggers;
    private final ForeignKeys foreignKeys;
    private final UniqueKeys uniqueKeys;
    private final @Nullable Sequence sequence;
    private final boolean singleRow;

    /** Holds all the source's rows first, if writing them could change what it reads. */
    private final @Nullable RowList buffer;

    private final SortedUpkeep upkeep;
    private final BooleanSupplier step = this::insertNext;
    private long nextBuffered;
    private final Plan.Branch query;
    private final int rowidPosition;
    private final Value[] supplied;
    private final Value[] row;
    private Value[] frame = {};
    private Outcome outcome = Outcome.ofTriggerStep();

    Insertion(StatementPlan.Insert insert, PlanCompiler compiler, Compilation compilation) {
        Table table = insert.target().table();
        List<Integer> positions = insert.assignments().positions();
        List<Scalar> results =
                compilation.optimizer().scalars(insert.assignments().values());
        Plan plan =
                insert.source() instanceof Plan.Values rows && rows.defines().isEmpty()
                        ? rows
                        : compilation.optimizer().plan(insert.source(), results);
        this.query = new Plan.Branch(plan, results);
        this.destination = new Destination(insert.target(), compiler, compilation);
        this.rules = destination.rules;
        this.execution = compilation.execution;
        this.rowidPosition = table.rowidPosition();
        this.source = compiler.operator(plan, results);
        this.values = compiler.evaluators(results);
        this.assigned = positions.stream().mapToInt(Integer::intValue).toArray();
        this.defaulted = IntStream.range(0, rowidPosition)
                .filter(position -> !positions.contains(position) && position != table.rowidAlias())
                .toArray();
        BitSet all = new BitSet();
        all.set(0, rowidPosition);
        this.allPositions = rules.inCheckingOrder(all);
        this.checks = rules.allChecks();
        this.singleRow = plan instanceof Plan.Values rows && rows.rows().size() == 1;
        this.writer = destination.writer(destination.indexes);
        this.triggers = destination.triggers(
                Definition.Event.INSERT, List.of(), insert.target().onConflict());
        this.foreignKeys = destination.foreignKeys(Definition.Event.INSERT, all, singleRow && triggers.isEmpty());
        this.sequence = table.autoincrement() ? new Sequence(destination) : null;
        this.supplied = new Value[values.length];
        this.row = rules.newRow();
        this.uniqueKeys = new UniqueKeys(
                destination, writer, destination.indexes, insert.target().onConflict(), upserts(insert, compiler));
        Usage read = singleRow ? Usage.of(List.of()) : Usage.of(plan, results);
        compilation.noteHeld(read);
        boolean disturbed = read.readsVirtualTable()
                || read.scans().stream()
                        .anyMatch(scan -> !destination.isSimple()
                                || scan.table().equals(table)
                                || scan.table().name().equals(Schema.SEQUENCE_TABLE));
        this.buffer = disturbed ? execution.newList() : null;
        this.upkeep = singleRow ? SortedUpkeep.NONE : destination.sortedUpkeep(destination.indexes, true);
    }

    private Map<@Nullable String, UniqueKeys.Handler> upserts(StatementPlan.Insert insert, PlanCompiler compiler) {
        Map<@Nullable String, UniqueKeys.Handler> handlers = new LinkedHashMap<>();
        for (StatementPlan.Upsert upsert : insert.upserts()) {
            handlers.putIfAbsent(
                    upsert.constraint(),
                    upsert.assignments().values().isEmpty() ? rowid -> {} : doUpdate(upsert, compiler));
        }
        return handlers;
    }

    private UniqueKeys.Handler doUpdate(StatementPlan.Upsert upsert, PlanCompiler compiler) {
        List<Scalar> conditions =
                destination.betweenWrites(upsert.condition() == null ? List.of() : List.of(upsert.condition()));
        List<Scalar> assigned = destination.betweenWrites(upsert.assignments().values());
        RowUpdater updater = new RowUpdater(
                destination,
                upsert.assignments().positions(),
                RowUpdater.positionsRead(upsert.existing(), Lists.concat(conditions, assigned)),
                ConflictAction.ABORT);
        Slots existing = Slots.of(upsert.existing());
        Slots excluded = Slots.of(upsert.excluded());
        Condition condition = compiler.condition(conditions);
        Evaluator[] assignments = compiler.evaluators(assigned);
        return rowid -> {
            existing.restore(requireNonNull(updater.load(rowid)), 0, frame);
            excluded.restore(row, 0, frame);
            if (condition.holds(frame)) {
                updater.update(Evaluator.evaluateAll(assignments, frame), 0, frame, outcome);
            }
        };
    }

    @Override
    public void run(Value[] currentFrame, Outcome currentOutcome) {
        frame = currentFrame;
        outcome = currentOutcome;
        destination.open();
        if (!singleRow) {
            reserve(0);
        }
        source.open(frame);
        if (buffer != null) {
            buffer.clear();
            nextBuffered = 0;
            while (source.next(frame)) {
                buffer.add(Evaluator.evaluateAll(values, frame));
            }
        }
        upkeep.run(step, execution);
    }

    private boolean insertNext() {
        destination.compilation.betweenRows();
        if (buffer == null ? !source.next(frame) : nextBuffered == buffer.size()) {
            return false;
        }
        insert(buffer == null ? Evaluator.evaluateAll(values, frame, supplied) : buffer.get(nextBuffered++));
        return true;
    }

    @Override
    public Plan.Branch source() {
        return query;
    }

    @NotInlined
    private void insert(Value[] given) {
        row[rowidPosition] = Value.NULL;
        for (int i = 0; i < assigned.length; i++) {
            row[assigned[i]] = rules.convert(assigned[i], given[i]);
        }
        for (int position : defaulted) {
            row[position] = rules.convert(position, rules.defaultOf(position, row));
        }
        Value rowid = row[rowidPosition];
        rowid = rowid.isNull() || rowid instanceof IntegerValue ? rowid : Value.of(Numbers.requireInteger(rowid));
        if (!triggers.before().isEmpty()) {
            complete(rowid.isNull() ? UNKNOWN_ROWID : rowid);
            if (!triggers.fireBefore(row, row)) {
                return;
            }
        }
        if (destination.table.isView()) {
            destination.report(row, frame, outcome);
            return;
        }
        complete(
                !rowid.isNull()
                        ? rowid
                        : Value.of(sequence == null ? writer.nextRowid() : sequence.next(writer.lastRowid())));
        if (rules.enforce(row, allPositions, checks, destination.target.onConflict())
                && uniqueKeys.makeWay(row, Value.NULL, rowid.isNull())) {
            store();
        } else {
            reserve(row[rowidPosition].asLong());
        }
    }

    /** As in SQLite, a row that is passed over uses up its rowid, and even a statement that has none starts the sequence. */
    private void reserve(long rowid) {
        if (sequence != null) {
            destination.noteChange();
            sequence.note(rowid);
        }
    }

    private void complete(Value rowid) {
        rules.setRowid(row, rowid);
        rules.generate(row);
    }

    private void store() {
        long rowid = row[rowidPosition].asLong();
        destination.noteChange();
        writer.insert(row);
        if (sequence != null) {
            sequence.note(rowid);
        }
        if (!destination.table.withoutRowid()) {
            execution.connection().lastInsertRowid = rowid;
            outcome.insertedRowids.accept(rowid);
        }
        foreignKeys.afterAdding(row);
        if (!foreignKeys.refusesLoneRow()) {
            destination.announce(Definition.Event.INSERT, rowid);
        }
        destination.report(row, frame, outcome);
        triggers.fireAfter(row, row);
    }
}
