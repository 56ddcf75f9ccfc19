package io.tartandb.function;

import io.tartandb.value.Value;
import java.util.function.Function;

/**
 * A function of one row.
 *
 * @param factory makes a body for one call site on one thread, which may therefore cache, say, a compiled pattern
 */
public record ScalarFunction(
        String name, int minArguments, int maxArguments, Stability stability, Function<CallSite, Body> factory)
        implements SqlFunction {
    /** Computes the function. The caller reuses the array. */
    public interface Body {
        Value apply(Value[] arguments);
    }

    /** For how long equal arguments give equal results. */
    public enum Stability {
        /** For ever, or at least for a statement when given 'now'. May be used in an index. */
        DETERMINISTIC,
        /** For a statement, like {@code current_timestamp}. */
        STATEMENT,
        /** Not at all, like {@code random()} and {@code changes()}. */
        VOLATILE
    }
}
