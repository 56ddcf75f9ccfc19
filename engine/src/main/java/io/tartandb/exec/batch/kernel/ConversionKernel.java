package io.tartandb.exec.batch.kernel;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.value.rule.Affinity;

/** An affinity or a CAST. Plain loops serve where numbers stay numbers or text stays text; {@link Affinity} does the rest. */
final class ConversionKernel implements Kernel {
    /** So many digits always fit in a {@code long}. */
    private static final int MAX_DIGITS = 18;

    private final Kernel operand;
    private final Affinity affinity;
    private final boolean casts;
    private final Vector numbers = new Vector();
    private final VectorBuilder general = new VectorBuilder();

    ConversionKernel(Kernel operand, Affinity affinity, boolean casts) {
        this.operand = operand;
        this.affinity = affinity;
        this.casts = casts;
    }

    @Override
    public Vector evaluate(Batch batch) {
        Vector vector = operand.evaluate(batch);
        int count = batch.size();
        if (isUnchanged(vector)) {
            return vector;
        }
        if (convertsPlainly(vector, count)) {
            if (vector.hasNulls()) {
                System.arraycopy(vector.nulls(), 0, numbers.markNulls(), 0, count);
            }
            return numbers;
        }
        general.clear();
        for (int i = 0; i < count; i++) {
            general.add(casts ? affinity.cast(vector.get(i)) : affinity.apply(vector.get(i)));
        }
        return general.vector();
    }

    private boolean isUnchanged(Vector vector) {
        return switch (affinity) {
            case REAL -> vector.kind() == Vector.Kind.REAL && !vector.hasIntegers();
            case INTEGER -> vector.kind() == Vector.Kind.INTEGER;
            case NUMERIC -> vector.kind() == Vector.Kind.INTEGER || (casts && vector.isNumeric());
            case TEXT -> vector.kind() == Vector.Kind.TEXT || vector.kind() == Vector.Kind.CODED;
            case NONE, BLOB, UUID -> false;
        };
    }

    private boolean convertsPlainly(Vector vector, int count) {
        if (affinity == Affinity.REAL && vector.isNumeric() && (casts || vector.kind() == Vector.Kind.INTEGER)) {
            System.arraycopy(
                    vector.asReals(), 0, numbers.reset(Vector.Kind.REAL, count).reals(), 0, count);
            return true;
        }
        if (affinity != Affinity.INTEGER && affinity != Affinity.NUMERIC) {
            return false;
        }
        if (vector.kind() == Vector.Kind.REAL) {
            return casts ? truncate(vector.reals(), count) : markWholeNumbers(vector.reals(), count);
        }
        return vector.kind() == Vector.Kind.TEXT && parseDigits(vector, count);
    }

    private boolean truncate(double[] reals, int count) {
        long[] out = numbers.reset(Vector.Kind.INTEGER, count).longs();
        for (int i = 0; i < count; i++) {
            out[i] = (long) reals[i];
        }
        return true;
    }

    private boolean markWholeNumbers(double[] reals, int count) {
        double[] out = numbers.reset(Vector.Kind.REAL, count).reals();
        byte[] marks = numbers.markIntegers();
        for (int i = 0; i < count; i++) {
            if (Math.abs(reals[i]) >= (double) (1L << Vector.EXACT_BITS)) {
                return false;
            }
            out[i] = reals[i] + 0.0;
            marks[i] = (byte) (reals[i] == (double) (long) reals[i] ? 1 : 0);
        }
        return true;
    }

    private boolean parseDigits(Vector text, int count) {
        long[] out = numbers.reset(Vector.Kind.INTEGER, count).longs();
        for (int i = 0; i < count; i++) {
            out[i] = text.isNull(i) ? 0 : digits(text.text(), text.starts()[i], text.ends()[i]);
            if (out[i] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Negative unless the bytes are a few digits and nothing else. */
    private static long digits(byte[] bytes, int from, int to) {
        long number = to > from && to - from <= MAX_DIGITS ? 0 : -1;
        for (int at = from; at < to && number >= 0; at++) {
            int digit = bytes[at] - '0';
            number = digit >= 0 && digit <= 9 ? 10 * number + digit : -1;
        }
        return number;
    }
}
