package io.tartandb.exec.batch.sort;

import io.tartandb.column.Vector;
import io.tartandb.exec.batch.flow.Lanes;
import io.tartandb.exec.batch.key.Ranks;
import io.tartandb.plan.SortKey;
import java.util.List;

/** A sort key, or the marks of its NULLs, as an unsigned number of a fixed width for each row. The numbers have the key's order. */
final class KeyCodes {
    private enum Form {
        NULL_MARKS,
        INTEGERS,
        REALS,
        RANKS
    }

    private final Form form;
    private final Vector vector;
    private final boolean reversed;

    /** The rank of each of the dictionary's codes or, if the vector has none, of each row. */
    private final int[] ranks;

    private long least;
    private long greatest;

    private KeyCodes(Form form, Vector vector, int size, boolean reversed, int[] ranks) {
        this.form = form;
        this.vector = vector;
        this.reversed = reversed;
        this.ranks = ranks;
        findRange(size);
    }

    static KeyCodes ofNullMarks(Vector vector, int size, boolean nullsFirst) {
        return new KeyCodes(Form.NULL_MARKS, vector, size, nullsFirst, new int[0]);
    }

    /** The vector must not be plain text. All its marked NULLs get one number, which means nothing. */
    static KeyCodes of(Vector vector, int size, SortKey key, Lanes lanes) {
        if (vector.isNumeric()) {
            Form form = vector.kind() == Vector.Kind.INTEGER ? Form.INTEGERS : Form.REALS;
            return new KeyCodes(form, vector, size, key.descending(), new int[0]);
        }
        int[] ranks = vector.kind() == Vector.Kind.CODED
                ? ranksOfUsedCodes(vector, size, key, lanes)
                : Ranks.of(size, vector::get, key::compare);
        return new KeyCodes(Form.RANKS, vector, size, false, ranks);
    }

    /** A few rows may have the dictionary of a large table. */
    private static int[] ranksOfUsedCodes(Vector vector, int size, SortKey key, Lanes lanes) {
        int[] ranks = new int[vector.dictionary().size()];
        int[] used = new int[Math.min(size, ranks.length)];
        int count = 0;
        for (int row = 0; row < size; row++) {
            int code = vector.codes()[row];
            if (ranks[code] == 0) {
                ranks[code] = 1;
                used[count++] = code;
            }
        }
        Vector texts = new Vector();
        vector.dictionary().decode(used, count, texts);
        SortedRows sorted = RadixSort.sort(List.of(key), List.of(texts), count, 0, lanes);
        for (int i = 0, rank = 0; i < count; i++) {
            rank += sorted.changes()[i] == SortedRows.NONE ? 0 : 1;
            ranks[used[sorted.rows()[i]]] = rank;
        }
        return ranks;
    }

    private void findRange(int size) {
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (int row = 0; row < size; row++) {
            if (!isBlank(row)) {
                long number = signed(row);
                low = Math.min(low, number);
                high = Math.max(high, number);
            }
        }
        least = Math.min(low, high);
        greatest = high;
    }

    private boolean isBlank(int row) {
        return vector.hasNulls() && form != Form.NULL_MARKS && vector.nulls()[row] != 0;
    }

    private long signed(int row) {
        if (form == Form.INTEGERS) {
            return vector.longs()[row];
        }
        if (form == Form.REALS) {
            // Adding zero clears the sign of a zero.
            long bits = Double.doubleToRawLongBits(vector.reals()[row] + 0.0);
            return bits ^ ((bits >> 63) >>> 1);
        }
        if (form == Form.RANKS) {
            return ranks[vector.kind() == Vector.Kind.CODED ? vector.codes()[row] : row];
        }
        return vector.nulls()[row];
    }

    int bits() {
        return Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
    }

    long of(int row) {
        return isBlank(row) ? 0 : reversed ? greatest - signed(row) : signed(row) - least;
    }
}
