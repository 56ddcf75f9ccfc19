package io.tartandb.function.aggregate.quantile;

import io.tartandb.function.Accumulator;
import io.tartandb.memory.HeapSize;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The state of a {@link Quantile} of values of any type. Equal values stay in the order of their rows. */
final class RankedValues implements Accumulator.Invertible {
    private static final int VALUE_BYTES = 32;

    private final Quantile quantile;
    private final Comparator<Value> order;
    private final List<Value> values = new ArrayList<>();
    private double fraction = Double.NaN;
    private long heldBytes;

    /** Once a window has asked for a result, keeping the order is cheaper than sorting for every row. */
    private boolean sorted;

    RankedValues(Quantile quantile, Collation collation) {
        this.quantile = quantile;
        this.order = (left, right) -> Ordering.compare(left, right, collation);
    }

    @Override
    public void add(Value[] arguments) {
        fraction = quantile.agree(fraction, quantile.fractionOf(arguments[1]));
        Value value = arguments[0];
        if (!value.isNull()) {
            values.add(sorted ? countBefore(value, true) : values.size(), value);
            heldBytes += VALUE_BYTES + HeapSize.ofContent(value);
        }
    }

    @Override
    public void remove(Value[] arguments) {
        if (!arguments[0].isNull()) {
            sort();
            int at = countBefore(arguments[0], false);
            if (at < values.size()) {
                heldBytes -= VALUE_BYTES + HeapSize.ofContent(values.remove(at));
            }
        }
    }

    private int countBefore(Value value, boolean withEquals) {
        int low = 0;
        int high = values.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (order.compare(values.get(middle), value) < (withEquals ? 1 : 0)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void sort() {
        if (!sorted) {
            values.sort(order);
            sorted = true;
        }
    }

    @Override
    public long heldBytes() {
        return heldBytes;
    }

    @Override
    public Value result() {
        sort();
        return values.isEmpty() ? Value.NULL : values.get((int) quantile.place(fraction, values.size()));
    }
}
