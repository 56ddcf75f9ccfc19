package io.tartandb.exec.write;

import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.TableWriter;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Changes single rows, for UPDATE or an upsert. */
final class RowUpdater {
    private final Destination destination;
    private final RowRules rules;
    private final @Nullable ConflictAction onConflict;
    private final int[] assigned;
    private final boolean movesRow;
    private final int[] checkedPositions;
    private final int[] checks;
    private final TableWriter writer;
    private final List<IndexWriter> maintained;
    private final Triggers triggers;
    private final ForeignKeys foreignKeys;
    private final UniqueKeys uniqueKeys;
    private final int rowidPosition;

    /** The row as the statement found it, as it is now, and as it is to be. */
    private final Value[] oldRow;

    private final Value[] storedRow;
    private final Value[] newRow;

    /** @param read the positions of a loaded row that the caller looks at */
    RowUpdater(Destination destination, List<Integer> positions, BitSet read, @Nullable ConflictAction onConflict) {
        this.destination = destination;
        this.rules = destination.rules;
        this.onConflict = onConflict;
        this.rowidPosition = destination.table.rowidPosition();
        BitSet affected = rules.affectedBy(positions);
        List<IndexWriter> indexes = IntStream.range(0, destination.indexes.size())
                .filter(i -> rules.indexReads(i, affected))
                .mapToObj(destination.indexes::get)
                .toList();
        this.assigned = positions.stream().mapToInt(Integer::intValue).toArray();
        this.movesRow = affected.get(rowidPosition);
        this.checkedPositions = rules.inCheckingOrder(affected);
        this.checks = rules.checksReading(affected);
        this.writer = destination.writer(indexes);
        this.triggers = destination.triggers(Definition.Event.UPDATE, positions, onConflict);
        this.foreignKeys = destination.foreignKeys(Definition.Event.UPDATE, affected);
        this.uniqueKeys = new UniqueKeys(destination, writer, indexes, onConflict, new HashMap<>());
        this.oldRow = rules.newRow();
        this.storedRow = rules.newRow();
        this.newRow = rules.newRow();
        BitSet decoded = rules.inputsOfChecks(checks);
        decoded.or(affected);
        decoded.or(read);
        destination.decodeOnly(writer, indexes, decoded);
        this.maintained = indexes;
    }

    /** Reads the row to be changed. It is good until the next call, and null if there is none. */
    Value @Nullable [] load(long rowid) {
        return read(rowid, oldRow) ? oldRow : null;
    }

    /** What keeps the indexes in step with many rows. A row that moves could be met again. */
    SortedUpkeep sortedUpkeep() {
        return movesRow ? SortedUpkeep.NONE : destination.sortedUpkeep(maintained, true);
    }

    /** The positions of a row's variables that some expressions read. */
    static BitSet positionsRead(List<Variable> row, List<Scalar> expressions) {
        BitSet slots = Usage.of(expressions).read();
        BitSet positions = new BitSet();
        for (int position = 0; position < row.size(); position++) {
            positions.set(position, slots.get(row.get(position).slot()));
        }
        return positions;
    }

    private boolean read(long rowid, Value[] row) {
        if (!writer.read(rowid, row)) {
            return false;
        }
        rules.addVirtualColumns(row);
        return true;
    }

    /** Gives a view's row, which starts a longer one, to its triggers. The new values start at an offset. */
    void updateView(Value[] values, int offset, Value[] frame, Outcome outcome) {
        System.arraycopy(values, 0, oldRow, 0, rowidPosition + 1);
        assign(oldRow, values, offset);
        if (triggers.fireBefore(oldRow, newRow)) {
            destination.report(newRow, frame, outcome);
        }
    }

    /** Changes the row that was loaded. The new values start at an offset. */
    @NotInlined
    void update(Value[] values, int offset, Value[] frame, Outcome outcome) {
        Value rowid = oldRow[rowidPosition];
        Value[] current = oldRow;
        assign(current, values, offset);
        if (!triggers.before().isEmpty()) {
            current = storedRow;
            if (!triggers.fireBefore(oldRow, newRow) || !read(rowid.asLong(), current)) {
                return;
            }
            assign(current, values, offset);
        }
        if (!rules.enforce(newRow, checkedPositions, checks, onConflict)
                || !uniqueKeys.makeWay(newRow, rowid, !movesRow)) {
            return;
        }
        if (!destination.isSimple()) {
            // Making way may have set off changes to this very row.
            current = storedRow;
            if (!read(rowid.asLong(), current)) {
                return;
            }
        }
        foreignKeys.beforeRemoving(current);
        destination.noteChange();
        writer.update(current, newRow);
        destination.announce(Definition.Event.UPDATE, newRow[rowidPosition].asLong());
        foreignKeys.afterAdding(newRow);
        foreignKeys.act(current, newRow);
        destination.report(newRow, frame, outcome);
        triggers.fireAfter(oldRow, newRow);
    }

    private void assign(Value[] base, Value[] values, int offset) {
        System.arraycopy(base, 0, newRow, 0, rowidPosition + 1);
        for (int i = 0; i < assigned.length; i++) {
            newRow[assigned[i]] = rules.convert(assigned[i], values[offset + i]);
        }
        if (movesRow) {
            rules.setRowid(newRow, Value.of(Numbers.requireInteger(newRow[rowidPosition])));
        }
        rules.generate(newRow);
    }
}
