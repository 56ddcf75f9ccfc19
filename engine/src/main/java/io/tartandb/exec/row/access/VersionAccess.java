package io.tartandb.exec.row.access;

import io.tartandb.catalog.VersionColumn;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Watchdog;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Usage;
import io.tartandb.table.history.VersionReader;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;

/** Finds the versions of a table's rows in its history. */
final class VersionAccess implements Operator {
    private final Watchdog watchdog;
    private final VersionWalk path;
    private final RowLoader loader;

    /** The hidden columns that are read, and their slots. */
    private final VersionColumn[] hidden;

    private final int[] hiddenSlots;

    /** Whether an index of the history says all that is wanted: that there is a version, and its rowid. */
    private final boolean covering;

    private boolean inRow;

    VersionAccess(Plan.Access access, Plan.Period period, BitSet needed, PlanCompiler compiler) {
        BitSet read = Usage.of(access.conditions()).read();
        read.or(needed);
        List<VersionColumn> columns = period.columnsIn(read);
        this.watchdog = compiler.execution().watchdog();
        this.hidden = columns.toArray(new VersionColumn[0]);
        this.hiddenSlots = columns.stream().mapToInt(period::slotOf).toArray();
        this.path = new VersionWalk(access, false, !columns.stream().allMatch(VersionColumn::isTime), compiler);
        this.loader = new RowLoader(access, needed, compiler);
        this.covering =
                path.stepsByVersion() && columns.isEmpty() && access.scan().storedPositions(read).length == 0;
    }

    @Override
    public void open(Value[] frame) {
        path.open(frame);
        inRow = false;
    }

    @Override
    public boolean next(Value[] frame) {
        if (covering) {
            return nextFromIndex(frame);
        }
        VersionReader versions = path.versions;
        while (nextVersion()) {
            for (int i = 0; i < hidden.length; i++) {
                frame[hiddenSlots[i]] = versions.get(hidden[i]);
            }
            if (loader.load(versions.rowid(), versions.record(), frame)) {
                return true;
            }
        }
        return false;
    }

    private boolean nextFromIndex(Value[] frame) {
        while (path.walk.next()) {
            if (loader.accept(path.versions.rowidOf(path.row()), frame)) {
                return true;
            }
        }
        return false;
    }

    private boolean nextVersion() {
        watchdog.tick();
        while (!inRow || !path.versions.next()) {
            inRow = path.walk.next();
            if (!inRow) {
                return false;
            }
            path.enterRow();
        }
        return true;
    }
}
