package io.tartandb.plan.bind;

import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.value.rule.Affinity;
import java.util.ArrayList;
import java.util.List;

/** Collects expressions that are to be computed into variables. */
final class Projection {
    private final Variables variables;
    private final List<Scalar> values = new ArrayList<>();
    private final List<Variable> results = new ArrayList<>();

    Projection(Variables variables) {
        this.variables = variables;
    }

    Typed add(String name, Typed value) {
        Variable variable = variables.create(
                name, Scalars.knownAffinity(value.scalar()) == Affinity.TEXT ? Affinity.TEXT : Affinity.NONE);
        values.add(value.scalar());
        results.add(variable);
        return value.withScalar(variable);
    }

    Plan over(Plan input) {
        return Plan.Project.of(input, values, results);
    }
}
