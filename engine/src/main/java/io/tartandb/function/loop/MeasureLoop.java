package io.tartandb.function.loop;

import io.tartandb.column.Vector;
import io.tartandb.function.ScalarKernel;
import org.jspecify.annotations.Nullable;

/** A loop that gives an integer for each text of its one argument, and NULL for NULL. */
public abstract class MeasureLoop implements ScalarKernel.Loop {
    private final Vector result = new Vector();

    protected abstract long measure(byte[] utf8, int from, int to);

    @Override
    public final @Nullable Vector apply(Vector[] arguments, int count) {
        Vector text = arguments[0];
        if (text.kind() != Vector.Kind.TEXT) {
            return null;
        }
        long[] measures = result.reset(Vector.Kind.INTEGER, count).longs();
        for (int row = 0; row < count; row++) {
            measures[row] = text.isNull(row) ? 0 : measure(text.text(), text.starts()[row], text.ends()[row]);
        }
        if (text.hasNulls()) {
            System.arraycopy(text.nulls(), 0, result.markNulls(), 0, count);
        }
        return result;
    }
}
