package io.tartandb.exec.batch;

import io.tartandb.column.Segment;
import io.tartandb.column.TooLargeException;
import io.tartandb.column.VectorBuilder;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps some variables of the rows that it is given. */
final class Collector implements Sink {
    private final int[] slots;
    private final VectorBuilder[] builders;
    private final Budget.Account account;
    private int size;

    Collector(BitSet wanted, Budget budget) {
        this.slots = wanted.stream().toArray();
        this.builders = new VectorBuilder[slots.length];
        Arrays.setAll(builders, i -> new VectorBuilder());
        this.account = budget.open();
    }

    @Override
    public void accept(Batch batch) {
        for (int i = 0; i < slots.length; i++) {
            builders[i].addAll(batch.get(slots[i]), batch.size);
        }
        grew(batch.size);
    }

    /** Adds the row that a frame holds. */
    void add(Value[] frame) {
        for (int i = 0; i < slots.length; i++) {
            builders[i].add(frame[slots[i]]);
        }
        grew(1);
    }

    void addNullRow() {
        for (VectorBuilder builder : builders) {
            builder.addNull();
        }
    }

    private void grew(int rows) {
        if (rows > Integer.MAX_VALUE / 2 - size) {
            throw new TooLargeException();
        }
        size += rows;
        long bytes = size;
        for (VectorBuilder builder : builders) {
            bytes += builder.bytes();
        }
        account.update(bytes);
    }

    /** Joins the rows of several collectors, in order, in the first. */
    static Collector merge(List<Collector> collectors) {
        Collector first = collectors.get(0);
        for (Collector other : collectors.subList(1, collectors.size())) {
            for (int i = 0; i < first.builders.length; i++) {
                first.builders[i].addAll(other.builders[i].vector(), other.size);
            }
            first.grew(other.size);
            other.release();
        }
        return first;
    }

    /** Says that the rows are no longer held. */
    void release() {
        account.update(0);
    }

    Chunk chunk(int width) {
        @Nullable Segment[] columns = new Segment[width];
        for (int i = 0; i < slots.length; i++) {
            columns[slots[i]] = builders[i].vector();
        }
        return new Chunk(columns, 0, size);
    }
}
