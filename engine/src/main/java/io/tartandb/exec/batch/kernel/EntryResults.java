package io.tartandb.exec.batch.kernel;

import io.tartandb.column.Dictionary;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** The results of a scalar of one variable for each entry of that variable's dictionary, once those are worth having. */
final class EntryResults {
    private final int slot;
    private final Evaluator evaluator;
    private final Value[] frame;
    private final VectorBuilder results;
    private @Nullable Dictionary dictionary;
    private long rowsUnserved;

    /** Whether an entry has been refused, which may be one that no row brings here. */
    private boolean failed;

    /** Text among the results gets codes from {@code home}. */
    EntryResults(int slot, Evaluator evaluator, int width, Dictionary home) {
        this.slot = slot;
        this.evaluator = evaluator;
        this.frame = new Value[width];
        this.results = new VectorBuilder(home, 0);
    }

    /**
     * The results by code, or null if the batch had better be computed row by row: it has no codes, fewer rows have
     * come than there are entries to compute, or an entry fails.
     */
    @Nullable
    Vector resultsFor(Batch batch) {
        Vector vector = batch.get(slot);
        if (vector.kind() != Vector.Kind.CODED) {
            return null;
        }
        if (!vector.dictionary().equals(dictionary)) {
            dictionary = vector.dictionary();
            results.clear();
        }
        int size = vector.dictionary().size();
        if (results.size() < size) {
            rowsUnserved += batch.size();
            if (rowsUnserved < size - results.size()) {
                return null;
            }
            rowsUnserved = 0;
            computeUpTo(size, vector.dictionary());
        }
        return failed ? null : results.vector();
    }

    private void computeUpTo(int size, Dictionary entries) {
        for (int code = results.size(); code < size && !failed; code++) {
            frame[slot] = entries.get(code);
            Value result = evaluator.attempt(frame);
            if (result == null) {
                failed = true;
            } else {
                results.add(result);
            }
        }
    }

    Kernel orElse(Kernel direct) {
        Vector output = new Vector();
        return batch -> {
            Vector byCode = resultsFor(batch);
            if (byCode == null) {
                return direct.evaluate(batch);
            }
            byCode.gather(batch.get(slot).codes(), batch.size(), output);
            return output;
        };
    }

    /** The results must all be 1 or 0. */
    Selector selectorOrElse(Selector direct) {
        return (batch, selection) -> {
            Vector byCode = resultsFor(batch);
            return byCode == null
                    ? direct.select(batch, selection)
                    : select(byCode.longs(), batch.get(slot).codes(), batch.size(), selection);
        };
    }

    private static int select(long[] passes, int[] codes, int count, int[] selection) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            selection[found] = i;
            found += (int) passes[codes[i]];
        }
        return found;
    }
}
