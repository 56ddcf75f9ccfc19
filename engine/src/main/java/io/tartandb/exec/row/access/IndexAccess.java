package io.tartandb.exec.row.access;

import io.tartandb.catalog.Index;
import io.tartandb.exec.Condition;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.tree.TableCursor;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds rows through an index, and leaves the table alone if the index has all that is wanted of them. */
final class IndexAccess implements Operator {
    private final IndexWalk walk;
    private final RowFetcher fetcher;
    private final RowLoader loader;

    /** For each term, the slot that it fills or -1. */
    private final int[] termSlots;

    private final Affinity[] affinities;
    private final boolean covering;

    /** Whether any term is read, and may need its type restored. */
    private final boolean readsTerms;

    /** In a loose scan, how many terms make a group, and otherwise 0. */
    private final int groupTerms;

    private final Condition endsGroup;

    IndexAccess(Plan.Access access, AccessPath.Skipping path, BitSet needed, PlanCompiler compiler) {
        this(access, path.seek(), path.terms(), path.after(), Usage.neededBy(access, needed), compiler);
    }

    IndexAccess(Plan.Access access, AccessPath.Seek seek, BitSet needed, PlanCompiler compiler) {
        this(access, seek, 0, List.of(), needed, compiler);
    }

    private IndexAccess(
            Plan.Access access,
            AccessPath.Seek seek,
            int groupTerms,
            List<Scalar> after,
            BitSet needed,
            PlanCompiler compiler) {
        this.groupTerms = groupTerms;
        this.endsGroup = compiler.condition(after);
        Plan.Scan scan = access.scan();
        this.walk = IndexWalk.of(scan, seek, compiler);
        this.fetcher = new RowFetcher(scan, compiler.execution());
        this.loader = new RowLoader(access, needed, compiler);
        List<Index.Term> terms = walk.index.terms();
        this.termSlots = new int[terms.size()];
        this.affinities = new Affinity[terms.size()];
        Arrays.fill(termSlots, -1);
        BitSet wanted = Usage.of(access.conditions()).read();
        wanted.or(needed);
        int[] positions = scan.storedPositions(wanted);
        boolean hasAll = true;
        for (int position : positions) {
            int term = walk.index.termHolding(position);
            hasAll &= term >= 0;
            if (term >= 0) {
                termSlots[term] = scan.row().get(position).slot();
                affinities[term] = scan.table().column(position).affinity();
            }
        }
        this.covering = hasAll;
        this.readsTerms = positions.length > 0;
    }

    @Override
    public void open(Value[] frame) {
        walk.open(frame);
        fetcher.open();
    }

    @Override
    @NotInlined
    public boolean next(Value[] frame) {
        if (groupTerms == 0) {
            return covering ? nextFromIndex(frame) : nextFromTable(frame);
        }
        boolean found = covering ? nextFromIndex(frame) : nextWithoutReadingAhead(frame);
        if (found && endsGroup.holds(frame)) {
            walk.leaveGroup(groupTerms);
        }
        return found;
    }

    @Override
    public long skip(Value[] frame, long rows) {
        return groupTerms == 0 && loader.acceptsAll ? walk.skip(rows) : Operator.super.skip(frame, rows);
    }

    private boolean nextWithoutReadingAhead(Value[] frame) {
        while (walk.next()) {
            if (loader.load(fetcher.fetch(walk.rowid()), frame)) {
                return true;
            }
        }
        return false;
    }

    private boolean nextFromTable(Value[] frame) {
        for (TableCursor row = fetcher.next(walk); row != null; row = fetcher.next(walk)) {
            if (loader.load(row, frame)) {
                return true;
            }
        }
        return false;
    }

    private boolean nextFromIndex(Value[] frame) {
        while (walk.next()) {
            long rowid = walk.read(termSlots, frame);
            boolean exact = !readsTerms || restoreReals(frame);
            if (exact ? loader.accept(rowid, frame) : loader.load(fetcher.fetch(rowid), frame)) {
                return true;
            }
        }
        return false;
    }

    /** A key does not tell a whole real from an integer. Returns false where the column's affinity does not either. */
    private boolean restoreReals(Value[] frame) {
        for (int i = 0; i < termSlots.length; i++) {
            if (termSlots[i] >= 0 && frame[termSlots[i]] instanceof IntegerValue integer) {
                boolean real = affinities[i] == Affinity.REAL;
                if (!affinities[i].isNumeric() || integer.value() == (real ? 0 : Long.MIN_VALUE)) {
                    return false;
                }
                frame[termSlots[i]] = real ? Value.of(integer.asDouble()) : integer;
            }
        }
        return true;
    }
}
