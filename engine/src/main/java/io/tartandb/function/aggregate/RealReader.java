package io.tartandb.function.aggregate;

import io.tartandb.column.Vector;
import io.tartandb.value.Value;

/** Reads vectors of any kind as reals, with NaN for NULL, so that a loop needs one array and one test. For one thread. */
public final class RealReader {
    private double[] reals = {};

    /** The first values as {@link Value#asDouble} gives them. The array must not be changed, and is good until the next call. */
    public double[] read(Vector vector, int count) {
        if (vector.kind() == Vector.Kind.REAL && !vector.hasNulls()) {
            return vector.reals();
        }
        reals = reals.length < count ? new double[count] : reals;
        if (!vector.isNumeric()) {
            for (int i = 0; i < count; i++) {
                reals[i] = vector.isNull(i) ? Double.NaN : vector.get(i).asDouble();
            }
            return reals;
        }
        if (vector.kind() == Vector.Kind.REAL) {
            System.arraycopy(vector.reals(), 0, reals, 0, count);
        } else {
            long[] integers = vector.longs();
            for (int i = 0; i < count; i++) {
                reals[i] = (double) integers[i];
            }
        }
        if (vector.hasNulls()) {
            byte[] nulls = vector.nulls();
            for (int i = 0; i < count; i++) {
                reals[i] = nulls[i] == 0 ? reals[i] : Double.NaN;
            }
        }
        return reals;
    }
}
