package io.tartandb.function;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;

/**
 * The state behind sum, total and avg. Integers are added exactly until a real comes or they overflow; from then on
 * the sum is a real with a running correction (Kahan, Babuška and Neumaier).
 */
public final class Summation {
    /** From this magnitude an integer is added as two reals, so that none of its bits is lost. */
    private static final long SPLIT_FROM = 1L << 52;

    private static final long SPLIT_UNIT = 1 << 14;

    private long count;
    private long exact;
    private double approximate;
    private double correction;
    private boolean isApproximate;

    /** Whether integers overflowed, and no real has come since to excuse it. */
    private boolean overflowed;

    /** Skips NULL. Text that spells an integer counts as one; other text and blobs count as reals. */
    public void add(Value value) {
        Value number = Numbers.parseIfNumber(value);
        if (number instanceof IntegerValue integer) {
            addInteger(integer.value());
        } else if (!number.isNull()) {
            addReal(number.asDouble());
        }
    }

    public void addInteger(long value) {
        count++;
        accumulate(value);
    }

    public void addReal(double value) {
        count++;
        becomeApproximate();
        overflowed = false;
        compensate(value);
    }

    /** Adds so many integers at once, given their sum. */
    public void addIntegers(long number, long sum) {
        count += number;
        accumulate(sum);
    }

    /** Says that the integers overflowed on the way, and adds the multiple of 2^64 that their sum lost by wrapping. */
    public void addOverflow(long wraps) {
        overflowed |= !isApproximate;
        becomeApproximate();
        compensate((double) wraps * 0x1p64);
    }

    /** Adds so many reals at once, at least one, given their sum and what rounding took from it. */
    public void addReals(long number, double sum, double error) {
        addReal(sum);
        count += number - 1;
        correction += error;
    }

    /** Takes out a value that was added. */
    public void remove(Value value) {
        Value number = Numbers.parseIfNumber(value);
        if (number.isNull()) {
            return;
        }
        count--;
        if (!(number instanceof IntegerValue integer)) {
            compensate(-number.asDouble());
        } else if (integer.value() == Long.MIN_VALUE) {
            accumulate(Long.MAX_VALUE);
            accumulate(1);
        } else {
            accumulate(-integer.value());
        }
    }

    private void accumulate(long value) {
        if (!isApproximate) {
            long sum = exact + value;
            if (((exact ^ sum) & (value ^ sum)) >= 0) {
                exact = sum;
                return;
            }
            overflowed = true;
            becomeApproximate();
        }
        long small = smallPart(value);
        compensate((double) (value - small));
        compensate((double) small);
    }

    private static long smallPart(long value) {
        return value <= -SPLIT_FROM || value >= SPLIT_FROM ? value % SPLIT_UNIT : 0;
    }

    private void becomeApproximate() {
        if (!isApproximate) {
            isApproximate = true;
            long small = smallPart(exact);
            approximate = (double) (exact - small);
            correction = (double) small;
        }
    }

    private void compensate(double value) {
        double sum = approximate + value;
        correction +=
                Math.abs(approximate) > Math.abs(value) ? (approximate - sum) + value : (value - sum) + approximate;
        approximate = sum;
    }

    private double asReal() {
        if (!isApproximate) {
            return (double) exact;
        }
        return Double.isFinite(correction) ? approximate + correction : approximate;
    }

    /** NULL of no values, an integer of integers, and an error if those overflowed. */
    public Value sum() {
        if (count == 0) {
            return Value.NULL;
        }
        if (overflowed) {
            throw new TartanException(ErrorCode.INTEGER_OVERFLOW, "integer overflow");
        }
        return isApproximate ? Value.of(asReal()) : Value.of(exact);
    }

    /** A real, even of no values. */
    public Value total() {
        return Value.of(asReal());
    }

    public Value average() {
        return count == 0 ? Value.NULL : Value.of(asReal() / (double) count);
    }
}
