package io.tartandb.search.rtree;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.rule.Ordering;
import java.util.Arrays;

/** What a query asks of a box: a closed interval for each coordinate, which is exactly what its comparisons come to. */
final class Window {
    private final double[] least;
    private final double[] greatest;
    private boolean isEmpty;

    Window(int coordinates) {
        least = new double[coordinates];
        greatest = new double[coordinates];
        Arrays.fill(least, Double.NEGATIVE_INFINITY);
        Arrays.fill(greatest, Double.POSITIVE_INFINITY);
    }

    /** Narrows it by a comparison that has the coordinate on its left. */
    void require(int coordinate, Comparison operator, Value operand) {
        // Text and blobs come after all numbers, and a large integer may lie between two doubles.
        double near = Numbers.isNumber(operand) ? operand.asDouble() : Double.POSITIVE_INFINITY;
        boolean nearPasses = operator.holds(Ordering.compare(Value.of(near), operand, Collation.BINARY));
        if (!operator.holds(-1)) {
            least[coordinate] = Math.max(least[coordinate], nearPasses ? near : Math.nextUp(near));
            isEmpty |= !nearPasses && near == Double.POSITIVE_INFINITY;
        }
        if (!operator.holds(1)) {
            greatest[coordinate] = Math.min(greatest[coordinate], nearPasses ? near : Math.nextDown(near));
            isEmpty |= !nearPasses && near == Double.NEGATIVE_INFINITY;
        }
        isEmpty |= operand.isNull();
    }

    /** Whether a leaf's cell is in the window, or whether anything beneath another node's cell may be. */
    boolean admits(Node node, int index) {
        for (int i = 0; i < least.length; i += 2) {
            double min = node.coordinate(index, i);
            double max = node.coordinate(index, i + 1);
            if (min > greatest[i] || max < least[i + 1] || max < least[i] || min > greatest[i + 1]) {
                return false;
            }
            if (node.height == 0 && (min < least[i] || max > greatest[i + 1])) {
                return false;
            }
        }
        return !isEmpty;
    }
}
