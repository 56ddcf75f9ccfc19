package io.tartandb.plan;

import io.tartandb.function.AggregateFunction;
import io.tartandb.value.rule.Collation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An aggregate function over the rows of a group, and the variable that its result goes to. */
public record AggregateCall(
        AggregateFunction function,
        List<Scalar> arguments,
        Collation collation,
        boolean distinct,
        List<SortKey> order,
        @Nullable Scalar filter,
        Variable result) {
    public AggregateCall map(Rewriter rewriter) {
        return new AggregateCall(
                function,
                rewriter.scalars(arguments),
                collation,
                distinct,
                SortKey.map(order, rewriter),
                rewriter.optional(filter),
                result);
    }

    public AggregateCall withResult(Variable variable) {
        return new AggregateCall(function, arguments, collation, distinct, order, filter, variable);
    }
}
