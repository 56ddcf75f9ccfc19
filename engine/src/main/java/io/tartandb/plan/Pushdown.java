package io.tartandb.plan;

import io.tartandb.function.source.ScanRequest;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work that a table source has taken on.
 *
 * @param operands the value that each constraint compares its column with
 * @param list in the place of the last operand, the values of an IN. A cursor is opened for each.
 * @param order empty unless the plan relies on the source for its order
 * @param limit null unless the source is given one
 */
public record Pushdown(
        List<ScanRequest.Constraint> constraints,
        List<Scalar> operands,
        AccessPath.@Nullable Choices list,
        List<ScanRequest.SortColumn> order,
        @Nullable Scalar limit,
        Scalar offset) {
    public static final Scalar NO_OFFSET = new Scalar.Constant(Value.of(0));

    public Pushdown withLimit(Scalar count, Scalar skipped) {
        return new Pushdown(constraints, operands, list, order, count, skipped);
    }

    Pushdown map(Rewriter rewriter) {
        return new Pushdown(
                constraints,
                rewriter.scalars(operands),
                list == null ? null : list.map(rewriter),
                order,
                rewriter.optional(limit),
                rewriter.scalar(offset));
    }
}
