package io.tartandb.function.aggregate.quantile;

import io.tartandb.function.Accumulator;
import io.tartandb.value.Value;
import java.util.Arrays;

/** The state of a {@link Quantile} of numbers: all the values, sorted when a result is first needed. */
final class Percentile implements Accumulator.Invertible {
    private final Quantile quantile;
    private double fraction = Double.NaN;
    private double[] values = new double[8];
    private int count;

    /** Once a window has asked for a result, keeping the order is cheaper than sorting for every row. */
    private boolean sorted;

    Percentile(Quantile quantile) {
        this.quantile = quantile;
    }

    @Override
    public void add(Value[] arguments) {
        fraction =
                quantile.agree(fraction, arguments.length == 1 ? Quantile.MIDDLE : quantile.fractionOf(arguments[1]));
        if (arguments[0].isNull()) {
            return;
        }
        double value = quantile.numberOf(arguments[0]);
        if (count == values.length) {
            values = Arrays.copyOf(values, count * 2);
        }
        int found = sorted ? Arrays.binarySearch(values, 0, count, value) : count;
        int at = found < 0 ? ~found : found;
        System.arraycopy(values, at, values, at + 1, count++ - at);
        values[at] = value;
    }

    @Override
    public void remove(Value[] arguments) {
        if (!arguments[0].isNull()) {
            sort();
            int at = Arrays.binarySearch(values, 0, count, arguments[0].asDouble());
            if (at >= 0) {
                System.arraycopy(values, at + 1, values, at, --count - at);
            }
        }
    }

    private void sort() {
        if (!sorted) {
            Arrays.sort(values, 0, count);
            sorted = true;
        }
    }

    @Override
    public long heldBytes() {
        return (long) Double.BYTES * values.length;
    }

    @Override
    public Value result() {
        if (count == 0) {
            return Value.NULL;
        }
        sort();
        double place = quantile.place(fraction, count);
        int below = (int) place;
        return Value.of(quantile.interpolate(place, values[below], values[place == below ? below : below + 1]));
    }
}
