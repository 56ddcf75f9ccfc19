package io.tartandb.exec.batch.spill;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.kernel.Kernel;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.Arrays;
import java.util.List;

/** Divides the rows of one lane by the hash of their keys, and spills each partition with its rows in the order that they came. */
public final class Partitioner implements Sink {
    public static final int FAN_OUT = 32;

    /** Two to the 64th over the golden ratio. Multiplying by it carries every bit into the highest ones. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private static final int SHIFT = Long.SIZE - Integer.numberOfTrailingZeros(FAN_OUT);

    private final Kernel[] keys;
    private final List<Collation> collations;
    private final long seed;
    private final SpillWriter[] writers = new SpillWriter[FAN_OUT];
    private final long[] hashes = new long[Batch.MAX_ROWS];
    private final int[] selection = new int[Batch.MAX_ROWS];
    private final Batch selected = new Batch();

    /** The rows of one partition are divided further by another seed. */
    public Partitioner(RowLayout layout, Kernel[] keys, List<Collation> collations, long seed) {
        this.keys = keys;
        this.collations = collations;
        this.seed = seed;
        Arrays.setAll(writers, i -> new SpillWriter(layout));
    }

    @Override
    public void accept(Batch batch) {
        hash(batch);
        for (int partition = 0; partition < FAN_OUT; partition++) {
            int count = 0;
            for (int row = 0; row < batch.size(); row++) {
                selection[count] = row;
                count += hashes[row] >>> SHIFT == partition ? 1 : 0;
            }
            if (count > 0) {
                writers[partition].accept(selected.narrow(batch, selection, count));
            }
        }
    }

    private void hash(Batch batch) {
        Arrays.fill(hashes, seed * MIXER);
        for (int key = 0; key < keys.length; key++) {
            Vector values = keys[key].evaluate(batch);
            Collation collation = collations.get(key);
            for (int row = 0; row < batch.size(); row++) {
                long mixed = (hashes[row] + Ordering.hash(values.get(row), collation)) * MIXER;
                hashes[row] = (mixed ^ mixed >>> Integer.SIZE) * MIXER;
            }
        }
    }

    /** The rows of a partition. No more may be added. */
    public SpilledRows finish(int partition) {
        return writers[partition].finish();
    }
}
