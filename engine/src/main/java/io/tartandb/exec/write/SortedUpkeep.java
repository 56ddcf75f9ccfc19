package io.tartandb.exec.write;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.Execution;
import io.tartandb.exec.SkipRow;
import io.tartandb.exec.spill.KeySorter;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps indexes in step with a statement that changes many rows, in the order of their keys rather than that of the rows. Past
 * the first rows the changes are gathered, and at the end they are sorted and applied, so each page of an index is visited once.
 *
 * <p>Nothing may read those indexes meanwhile, and no row may be changed twice.
 */
final class SortedUpkeep {
    /** For a statement that cannot gain from it. */
    static final SortedUpkeep NONE = new SortedUpkeep(List.of());

    private static final int DIRECT_ROWS = 2000;

    private final List<Gathered> indexes;

    private static final class Gathered implements IndexWriter.Changes {
        private final IndexWriter index;
        private final Execution execution;
        private @Nullable KeySorter removed;
        private @Nullable KeySorter added;

        Gathered(IndexWriter index, Execution execution) {
            this.index = index;
            this.execution = execution;
        }

        void start() {
            removed = removed == null ? execution.newKeySorter() : removed;
            added = added == null ? execution.newKeySorter() : added;
            index.collectChanges(this);
        }

        @Override
        public void accept(KeyWriter entry, boolean adds) {
            requireNonNull(adds ? added : removed).add(entry);
        }

        void apply() {
            apply(requireNonNull(removed), false);
            apply(requireNonNull(added), true);
        }

        private void apply(KeySorter entries, boolean adds) {
            entries.sort();
            for (KeyWriter entry = new KeyWriter(); entries.next(entry); ) {
                index.apply(entry, adds);
            }
            entries.clear();
        }
    }

    private SortedUpkeep(List<Gathered> indexes) {
        this.indexes = indexes;
    }

    /** For those of some indexes that may fall behind. A unique one is searched for each row that is written, and may not. */
    static SortedUpkeep of(List<IndexWriter> maintained, boolean writesRows, Execution execution) {
        List<Gathered> indexes = new ArrayList<>(0);
        for (IndexWriter index : maintained) {
            if (!index.defersChanges()
                    && !index.needsEntriesInTurn()
                    && !(writesRows && index.index().unique())) {
                indexes.add(new Gathered(index, execution));
            }
        }
        return indexes.isEmpty() ? NONE : new SortedUpkeep(indexes);
    }

    /** Calls {@code step}, which changes a row if there is one and returns whether there was, until there is none. */
    void run(BooleanSupplier step, Execution execution) {
        for (int rows = 0; indexes.isEmpty() || rows < DIRECT_ROWS; rows++) {
            if (!step.getAsBoolean()) {
                return;
            }
        }
        try {
            gather(step);
        } catch (SkipRow skipped) {
            indexes.forEach(Gathered::apply);
            throw skipped;
        } catch (TartanException e) {
            if (execution.onFailure() == ConflictAction.FAIL) {
                applyOrAbort(execution);
            }
            throw e;
        }
        indexes.forEach(Gathered::apply);
    }

    private void gather(BooleanSupplier step) {
        try {
            indexes.forEach(Gathered::start);
            while (step.getAsBoolean()) {
                // Each step has done its work.
            }
        } finally {
            for (int i = 0; i < indexes.size(); i++) {
                indexes.get(i).index.collectChanges(null);
            }
        }
    }

    /** OR FAIL keeps the rows so far, but only if their indexes can be brought into step. */
    private void applyOrAbort(Execution execution) {
        execution.setOnFailure(ConflictAction.ABORT);
        indexes.forEach(Gathered::apply);
        execution.setOnFailure(ConflictAction.FAIL);
    }
}
