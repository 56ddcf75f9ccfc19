package io.tartandb.function;

import io.tartandb.value.text.Ascii;
import org.jspecify.annotations.Nullable;

/** The functions that leave some of their arguments uncomputed. They have no body: the binder makes expressions of them. */
public enum ConditionalFunction {
    COALESCE(2, SqlFunction.UNLIMITED, "a, b, ...", "The first argument that is not NULL."),
    IFNULL(2, 2, "a, b", "`a`, or `b` if that is NULL."),
    IF(2, SqlFunction.UNLIMITED, "condition, value, ...[, otherwise]", "The value after the first true condition."),
    IIF(2, SqlFunction.UNLIMITED, "condition, value, ...[, otherwise]", "The value after the first true condition."),
    LIKELIHOOD(2, 2, "x, probability", "Gives `x`. The planner takes no hint from it."),
    LIKELY(1, 1, "x", "Gives `x`. The planner takes no hint from it."),
    UNLIKELY(1, 1, "x", "Gives `x`. The planner takes no hint from it.");

    private final int minArguments;
    private final int maxArguments;
    private final String parameters;
    private final String help;

    ConditionalFunction(int minArguments, int maxArguments, String parameters, String help) {
        this.minArguments = minArguments;
        this.maxArguments = maxArguments;
        this.parameters = parameters;
        this.help = help;
    }

    public static @Nullable ConditionalFunction named(String name) {
        for (ConditionalFunction function : values()) {
            if (Ascii.equalsIgnoreCase(name, function.name())) {
                return function;
            }
        }
        return null;
    }

    /** As {@link Trait#PICKS_VALUE}. */
    public boolean picksValue() {
        return this == COALESCE || this == IFNULL;
    }

    public int minArguments() {
        return minArguments;
    }

    public int maxArguments() {
        return maxArguments;
    }

    public String parameters() {
        return parameters;
    }

    public String help() {
        return help;
    }
}
