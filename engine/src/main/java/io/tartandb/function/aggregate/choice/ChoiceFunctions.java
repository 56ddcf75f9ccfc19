package io.tartandb.function.aggregate.choice;

import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Trait;
import io.tartandb.value.Value;

/** Defines the aggregates that choose a row. */
public final class ChoiceFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = "any_value arg_max arg_min";

    private ChoiceFunctions() {}

    public static AggregateFunction define(String name) {
        return switch (name) {
            case "any_value" -> describe(name, 1, new Choice(0)).withHelp("x", "One of the values that are not NULL.");
            case "arg_min" ->
                describe(name, 2, new Choice(-1))
                        .withHelp(
                                "x, key",
                                "The `x` of a row with the least key, among those where neither is NULL. Text compares as BINARY.");
            case "arg_max" ->
                describe(name, 2, new Choice(1)).withHelp("x, key", "As `arg_min`, for the greatest key.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static AggregateFunction describe(String name, int argumentCount, Choice choice) {
        return new AggregateFunction(name, argumentCount, argumentCount, choice)
                .withKernel(choice)
                .withResultOfNoRows(Value.NULL)
                .with(Trait.EXTENSION | Trait.PICKS_VALUE);
    }
}
