package io.tartandb.exec.batch.spill;

import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes the rows that it is given to a file, a block at a time. For one thread. */
public final class SpillWriter implements Sink {
    private final RowLayout layout;
    private final int[] slots;
    private final VectorBuilder[] block;
    private final List<SpillFile.Block> written = new ArrayList<>();
    private final Batch slice = new Batch();
    private int blockRows;

    public SpillWriter(RowLayout layout) {
        this.layout = layout;
        this.slots = layout.slots();
        this.block = new VectorBuilder[slots.length];
        Arrays.setAll(block, i -> new VectorBuilder());
    }

    /** A batch that is larger than a block is cut into slices, since a merge holds a block of every run. */
    @Override
    public void accept(Batch batch) {
        long bytes = 1;
        for (int slot : slots) {
            bytes += batch.get(slot).contentBytes(batch.size());
        }
        int step = (int) Math.max(1, Math.min(batch.size(), batch.size() * layout.blockBytes() / bytes));
        for (int from = 0; from < batch.size(); from += step) {
            int count = Math.min(step, batch.size() - from);
            addAll(count == batch.size() ? batch : sliceOf(batch, from, count));
        }
    }

    private Batch sliceOf(Batch batch, int from, int count) {
        return slice.narrow(batch, IntStream.range(from, from + count).toArray(), count);
    }

    private void addAll(Batch batch) {
        for (int i = 0; i < slots.length; i++) {
            block[i].addAll(batch.get(slots[i]), batch.size());
        }
        grew(batch.size());
    }

    /** Adds one row of a batch. */
    void add(Batch batch, int position) {
        for (int i = 0; i < slots.length; i++) {
            block[i].add(batch.get(slots[i]), position);
        }
        grew(1);
    }

    /** Adds the row that a frame holds. */
    public void add(Value[] frame) {
        for (int i = 0; i < slots.length; i++) {
            block[i].add(frame[slots[i]]);
        }
        grew(1);
    }

    private void grew(int rows) {
        blockRows += rows;
        long bytes = 0;
        for (VectorBuilder column : block) {
            bytes += column.bytes();
        }
        if (bytes >= layout.blockBytes() || blockRows >= Source.PART_ROWS) {
            endBlock();
        }
    }

    private void endBlock() {
        if (blockRows > 0) {
            written.add(layout.file()
                    .write(Arrays.stream(block).map(VectorBuilder::vector).toList(), blockRows));
            Arrays.setAll(block, i -> new VectorBuilder());
            blockRows = 0;
        }
    }

    /** All the rows. No more may be added. */
    public SpilledRows finish() {
        endBlock();
        return new SpilledRows(layout, written);
    }
}
