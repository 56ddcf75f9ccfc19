package io.tartandb.function.loop;

import io.tartandb.column.Vector;
import io.tartandb.function.ScalarKernel;
import org.jspecify.annotations.Nullable;

/** A loop whose result is a part of its first argument, or NULL if any argument is. It moves ends and copies no text. */
public abstract class SliceLoop implements ScalarKernel.Loop {
    /** Where the row's text starts and ends, for {@link #cut} to move inwards. */
    protected int from;

    protected int to;

    private final Vector result = new Vector();
    private final int firstInteger;

    /** @param firstInteger the position from which the arguments must be integers */
    protected SliceLoop(int firstInteger) {
        this.firstInteger = firstInteger;
    }

    protected abstract void cut(byte[] utf8, Vector[] arguments, int row);

    @Override
    public final @Nullable Vector apply(Vector[] arguments, int count) {
        boolean hasNulls = false;
        for (int i = 0; i < arguments.length; i++) {
            Vector.Kind kind = arguments[i].kind();
            if ((i == 0 && kind != Vector.Kind.TEXT) || (i >= firstInteger && kind != Vector.Kind.INTEGER)) {
                return null;
            }
            hasNulls |= arguments[i].hasNulls();
        }
        arguments[0].read(0, count, result);
        byte[] nulls = hasNulls ? result.markNulls() : result.nulls();
        int[] starts = result.starts();
        int[] ends = result.ends();
        for (int row = 0; row < count; row++) {
            boolean isNull = hasNulls && RowLoop.hasNull(arguments, row);
            if (hasNulls) {
                nulls[row] = (byte) (isNull ? 1 : 0);
            }
            from = starts[row];
            to = isNull ? from : ends[row];
            if (!isNull) {
                cut(result.text(), arguments, row);
            }
            starts[row] = from;
            ends[row] = to;
        }
        return result;
    }
}
