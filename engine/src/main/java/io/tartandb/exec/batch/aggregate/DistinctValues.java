package io.tartandb.exec.batch.aggregate;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.key.KeySet;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.GroupStates;
import io.tartandb.value.rule.Collation;
import java.util.List;

/** An aggregate with DISTINCT. It gathers the different values of each group, and adds them up only at the end. */
final class DistinctValues implements GroupStates {
    private final GroupStates inner;
    private final boolean grouped;

    /** Keyed by the value and then, unless there is only ever one, by the group's number. Any keys of an ORDER BY come last. */
    private final Groups seen;

    private final int orderKeys;
    private final Vector numbers = new Vector();
    private final int[] scratch = new int[Batch.MAX_ROWS];
    private int size;
    private boolean added;

    DistinctValues(GroupStates inner, Collation collation, boolean grouped, int orderKeys) {
        this.inner = inner;
        this.grouped = grouped;
        this.orderKeys = orderKeys;
        this.seen = new Groups(grouped ? List.of(collation, Collation.BINARY) : List.of(collation), orderKeys);
    }

    @Override
    public void grow(int groupCount) {
        size = groupCount;
    }

    @Override
    public void add(Vector[] arguments, int[] groups, int count) {
        long[] widened = numbers.reset(Vector.Kind.INTEGER, count).longs();
        for (int i = 0; grouped && i < count; i++) {
            widened[i] = groups[i];
        }
        Vector[] columns = withOrderKeys(arguments, grouped ? 2 : 1);
        if (grouped) {
            columns[1] = numbers;
        }
        seen.assign(columns, count, scratch);
    }

    /** The first of some vectors, and from a position on, the last ones, which are the keys of an ORDER BY. */
    private Vector[] withOrderKeys(Vector[] vectors, int position) {
        Vector[] chosen = new Vector[position + orderKeys];
        chosen[0] = vectors[0];
        System.arraycopy(vectors, vectors.length - orderKeys, chosen, position, orderKeys);
        return chosen;
    }

    @Override
    public void merge(GroupStates later, int[] mapping) {
        Groups others = ((DistinctValues) later).seen;
        Vector[] columns = others.firsts();
        for (int i = 0; grouped && i < others.size(); i++) {
            columns[1].longs()[i] = mapping[(int) columns[1].longs()[i]];
        }
        seen.absorb(columns, others.size());
    }

    @Override
    public Vector finish(AggregateFunction function) {
        inner.grow(size);
        KeySet.inBatches(seen.firsts(), added ? 0 : seen.size(), (run, from) -> {
            for (int i = 0; i < run[0].size(); i++) {
                scratch[i] = grouped ? (int) run[1].longs()[i] : 0;
            }
            inner.add(withOrderKeys(run, 1), scratch, run[0].size());
        });
        added = true;
        return inner.finish(function);
    }

    @Override
    public long bytes() {
        return seen.bytes();
    }
}
