package io.tartandb.function.loop;

import io.tartandb.column.Vector;
import io.tartandb.function.ScalarKernel;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function of one or two numbers that gives a real. The result is NULL if it is NaN, or if an argument is NULL. */
public final class RealLoop implements ScalarKernel.Loop {
    private final DoubleBinaryOperator function;
    private final Vector result = new Vector();

    /** @param function is given a lone argument twice */
    public RealLoop(DoubleBinaryOperator function) {
        this.function = function;
    }

    public static ScalarKernel.Loop ofOne(DoubleUnaryOperator function) {
        return new RealLoop((x, same) -> function.applyAsDouble(x));
    }

    /** A row of a vector of numbers. */
    public static double realAt(Vector numbers, int row) {
        return numbers.kind() == Vector.Kind.REAL ? numbers.reals()[row] : (double) numbers.longs()[row];
    }

    @Override
    public @Nullable Vector apply(Vector[] arguments, int count) {
        Vector first = arguments[0];
        Vector last = arguments[arguments.length - 1];
        if (!first.isNumeric() || !last.isNumeric()) {
            return null;
        }
        double[] reals = result.reset(Vector.Kind.REAL, count).reals();
        boolean checksNulls = first.hasNulls() || last.hasNulls();
        boolean givesNulls = false;
        for (int row = 0; row < count; row++) {
            reals[row] = checksNulls && RowLoop.hasNull(arguments, row)
                    ? Double.NaN
                    : function.applyAsDouble(realAt(first, row), realAt(last, row));
            givesNulls |= Double.isNaN(reals[row]);
        }
        if (givesNulls) {
            byte[] nulls = result.markNulls();
            for (int row = 0; row < count; row++) {
                nulls[row] = (byte) (Double.isNaN(reals[row]) ? 1 : 0);
                reals[row] = nulls[row] == 0 ? reals[row] : 0;
            }
        }
        return result;
    }
}
