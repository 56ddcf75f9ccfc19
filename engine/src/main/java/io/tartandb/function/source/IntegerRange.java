package io.tartandb.function.source;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Ordering;

/** The integers that meet some comparisons with values of any type. Both ends are included. */
public final class IntegerRange {
    private long least = Long.MIN_VALUE;
    private long greatest = Long.MAX_VALUE;
    private boolean empty;

    public long least() {
        return least;
    }

    public long greatest() {
        return greatest;
    }

    public boolean isEmpty() {
        return empty || least > greatest;
    }

    /**
     * Keeps the integers {@code n} for which {@code n operator operand} is true. The pivot is the greatest integer that
     * is not above the operand, or the nearest there is. All integers on one side of it compare alike, so only the
     * pivot needs the exact comparison.
     */
    public void restrict(Comparison operator, Value operand) {
        if (operand.isNull()) {
            empty = true;
            return;
        }
        long pivot = switch (operand.storageClass()) {
            case INTEGER -> operand.asLong();
            case REAL -> floor(operand.asDouble());
            default -> Long.MAX_VALUE;
        };
        boolean pivotHolds = operator.holds(Ordering.compare(Value.of(pivot), operand, Collation.BINARY));
        if (!operator.holds(-1)) {
            empty |= !pivotHolds && pivot == Long.MAX_VALUE;
            least = Math.max(least, pivotHolds ? pivot : pivot + 1);
        }
        if (!operator.holds(1)) {
            empty |= !pivotHolds && pivot == Long.MIN_VALUE;
            greatest = Math.min(greatest, pivotHolds ? pivot : pivot - 1);
        }
    }

    /** The ends are tested apart, since WebAssembly's cast need not stop at them. */
    private static long floor(double real) {
        return real >= 0x1p63 ? Long.MAX_VALUE : real <= -0x1p63 ? Long.MIN_VALUE : (long) Math.floor(real);
    }
}
