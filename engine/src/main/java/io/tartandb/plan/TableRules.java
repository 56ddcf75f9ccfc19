package io.tartandb.plan;

import java.util.List;

/**
 * A table's own expressions, over a frame that starts with a row of the table.
 *
 * @param defaults for each column
 * @param generated in an order in which each depends only on those before it
 * @param indexes one for each of the table's
 */
public record TableRules(
        int frameSize,
        List<Scalar> defaults,
        List<Generated> generated,
        List<Check> checks,
        List<Plan.BoundIndex> indexes) {
    public record Generated(int column, Scalar value) {}

    /** {@code label} is the constraint's name, or else its text. */
    public record Check(String label, Scalar condition) {}
}
