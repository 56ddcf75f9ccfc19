package io.tartandb.plan.bind;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text from a JSON function is marked as JSON for the next one, but as in SQLite the mark does not leave its query. */
final class JsonMarks {
    /** Loaded on first use, which most programs never come to. */
    private static final class Unmark {
        static final ScalarFunction FUNCTION = new ScalarFunction(
                        "unmarked",
                        1,
                        1,
                        ScalarFunction.Stability.DETERMINISTIC,
                        site -> arguments -> arguments[0] instanceof TextValue text && text.isJson()
                                ? Value.of(text.asText())
                                : arguments[0])
                .with(Trait.BUILT_IN);
    }

    private JsonMarks() {}

    /** Whether a function may give marked text: of its own, or by handing on an argument. Null is a window function. */
    static boolean mayGive(@Nullable SqlFunction function, List<Scalar> arguments) {
        return (function != null && function.has(Trait.GIVES_JSON)) || anyMayHave(arguments);
    }

    private static boolean anyMayHave(List<Scalar> scalars) {
        for (int i = 0; i < scalars.size(); i++) {
            if (mayHave(scalars.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayHave(Scalar scalar) {
        if (scalar instanceof Variable variable) {
            return variable.mayBeJson();
        }
        if (scalar instanceof Scalar.Call call) {
            return !isUnmarking(call) && mayGive(call.function(), call.arguments());
        }
        boolean handsOn = scalar instanceof Scalar.Case
                || scalar instanceof Scalar.Coalesce
                || scalar instanceof Scalar.Let
                || scalar instanceof Scalar.FirstRow
                || scalar instanceof Scalar.Cast;
        return handsOn && anyMayHave(Scalars.partsOf(scalar));
    }

    /** A query's column as others see it. {@code written} is the expression that it is computed by. */
    static Typed leaving(Typed column, Scalar written) {
        return mayHave(written)
                ? column.withScalar(new Scalar.Call(Unmark.FUNCTION, List.of(column.scalar()), Collation.BINARY, false))
                : column;
    }

    /** The scalar for a use that takes no notice of marks, in the form that an index on it would have. */
    static Scalar ignored(Scalar scalar) {
        return scalar instanceof Scalar.Call call && isUnmarking(call)
                ? call.arguments().get(0)
                : scalar;
    }

    private static boolean isUnmarking(Scalar.Call call) {
        return call.function().equals(Unmark.FUNCTION);
    }
}
