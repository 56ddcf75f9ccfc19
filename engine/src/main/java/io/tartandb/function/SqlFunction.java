package io.tartandb.function;

/** A function that expressions can call, for a range of argument counts. */
public sealed interface SqlFunction permits ScalarFunction, AggregateFunction {
    /** The {@link #maxArguments} of a function that takes any number. */
    int UNLIMITED = Integer.MAX_VALUE;

    /** In lower case. */
    String name();

    int minArguments();

    int maxArguments();
}
