package io.tartandb.function;

import java.util.function.Function;

/**
 * A function of many rows, usable with GROUP BY and over windows.
 *
 * @param factory makes the state of one group
 */
public record AggregateFunction(
        String name, int minArguments, int maxArguments, Function<CallSite, Accumulator> factory)
        implements SqlFunction {}
