package io.tartandb.function.scalar;

import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.Trait;
import io.tartandb.value.Value;
import java.util.Locale;

/**
 * What upper, lower and LIKE become under the option {@code unicode_case}. They are functions of their own, so the planner never takes
 * one for the function in an index's expression or condition.
 */
public final class UnicodeCase {
    private static final ScalarFunction LOWER = Definitions.unary(
                    "lower", value -> Value.of(value.asText().toLowerCase(Locale.ROOT)))
            .with(Trait.BUILT_IN);

    private static final ScalarFunction UPPER = Definitions.unary(
                    "upper", value -> Value.of(value.asText().toUpperCase(Locale.ROOT)))
            .with(Trait.BUILT_IN);

    private static final ScalarFunction LIKE = PatternFunctions.unicodeLike().with(Trait.BUILT_IN);

    private UnicodeCase() {}

    /** The function itself, unless it is one of those three. */
    public static ScalarFunction variantOf(ScalarFunction function) {
        if (!function.has(Trait.BUILT_IN)) {
            return function;
        }
        return switch (function.name()) {
            case "lower" -> LOWER;
            case "upper" -> UPPER;
            case "like" -> LIKE;
            default -> function;
        };
    }
}
