package io.tartandb.bench.workload;

import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A digest of every value that a round read. Integers and text must match exactly. Reals are summed by column, weighted
 * by the rest of their row, and may differ by rounding. The order of rows does not count.
 */
public final class Answer implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MAX_COLUMNS = 12;
    private static final double TOLERANCE = 1e-9;
    private static final long NULL_HASH = 0x5DEECE66DL;

    private final double[] realSums = new double[MAX_COLUMNS];
    private final double[] rowReals = new double[MAX_COLUMNS];

    /**
     * The columns in which {@link #readObjects} met NaN, and which cannot be compared. DuckDB gives that for the correlation of a
     * constant, and for any sum that takes it in. Tartan gives NULL, which a sum skips.
     */
    private final BitSet incomparable = new BitSet();

    private long rows;
    private long hash;

    /**
     * Reads a result to its end, and closes it.
     *
     * @param kinds a letter for each column: i for integer, r for real, t for text
     */
    public void read(ResultSet result, String kinds) throws SQLException {
        try (result) {
            while (result.next()) {
                readRow(result, kinds);
            }
        }
    }

    private void readRow(ResultSet result, String kinds) throws SQLException {
        long rowHash = 1;
        for (int i = 0; i < kinds.length(); i++) {
            long valueHash = 0;
            switch (kinds.charAt(i)) {
                case 'i' -> valueHash = result.getLong(i + 1);
                case 'r' -> rowReals[i] = result.getDouble(i + 1);
                default -> valueHash = Objects.hashCode(result.getString(i + 1));
            }
            if (valueHash == 0 && result.wasNull()) {
                valueHash = NULL_HASH;
                rowReals[i] = 0; // DuckDB reads a NULL real as NaN.
            }
            rowHash = mix(rowHash + valueHash);
        }
        double weight = 1 + (rowHash & 0xFF) / 256.0;
        for (int i = 0; i < kinds.length(); i++) {
            if (kinds.charAt(i) == 'r') {
                realSums[i] += weight * rowReals[i];
            }
        }
        rows++;
        hash += rowHash;
    }

    /**
     * Reads a result to its end as a program that does not know its types would, and closes it. Text and blobs count only
     * by their lengths, since hashing a large one would take longer than fetching it.
     */
    public void readObjects(ResultSet result) throws SQLException {
        try (result) {
            int width = result.getMetaData().getColumnCount();
            for (; result.next(); rows++) {
                for (int i = 0; i < width; i++) {
                    Object value = result.getObject(i + 1);
                    if (value instanceof Double real && real.isNaN()) {
                        incomparable.set(i);
                    }
                    realSums[i] += magnitude(value);
                }
            }
        }
    }

    private static double magnitude(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? number.doubleValue() : 0;
        } else if (value instanceof byte[] blob) {
            return blob.length;
        }
        return value == null ? 0 : value.toString().length();
    }

    /** Takes in a row of integers, texts and nulls that the caller has read because it needs the values. */
    public void addRow(@Nullable Object[] values) {
        rows++;
        hash += mix(Arrays.hashCode(values));
    }

    public void addUpdateCount(long count) {
        hash += mix(count);
    }

    public void addText(String text) {
        hash += mix(text.hashCode());
    }

    /** Takes in what another thread has read. */
    public void add(Answer other) {
        Arrays.setAll(realSums, i -> realSums[i] + other.realSums[i]);
        incomparable.or(other.incomparable);
        rows += other.rows;
        hash += other.hash;
    }

    public boolean agreesWith(Answer other) {
        for (int i = 0; i < MAX_COLUMNS; i++) {
            boolean compared = !incomparable.get(i) && !other.incomparable.get(i);
            if (compared && !(Math.abs(realSums[i] - other.realSums[i]) <= TOLERANCE * Math.abs(realSums[i]))) {
                return false;
            }
        }
        return rows == other.rows && hash == other.hash;
    }

    private static long mix(long value) {
        long product = value * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 32);
    }

    @Override
    public String toString() {
        double[] reals = Arrays.stream(realSums).filter(sum -> sum != 0).toArray();
        return rows + " rows, hash " + Long.toHexString(hash) + ", reals " + Arrays.toString(reals);
    }
}
