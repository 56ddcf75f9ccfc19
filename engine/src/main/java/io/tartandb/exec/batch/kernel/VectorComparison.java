package io.tartandb.exec.batch.kernel;

import io.tartandb.column.Dictionary;
import io.tartandb.column.Selections;
import io.tartandb.column.Vector;
import io.tartandb.exec.batch.key.Ranks;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.rule.Ordering;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Compares two vectors row by row. Numbers are compared by the signs of their differences, which needs no branch. */
public final class VectorComparison {
    /** Ranking two dictionaries pays once about this many rows have come for each of their entries. */
    private static final int ROWS_PER_RANKED_ENTRY = 2;

    private final Comparison operator;
    private final Collation collation;

    /** A bit each for whether less, equal and greater make the comparison true. */
    private final int outcomes;

    private @Nullable Dictionary leftDictionary;
    private @Nullable Dictionary rightDictionary;
    private int[] leftRanks = {};
    private int[] rightRanks = {};
    private long rowsSinceRanking;
    private final Vector leftText = new Vector();
    private final Vector rightText = new Vector();

    public VectorComparison(Comparison operator, Collation collation) {
        this.operator = operator;
        this.collation = collation;
        this.outcomes = (operator.holds(-1) ? 1 : 0) | (operator.holds(0) ? 2 : 0) | (operator.holds(1) ? 4 : 0);
    }

    public int select(Vector left, Vector right, int count, int[] selection) {
        boolean plain = !operator.comparesNulls() || !(left.hasNulls() || right.hasNulls());
        int found;
        if (plain && left.kind() == Vector.Kind.INTEGER && right.kind() == Vector.Kind.INTEGER) {
            found = Math.max(left.bits(), right.bits()) < Long.SIZE - 2
                    ? ofSmallIntegers(left.longs(), right.longs(), count, selection)
                    : ofIntegers(left.longs(), right.longs(), count, selection);
        } else if (plain && left.fitsReals() && right.fitsReals()) {
            found = ofReals(left.asReals(), right.asReals(), count, selection);
        } else if (plain
                && left.kind() == Vector.Kind.TEXT
                && right.kind() == Vector.Kind.TEXT
                && collation.equals(Collation.BINARY)) {
            found = Selections.matching(
                    count,
                    i -> operator.holds(Intrinsics.compareUnsigned(
                            left.text(),
                            left.starts()[i],
                            left.ends()[i],
                            right.text(),
                            right.starts()[i],
                            right.ends()[i])),
                    selection);
        } else if (!operator.comparesNulls() && areRanked(left, right, count)) {
            return ofCodes(left.codes(), right.codes(), count, selection);
        } else if (isText(left) && isText(right) && collation.equals(Collation.BINARY) && !operator.comparesNulls()) {
            return select(left.decoded(count, leftText), right.decoded(count, rightText), count, selection);
        } else {
            return Selections.matching(
                    count, i -> Numbers.isTrue(operator.apply(left.get(i), right.get(i), collation)), selection);
        }
        return Selections.withoutNulls(right, selection, Selections.withoutNulls(left, selection, found));
    }

    private static boolean isText(Vector vector) {
        return vector.kind() == Vector.Kind.TEXT || vector.kind() == Vector.Kind.CODED;
    }

    private int ofSmallIntegers(long[] left, long[] right, int count, int[] selection) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            long difference = left[i] - right[i];
            selection[found] = i;
            found += outcomes >>> (1 + (int) (difference >> 63) + (int) (-difference >>> 63)) & 1;
        }
        return found;
    }

    private int ofIntegers(long[] left, long[] right, int count, int[] selection) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            selection[found] = i;
            found += outcomes >>> (1 + isLess(right[i], left[i]) - isLess(left[i], right[i])) & 1;
        }
        return found;
    }

    /** 1 or 0: the sign of the difference, corrected where that overflows. */
    private static int isLess(long left, long right) {
        long difference = left - right;
        return (int) ((difference ^ ((left ^ right) & (difference ^ left))) >>> 63);
    }

    /** Adding zero clears the sign of a zero. Equal infinities give the same NaN both ways, and so come out equal. */
    private int ofReals(double[] left, double[] right, int count, int[] selection) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            long less = Double.doubleToRawLongBits(left[i] - right[i] + 0.0) >>> 63;
            long greater = Double.doubleToRawLongBits(right[i] - left[i] + 0.0) >>> 63;
            selection[found] = i;
            found += outcomes >>> (1 + (int) (greater - less)) & 1;
        }
        return found;
    }

    private int ofCodes(int[] left, int[] right, int count, int[] selection) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            int difference = leftRanks[left[i]] - rightRanks[right[i]];
            int neitherNull = (-left[i] & -right[i]) >>> 31;
            selection[found] = i;
            found += outcomes >>> (1 + (difference >> 31) + (-difference >>> 31)) & neitherNull;
        }
        return found;
    }

    /** Whether both vectors are codes whose places in one common order are known. */
    private boolean areRanked(Vector left, Vector right, int count) {
        if (left.kind() != Vector.Kind.CODED || right.kind() != Vector.Kind.CODED) {
            return false;
        }
        int leftSize = left.dictionary().size();
        int rightSize = right.dictionary().size();
        if (left.dictionary().equals(leftDictionary)
                && right.dictionary().equals(rightDictionary)
                && leftSize == leftRanks.length
                && rightSize == rightRanks.length) {
            return true;
        }
        rowsSinceRanking += count;
        if (rowsSinceRanking < (long) ROWS_PER_RANKED_ENTRY * (leftSize + rightSize)) {
            return false;
        }
        rowsSinceRanking = 0;
        leftDictionary = left.dictionary();
        rightDictionary = right.dictionary();
        int[] ranks = Ranks.of(
                leftSize + rightSize,
                i -> i < leftSize
                        ? left.dictionary().get(i)
                        : right.dictionary().get(i - leftSize),
                (a, b) -> Ordering.compare(a, b, collation));
        leftRanks = Arrays.copyOf(ranks, leftSize);
        rightRanks = Arrays.copyOfRange(ranks, leftSize, ranks.length);
        return true;
    }
}
