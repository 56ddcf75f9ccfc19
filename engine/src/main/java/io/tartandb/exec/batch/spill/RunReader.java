package io.tartandb.exec.batch.spill;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.kernel.Kernel;
import io.tartandb.value.Value;

/** Reads a sorted run a row at a time, with the values of the keys that it is sorted by. */
final class RunReader {
    /** The run's place among those that are merged. */
    final int number;

    final Value[] key;
    private final SpilledRows run;
    private final Kernel[] kernels;
    private final Vector[] keys;
    private final Batch batch = new Batch();
    private Chunk chunk = Chunk.EMPTY;
    private int nextPart;

    /** The batch ends before this row of the chunk. */
    private int batchEnd;

    private int position = -1;

    RunReader(int number, SpilledRows run, Kernel[] kernels) {
        this.number = number;
        this.run = run;
        this.kernels = kernels;
        this.keys = new Vector[kernels.length];
        this.key = new Value[kernels.length];
    }

    /** Moves to the next row, if there is one. */
    boolean advance() {
        if (++position == batch.size() && !nextBatch()) {
            return false;
        }
        for (int i = 0; i < key.length; i++) {
            key[i] = keys[i].get(position);
        }
        return true;
    }

    private boolean nextBatch() {
        if (batchEnd == chunk.size()) {
            if (nextPart == run.partCount()) {
                return false;
            }
            chunk = run.load(nextPart++);
            batchEnd = 0;
        }
        batch.reset(chunk.columns(), batchEnd, Math.min(Batch.MAX_ROWS, chunk.size() - batchEnd));
        batchEnd += batch.size();
        Kernel.evaluateAll(kernels, batch, keys);
        position = 0;
        return true;
    }

    void copyRowTo(SpillWriter target) {
        target.add(batch, position);
    }
}
