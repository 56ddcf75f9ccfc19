package io.tartandb.search.fulltext;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.source.IntegerRange;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The rowids that a search finds, best first, and by rowid among equals.
 *
 * <p>A pass over the matches keeps the best few in a heap. Once that is full, a row is ranked only if its {@linkplain Ranker#bound
 * bound} beats the worst in the heap, which few do. If more rows are read than were expected, another pass finds many more.
 */
final class RankedWalk implements RowidWalk {
    private static final int MAX_PASS_ROWS = 1 << 17;
    private static final int GROWTH = 32;

    private record Ranked(Value rank, long rowid) implements Comparable<Ranked> {
        @Override
        public int compareTo(Ranked other) {
            int order = Ordering.compare(rank, other.rank, Collation.BINARY);
            return order != 0 ? order : Long.compare(rowid, other.rowid);
        }
    }

    private final Search search;
    private final IntegerRange rowids;
    private final Ranker ranker;

    /** What is left of the last pass, worst first. */
    private final List<Ranked> ready = new ArrayList<>();

    private int passRows;
    private boolean isLastPass;
    private @Nullable Ranked current;

    /** The search must ascend. */
    RankedWalk(Search search, IntegerRange rowids, Ranker ranker, double rowsWanted) {
        this.search = search;
        this.rowids = rowids;
        this.ranker = ranker;
        this.passRows = (int) Math.max(1, Math.min(MAX_PASS_ROWS / GROWTH, Math.ceil(rowsWanted)));
    }

    @Override
    public boolean next() {
        if (ready.isEmpty() && !isLastPass) {
            pass();
        }
        if (ready.isEmpty()) {
            return false;
        }
        current = ready.remove(ready.size() - 1);
        return true;
    }

    private void pass() {
        PriorityQueue<Ranked> best = new PriorityQueue<>(Comparator.reverseOrder());
        double toBeat = Double.POSITIVE_INFINITY;
        for (MatchWalk matches = new MatchWalk(search, rowids); matches.next(); ) {
            search.tick();
            if (ranker.bound() >= toBeat) {
                continue;
            }
            Ranked row = new Ranked(ranker.rankOf(matches.rowid()), matches.rowid());
            if ((current == null || row.compareTo(current) > 0)
                    && (best.size() < passRows || row.compareTo(requireNonNull(best.peek())) < 0)) {
                best.add(row);
                if (best.size() > passRows) {
                    best.remove();
                }
                if (best.size() == passRows && requireNonNull(best.peek()).rank instanceof RealValue worst) {
                    toBeat = worst.value();
                }
            }
        }
        isLastPass = best.size() < passRows;
        passRows = Math.min(MAX_PASS_ROWS, passRows * GROWTH);
        while (!best.isEmpty()) {
            ready.add(best.remove());
        }
    }

    Value rank() {
        return requireNonNull(current).rank;
    }

    @Override
    public long rowid() {
        return requireNonNull(current).rowid;
    }
}
