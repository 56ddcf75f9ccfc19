package io.tartandb.function.scalar;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.Trait;

/** The functions behind ILIKE and TRY_CAST. */
public final class OperatorFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = "ilike try_cast";

    private OperatorFunctions() {}

    public static ScalarFunction define(String name) {
        return switch (name) {
            case "ilike" ->
                PatternKernel.addTo(new ScalarFunction(
                                name, 2, 3, ScalarFunction.Stability.DETERMINISTIC, site -> new CaselessLike()))
                        .with(Trait.EXTENSION | Trait.MAY_FAIL_ON_LAST_ARGUMENT)
                        .withHelp(
                                "pattern, text[, escape]",
                                "`text ILIKE pattern`: LIKE that ignores the case of every letter.");
            case "try_cast" ->
                new ScalarFunction(name, 2, 2, ScalarFunction.Stability.DETERMINISTIC, site -> new TryCast())
                        .with(Trait.EXTENSION)
                        .withHelp(
                                "x, type",
                                "`TRY_CAST(x AS type)`: the value in a type, or NULL if it is not one of that type.");
            default -> throw new IllegalArgumentException(name);
        };
    }
}
