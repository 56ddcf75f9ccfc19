package io.tartandb.function;

import io.tartandb.value.Value;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function of many rows, usable with GROUP BY and over windows.
 *
 * @param factory makes the state of one group. If that is {@link Accumulator.Invertible}, a window slides it.
 * @param kernel its states for batches, which can be merged. Without one, all rows go through accumulators on one thread.
 * @param resultOfNoRows lets a correlated subquery become a join, where a missing group reads as NULL and is replaced
 *     by this. Null forbids that.
 */
public record AggregateFunction(
        String name,
        int minArguments,
        int maxArguments,
        Function<CallSite, Accumulator> factory,
        int traits,
        @Nullable AggregateKernel kernel,
        @Nullable Value resultOfNoRows,
        String parameters,
        String help)
        implements SqlFunction {
    public AggregateFunction(String name, int minArguments, int maxArguments, Function<CallSite, Accumulator> factory) {
        this(name, minArguments, maxArguments, factory, 0, null, null, "", "");
    }

    @Override
    public boolean runsInBatches() {
        return has(Trait.BUILT_IN) || kernel != null;
    }

    /** Whether its rows may come in any order. */
    public boolean ignoresOrder() {
        return kernel != null && !has(Trait.ORDER_SENSITIVE);
    }

    @Override
    public AggregateFunction with(int moreTraits) {
        return new AggregateFunction(
                name,
                minArguments,
                maxArguments,
                factory,
                traits | moreTraits,
                kernel,
                resultOfNoRows,
                parameters,
                help);
    }

    public AggregateFunction withHelp(String newParameters, String newHelp) {
        return new AggregateFunction(
                name, minArguments, maxArguments, factory, traits, kernel, resultOfNoRows, newParameters, newHelp);
    }

    public AggregateFunction withKernel(AggregateKernel newKernel) {
        return new AggregateFunction(
                name, minArguments, maxArguments, factory, traits, newKernel, resultOfNoRows, parameters, help);
    }

    public AggregateFunction withResultOfNoRows(Value result) {
        return new AggregateFunction(
                name, minArguments, maxArguments, factory, traits, kernel, result, parameters, help);
    }

    /** Descriptors are equal if they compute alike. A record's own {@code equals} is slow to link on a cold start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AggregateFunction that
                && name.equals(that.name)
                && minArguments == that.minArguments
                && factory.equals(that.factory);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
