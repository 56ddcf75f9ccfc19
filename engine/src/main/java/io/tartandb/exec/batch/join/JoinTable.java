package io.tartandb.exec.batch.join;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Budget;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.key.KeySet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The build side of a hash join.
 *
 * <p>A {@link KeySet} gives each key a dense number, and a counting sort lists the rows by those numbers. The matches of a
 * key are then one range of an array, in the order that they came, with no chain to follow.
 */
public final class JoinTable {
    /** For a row that no probe can find, since its key has a NULL. */
    private static final int NO_KEY = -1;

    final KeySet keys;
    final @Nullable ColumnValues[] columns;

    /** For an outer join, the position of a row of NULLs. */
    final int nullRow;

    /** The rows of key {@code k} are in {@code rows}, from {@code starts[k]} up to {@code starts[k + 1]}. */
    final int[] starts;

    final int[] rows;

    /** Whether each key has exactly one row, so that its number is that row's place in the list. */
    final boolean unique;

    public JoinTable(KeySet keys, Vector[] keyValues, Chunk chunk, Budget budget) {
        this.keys = keys;
        this.columns = chunk.columns();
        this.nullRow = chunk.size();
        this.starts = new int[keys.size() + 2];
        int[] numberOfRow = new int[chunk.size()];
        Arrays.fill(numberOfRow, NO_KEY);
        KeySet.Prober prober = keys.prober();
        int[] found = new int[Batch.MAX_ROWS];
        int[] numbers = new int[Batch.MAX_ROWS];
        KeySet.inBatches(keyValues, chunk.size(), (run, from) -> {
            int count = prober.probe(run, Math.min(Batch.MAX_ROWS, chunk.size() - from), found, numbers);
            for (int i = 0; i < count; i++) {
                numberOfRow[from + found[i]] = numbers[i];
                starts[numbers[i] + 2]++;
            }
        });
        boolean eachOnce = true;
        for (int i = 2; i < starts.length; i++) {
            eachOnce &= starts[i] == 1;
            starts[i] += starts[i - 1];
        }
        this.unique = eachOnce;
        this.rows = new int[starts[starts.length - 1]];
        for (int row = 0; row < numberOfRow.length; row++) {
            if (numberOfRow[row] != NO_KEY) {
                rows[starts[numberOfRow[row] + 1]++] = row;
            }
        }
        budget.open().update(keys.bytes() + (long) Integer.BYTES * (starts.length + (long) rows.length));
    }
}
