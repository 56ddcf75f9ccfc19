package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.AggregateFunction;
import io.tartandb.function.FunctionRegistry;
import io.tartandb.function.Trait;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Splits aggregates into two steps, so that coarse groups can be made from finer ones: partial calls over the rows, and calls that
 * merge their results. A count is merged by a sum, and a mean is a total and a count until the end.
 */
final class Reaggregation {
    private static final Set<String> SPLITTABLE = Set.of("count", "sum", "total", "min", "max", "avg");
    private static final Scalar ZERO = new Scalar.Constant(Value.of(0));

    /** A registry of its own, where no function of the user's hides a built-in one. */
    private final FunctionRegistry builtIn = new FunctionRegistry();

    private final List<AggregateCall> calls;
    private final Variables variables;
    private final List<AggregateCall> partialCalls = new ArrayList<>();

    Reaggregation(List<AggregateCall> calls, Variables variables) {
        this.calls = calls;
        this.variables = variables;
        for (AggregateCall call : calls) {
            String name = call.function().name();
            for (String partial : name.equals("avg") ? List.of("total", "count") : List.of(name)) {
                partialCalls.add(call(partial, call.arguments(), call.collation(), call.filter()));
            }
        }
    }

    static boolean suits(AggregateCall call) {
        return call.function().has(Trait.BUILT_IN)
                && SPLITTABLE.contains(call.function().name())
                && !call.distinct()
                && call.order().isEmpty();
    }

    List<AggregateCall> partialCalls() {
        return partialCalls;
    }

    /** For each partial call, one that merges its results, which are read from a variable. */
    List<AggregateCall> mergingCalls(List<Variable> partials) {
        List<AggregateCall> merging = new ArrayList<>();
        for (AggregateCall partial : partialCalls) {
            String name = partial.function().name();
            merging.add(call(
                    name.equals("count") ? "sum" : name,
                    List.of(partials.get(merging.size())),
                    partial.collation(),
                    null));
        }
        return merging;
    }

    /** The results of the calls themselves, from those of the partial calls, merged or not. */
    List<Scalar> results(List<Variable> partials) {
        Iterator<Variable> next = partials.iterator();
        return Lists.map(calls, call -> switch (call.function().name()) {
            case "count" -> new Scalar.Coalesce(List.of(next.next(), ZERO));
            case "avg" -> new Scalar.Binary(Arithmetic.DIVIDE, next.next(), next.next());
            default -> next.next();
        });
    }

    private AggregateCall call(String name, List<Scalar> arguments, Collation collation, @Nullable Scalar filter) {
        AggregateFunction function = (AggregateFunction) requireNonNull(builtIn.find(name, arguments.size()));
        return new AggregateCall(
                function, arguments, collation, false, List.of(), filter, false, variables.create(name));
    }
}
