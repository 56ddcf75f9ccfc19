package io.tartandb.exec.row.access;

import io.tartandb.catalog.Column;
import io.tartandb.exec.Condition;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.Value;
import java.util.BitSet;

/** Reads a table's row into the frame: first what the conditions need, and only if they hold the rest. */
final class RowLoader {
    final boolean acceptsAll;

    private final int rowidSlot;
    private final Fields tested;
    private final Fields rest;
    private final Condition condition;
    private final RecordReader record = new RecordReader();

    private static final class Fields {
        final int[] slots;
        final Column[] columns;

        Fields(Plan.Scan scan, BitSet wanted) {
            int[] positions = scan.storedPositions(wanted);
            slots = new int[positions.length];
            columns = new Column[positions.length];
            for (int i = 0; i < positions.length; i++) {
                slots[i] = scan.row().get(positions[i]).slot();
                columns[i] = scan.table().column(positions[i]);
            }
        }

        void read(RecordReader record, Value[] frame) {
            for (int i = 0; i < slots.length; i++) {
                frame[slots[i]] = record.value(columns[i].field(), columns[i].missingValue());
            }
        }
    }

    RowLoader(Plan.Access access, BitSet needed, PlanCompiler compiler) {
        Plan.Scan scan = access.scan();
        BitSet read = Usage.of(access.conditions()).read();
        BitSet others = Scalars.copyOf(needed);
        others.andNot(read);
        this.rowidSlot =
                read.get(scan.rowid().slot()) || needed.get(scan.rowid().slot())
                        ? scan.rowid().slot()
                        : -1;
        this.acceptsAll = access.conditions().isEmpty();
        this.tested = new Fields(scan, read);
        this.rest = new Fields(scan, others);
        this.condition = compiler.condition(access.conditions());
    }

    /** Loads the cursor's row, and returns whether it meets the conditions. */
    boolean load(TableCursor cursor, Value[] frame) {
        if (tested.slots.length + rest.slots.length > 0) {
            cursor.read(record);
        }
        return load(rowidSlot >= 0 ? cursor.rowid() : 0, record, frame);
    }

    @NotInlined
    boolean load(long rowid, RecordReader source, Value[] frame) {
        tested.read(source, frame);
        if (!accept(rowid, frame)) {
            return false;
        }
        rest.read(source, frame);
        return true;
    }

    /** As {@code load}, where the frame already has the columns. */
    boolean accept(long rowid, Value[] frame) {
        if (rowidSlot >= 0) {
            frame[rowidSlot] = Value.of(rowid);
        }
        return condition.holds(frame);
    }
}
