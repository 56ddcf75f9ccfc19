package io.tartandb.exec.batch.key;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.value.rule.Collation;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The different keys of some rows, each with a number from 0. Once made, it is shared by all threads. */
public sealed interface KeySet permits RankedKeys, HashedKeys {
    /** Looks up keys, for one thread. */
    interface Prober {
        /**
         * Lists the rows whose keys are in the set, and returns how many there are.
         *
         * @param numbers takes the number of each listed row's key
         */
        int probe(Vector[] key, int count, int[] rows, int[] numbers);
    }

    /** More than any key's number. */
    int size();

    long bytes();

    Prober prober();

    /** The set of the keys in some vectors. A NULL is found only where its flag in {@code nullsMatch} is set. */
    static KeySet of(Vector[] keys, int count, List<Collation> collations, List<Boolean> nullsMatch) {
        KeySet ranked = keys.length == 1 && !nullsMatch.get(0) ? RankedKeys.of(keys[0], count) : null;
        return ranked != null ? ranked : new HashedKeys(keys, count, collations, nullsMatch);
    }

    /** Calls a visitor with each run of up to a batch of values from some long vectors, and with where the run starts. */
    static void inBatches(Vector[] vectors, int count, ObjIntConsumer<Vector[]> visitor) {
        Vector[] run = new Vector[vectors.length];
        Arrays.setAll(run, i -> new Vector());
        for (int from = 0; from < count; from += Batch.MAX_ROWS) {
            for (int i = 0; i < run.length; i++) {
                vectors[i].read(from, Math.min(Batch.MAX_ROWS, count - from), run[i]);
            }
            visitor.accept(run, from);
        }
    }

    /** Conditions that a variable meets if its value is in the set, by which a scan can pass over groups of rows. */
    default List<Scalar> boundsOf(Variable variable) {
        return List.of();
    }
}
