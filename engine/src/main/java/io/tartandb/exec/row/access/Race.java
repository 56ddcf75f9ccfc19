package io.tartandb.exec.row.access;

import io.tartandb.exec.Condition;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Accesses;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes rows from a favourite path until a rival proves to be shorter.
 *
 * <p>Each row that the conditions reject pays for counting a few entries on every rival's path. So when a rival's entries run out,
 * the work that has been wasted is within a constant factor of what that rival costs. It then runs from its start, and the rows that
 * were given already are known by their rowids.
 */
public final class Race implements Operator {
    /** Counting goes in stretches, since a call costs more than an entry. */
    private static final int REJECTIONS_PER_STRETCH = 8;

    /** Counting an entry is much cheaper than testing a row. */
    private static final int ENTRIES_PER_REJECTION = 2;

    /** A favourite that has given so many rows is kept. */
    private static final int MAX_GIVEN = 1024;

    private record Rival(Operator rows, @Nullable PathCounter counter, long headStart, long delay) {
        /** One that reads the whole table is not counted, and wins as soon as it is asked. */
        boolean endsWithin(long entries, Value[] frame) {
            return counter == null || counter.endsWithin(entries, frame);
        }
    }

    private final Operator favourite;
    private final Condition condition;
    private final List<Rival> rivals = new ArrayList<>(2);
    private final int rowidSlot;
    private long[] given = new long[16];
    private int givenCount;
    private long rejections;
    private @Nullable Operator winner;

    public Race(Physical.Race race, BitSet needed, PlanCompiler compiler) {
        BitSet read = Usage.neededOfInput(race, 0, needed);
        this.favourite = compiler.operator(race.favourite(), read);
        this.condition = compiler.condition(race.conditions());
        this.rowidSlot = race.favourite().scan().rowid().slot();
        BitSet results = Scalars.copyOf(needed);
        results.set(rowidSlot);
        for (Physical.Rival rival : race.rivals()) {
            List<Plan.Access> seeks = Accesses.leadingSeeks(rival.plan());
            rivals.add(new Rival(
                    compiler.operator(rival.plan(), results),
                    seeks.isEmpty() ? null : new PathCounter(seeks.get(0), compiler),
                    rival.headStart(),
                    rival.delay()));
        }
    }

    @Override
    public void want(long rows) {
        for (Rival rival : rivals) {
            rival.rows.want(rows);
        }
    }

    @Override
    public void open(Value[] frame) {
        givenCount = 0;
        rejections = 0;
        winner = null;
        for (Rival rival : rivals) {
            if (rival.counter != null) {
                rival.counter.restart();
            }
            if (rival.headStart > 0 && rival.endsWithin(rival.headStart, frame)) {
                switchTo(rival, frame);
                return;
            }
        }
        favourite.open(frame);
    }

    @Override
    public boolean next(Value[] frame) {
        while (winner == null) {
            if (!favourite.next(frame)) {
                return false;
            }
            if (condition.holds(frame)) {
                remember(frame[rowidSlot].asLong());
                return true;
            }
            if (++rejections % REJECTIONS_PER_STRETCH == 0 && givenCount < MAX_GIVEN) {
                advanceRivals(frame);
            }
        }
        while (winner.next(frame)) {
            if (givenCount == 0 || Arrays.binarySearch(given, 0, givenCount, frame[rowidSlot].asLong()) < 0) {
                return true;
            }
        }
        return false;
    }

    private void remember(long rowid) {
        if (givenCount < MAX_GIVEN) {
            given = givenCount < given.length ? given : Arrays.copyOf(given, 2 * givenCount);
            given[givenCount++] = rowid;
        }
    }

    private void advanceRivals(Value[] frame) {
        for (Rival rival : rivals) {
            if (rejections >= rival.delay && rival.endsWithin(REJECTIONS_PER_STRETCH * ENTRIES_PER_REJECTION, frame)) {
                switchTo(rival, frame);
                return;
            }
        }
    }

    private void switchTo(Rival rival, Value[] frame) {
        Arrays.sort(given, 0, givenCount);
        winner = rival.rows;
        winner.open(frame);
    }
}
