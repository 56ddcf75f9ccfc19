package io.tartandb.exec.row.access;

import io.tartandb.exec.LiveStatistics;
import io.tartandb.exec.Memo;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Accesses;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import java.util.List;
import java.util.function.Predicate;

/** Decides which plan a choice takes. The decision stands while the values and tables that it was made for do. */
public final class Chooser {
    /** A seek with fewer entries is narrow in a table of any size. */
    private static final int FEW_ENTRIES = 32;

    /** Reading a table so many times costs about as much as hashing it. */
    private static final int RUNS_BEFORE_HASHING = 4;

    private final Memo memo;
    private final Predicate<Value[]> test;
    private final boolean countsRuns;
    private boolean takesFirst;
    private long runs;

    public Chooser(Physical.Choice choice, PlanCompiler compiler) {
        this.countsRuns = choice instanceof Physical.RepeatChoice;
        if (countsRuns) {
            Plan lookup = choice.second() instanceof Plan.Filter filter ? filter.input() : choice.second();
            this.memo = Memo.ofCopy(compiler, Usage.of(lookup.inputs().get(0), List.of()));
            this.test = frame -> true;
            return;
        }
        if (choice instanceof Physical.GuardChoice guarded) {
            this.memo = Memo.ofCopy(compiler, Usage.of(guarded.guard()));
            this.test = compiler.condition(List.of(guarded.guard()))::holds;
            return;
        }
        List<Plan.Access> seeks = Accesses.leadingSeeks(choice.first());
        List<PathCounter> counters = Lists.map(seeks, seek -> new PathCounter(seek, compiler));
        double share = ((Physical.RangeChoice) choice).share();
        LiveStatistics statistics = compiler.execution().statistics();
        this.memo = Memo.ofCopy(compiler, Usage.of(choice.first(), List.of()));
        this.test = frame -> {
            counters.forEach(PathCounter::restart);
            return anyEnds(counters, FEW_ENTRIES, frame)
                    || anyEnds(
                            counters,
                            (long) (share
                                    * (double)
                                            statistics.currentRows(seeks.get(0).scan())),
                            frame);
        };
    }

    private static boolean anyEnds(List<PathCounter> counters, long entries, Value[] frame) {
        for (PathCounter counter : counters) {
            if (counter.endsWithin(entries, frame)) {
                return true;
            }
        }
        return false;
    }

    public boolean takesFirst(Value[] frame) {
        if (!memo.stillHolds(frame)) {
            takesFirst = test.test(frame);
            runs = 0;
        }
        return takesFirst && !(countsRuns && ++runs > RUNS_BEFORE_HASHING);
    }
}
