package io.tartandb.exec.batch.kernel;

import io.tartandb.exec.batch.flow.Demand;
import io.tartandb.function.ScalarFunction;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.value.rule.Collation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The subqueries that are run only if a row comes to them, such as those in the branches of a CASE. Until then a call stands in for
 * each, which throws a {@link Demand}. As a rewriter, this puts the results that are known in the places of those calls.
 */
public final class DeferredSubqueries implements Rewriter {
    private final Map<ScalarFunction, Scalar> results = new HashMap<>();

    /** {@code operands} are what the result will read of the row. */
    public Scalar defer(List<Scalar> operands, Supplier<Scalar> result) {
        ScalarFunction[] standIn = new ScalarFunction[1];
        // Being volatile, it is not computed ahead for the entries of a dictionary.
        standIn[0] = new ScalarFunction(
                "subquery", 0, operands.size(), ScalarFunction.Stability.VOLATILE, site -> arguments -> {
                    throw new Demand(() -> results.put(standIn[0], result.get()));
                });
        return new Scalar.Call(standIn[0], operands, Collation.BINARY, false);
    }

    @Override
    public Scalar scalar(Scalar scalar) {
        if (results.isEmpty()) {
            return scalar;
        }
        Scalar result = scalar instanceof Scalar.Call call ? results.get(call.function()) : null;
        return result != null ? scalar(result) : scalar.map(this);
    }

    @Override
    public Plan plan(Plan plan) {
        return plan;
    }
}
