package io.tartandb.exec.batch.kernel;

import io.tartandb.column.Dictionary;
import io.tartandb.column.Selections;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Batch;
import java.util.Arrays;
import java.util.List;

/**
 * CASE, and all else that takes each row from one of several branches. A condition sees only the rows that no earlier one took, and
 * a result only the rows that chose it, so nothing fails that would not by rows.
 */
final class ChoiceKernel implements Kernel {
    private final List<Selector> conditions;

    /** One for each condition, and then one for the rows that meet none. */
    private final Kernel[] results;

    /** For each branch that a row chose, its results. */
    private final Vector[] vectors;

    /** For each row, its branch and its place among that branch's results. */
    private final int[] choices = new int[Batch.MAX_ROWS];

    private final int[] places = new int[Batch.MAX_ROWS];
    private final int[] remaining = new int[Batch.MAX_ROWS];
    private final int[] selection = new int[Batch.MAX_ROWS];
    private final Batch undecided = new Batch();
    private final Batch[] chosen;
    private final Vector none = new Vector();
    private final Vector numbers = new Vector();
    private final VectorBuilder general;

    ChoiceKernel(List<Selector> conditions, Kernel[] results, Dictionary dictionary) {
        this.conditions = conditions;
        this.results = results;
        this.vectors = new Vector[results.length];
        this.chosen = new Batch[results.length];
        this.general = new VectorBuilder(dictionary, 0);
        Arrays.setAll(chosen, i -> new Batch());
    }

    @Override
    public Vector evaluate(Batch batch) {
        int left = Selections.all(batch.size(), remaining);
        Arrays.fill(choices, 0, left, conditions.size());
        Arrays.fill(vectors, none);
        for (int branch = 0; branch < conditions.size() && left > 0; branch++) {
            int count = conditions.get(branch).select(undecided.narrow(batch, remaining, left), selection);
            if (count > 0) {
                Vector.gather(remaining, selection, count, selection);
                take(branch, batch, selection, count);
                left = dropDecided(left);
            }
        }
        if (left > 0) {
            take(conditions.size(), batch, remaining, left);
        }
        return merge(batch.size());
    }

    private void take(int branch, Batch batch, int[] rows, int count) {
        for (int i = 0; i < count; i++) {
            choices[rows[i]] = branch;
            places[rows[i]] = i;
        }
        vectors[branch] = results[branch].evaluate(chosen[branch].narrow(batch, rows, count));
    }

    private int dropDecided(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            remaining[kept] = remaining[i];
            kept += 1 - ((choices[remaining[i]] - conditions.size()) >>> 31);
        }
        return kept;
    }

    private Vector merge(int count) {
        boolean integers = true;
        boolean reals = true;
        boolean nulls = false;
        for (Vector vector : vectors) {
            integers &= vector.kind() == Vector.Kind.INTEGER;
            reals &= vector.fitsReals();
            nulls |= vector.hasNulls();
        }
        if (!integers && !reals) {
            general.clear();
            for (int i = 0; i < count; i++) {
                general.add(vectors[choices[i]], places[i]);
            }
            return general.vector();
        }
        if (integers) {
            mergeIntegers(count);
        } else {
            mergeReals(count);
        }
        if (nulls) {
            mergeNulls(count);
        }
        return numbers;
    }

    private void mergeIntegers(int count) {
        long[] out = numbers.reset(Vector.Kind.INTEGER, count).longs();
        for (int i = 0; i < count; i++) {
            out[i] = vectors[choices[i]].longs()[places[i]];
        }
    }

    private void mergeReals(int count) {
        double[] out = numbers.reset(Vector.Kind.REAL, count).reals();
        byte[] marks = numbers.markIntegers();
        for (Vector vector : vectors) {
            vector.asReals();
        }
        for (int i = 0; i < count; i++) {
            Vector source = vectors[choices[i]];
            out[i] = source.reals()[places[i]];
            marks[i] =
                    source.kind() == Vector.Kind.INTEGER ? 1 : source.hasIntegers() ? source.integers()[places[i]] : 0;
        }
    }

    private void mergeNulls(int count) {
        byte[] marks = numbers.markNulls();
        for (int i = 0; i < count; i++) {
            Vector source = vectors[choices[i]];
            marks[i] = source.hasNulls() ? source.nulls()[places[i]] : 0;
        }
    }
}
