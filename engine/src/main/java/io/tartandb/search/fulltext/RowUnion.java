package io.tartandb.search.fulltext;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.source.RowCursor;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Merges the branches of {@code a MATCH x OR b MATCH y}, each in the order of its rowids. As in SQLite, a row that several find is
 * ranked and marked by the first of them.
 */
final class RowUnion implements RowCursor {
    private final int rowidPosition;
    private final boolean descending;

    /** Those that have not ended. They walk the index, and so have nothing to close. */
    private final List<RowCursor> branches;

    private @Nullable RowCursor current;
    private long rowid;

    RowUnion(List<RowCursor> branches, int rowidPosition, boolean descending) {
        this.branches = branches;
        this.rowidPosition = rowidPosition;
        this.descending = descending;
    }

    @Override
    public boolean next() {
        branches.removeIf(branch -> (current == null || rowidOf(branch) == rowid) && !branch.next());
        current = null;
        for (RowCursor branch : branches) {
            long candidate = rowidOf(branch);
            if (current == null || (descending ? candidate > rowid : candidate < rowid)) {
                current = branch;
                rowid = candidate;
            }
        }
        return current != null;
    }

    private long rowidOf(RowCursor branch) {
        return branch.get(rowidPosition).asLong();
    }

    @Override
    public Value get(int position) {
        return requireNonNull(current).get(position);
    }

    @Override
    public void close() {
        branches.clear();
    }
}
