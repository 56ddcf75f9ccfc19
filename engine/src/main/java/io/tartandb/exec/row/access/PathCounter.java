package io.tartandb.exec.row.access;

import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the entries that an access's path leads to, a leaf at a time where it can, and no further than it is asked. */
final class PathCounter {
    private final List<Walk> walks;
    private final @Nullable VersionWalk past;
    private int position;
    private boolean opened;

    PathCounter(Plan.Access access, PlanCompiler compiler) {
        this.past = access.scan().period() == null ? null : new VersionWalk(access, true, false, compiler);
        this.walks = past != null
                ? List.of(past.walk)
                : Lists.map(access.path().seeks(), seek -> Walk.of(access.scan(), seek, compiler));
    }

    void restart() {
        position = 0;
        opened = false;
    }

    /** Passes so many more entries, and returns whether there were fewer. */
    boolean endsWithin(long entries, Value[] frame) {
        return pass(entries, frame) < entries;
    }

    /** Passes so many more entries, and returns how many there were, if fewer. */
    long pass(long entries, Value[] frame) {
        long passed = 0;
        while (passed < entries && position < walks.size()) {
            if (!opened && past != null) {
                past.open(frame);
            } else if (!opened) {
                walks.get(position).open(frame);
            }
            passed += walks.get(position).skip(entries - passed);
            opened = passed == entries;
            position += opened ? 0 : 1;
        }
        return passed;
    }
}
