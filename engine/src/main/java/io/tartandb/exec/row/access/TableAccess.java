package io.tartandb.exec.row.access;

import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;
import java.util.BitSet;

/** Finds rows by rowid. */
final class TableAccess implements Operator {
    private final TableWalk walk;
    private final RowLoader loader;

    TableAccess(Plan.Access access, AccessPath.Seek seek, BitSet needed, PlanCompiler compiler) {
        this.walk = new TableWalk(access.scan(), seek, compiler);
        this.loader = new RowLoader(access, needed, compiler);
    }

    @Override
    public void open(Value[] frame) {
        walk.open(frame);
    }

    @Override
    @NotInlined
    public boolean next(Value[] frame) {
        while (walk.next()) {
            if (loader.load(walk.cursor, frame)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public long skip(Value[] frame, long rows) {
        return loader.acceptsAll ? walk.skip(rows) : Operator.super.skip(frame, rows);
    }
}
