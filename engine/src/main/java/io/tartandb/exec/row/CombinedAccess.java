package io.tartandb.exec.row;

import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.SortKey;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rows that any, or all, of several seeks lead to. */
final class CombinedAccess implements Operator {
    private final List<Walk> walks;

    /** How many of the walks must find a row. */
    private final int quorum;

    private final Sorter rowids;
    private final RowFetcher fetcher;
    private final RowLoader loader;
    private Value @Nullable [] ahead;

    CombinedAccess(Plan.Access access, AccessPath.Combination combination, BitSet needed, PlanCompiler compiler) {
        this.walks = Rewriter.each(combination.seeks(), seek -> Walk.of(access.scan(), seek, compiler));
        this.quorum = combination.intersect() ? walks.size() : 1;
        this.rowids = compiler.execution()
                .newSorter(List.of(SortKey.ascending(access.scan().rowid(), Collation.BINARY)));
        this.fetcher = new RowFetcher(access.scan(), compiler.execution());
        this.loader = new RowLoader(access, needed, compiler);
    }

    @Override
    public void open(Value[] frame) {
        rowids.clear();
        for (Walk walk : walks) {
            walk.open(frame);
            while (walk.next()) {
                rowids.add(new Value[] {Value.of(walk.rowid())});
            }
        }
        rowids.sort();
        ahead = rowids.next();
        fetcher.open();
    }

    @Override
    public boolean next(Value[] frame) {
        while (ahead != null) {
            long rowid = ahead[0].asLong();
            int found = 0;
            for (; ahead != null && ahead[0].asLong() == rowid; ahead = rowids.next()) {
                found++;
            }
            if (found >= quorum && loader.load(fetcher.fetch(rowid), frame)) {
                return true;
            }
        }
        return false;
    }
}
