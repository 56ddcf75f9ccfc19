package io.tartandb.function.vector;

import io.tartandb.function.ScalarFunction;
import io.tartandb.value.Value;
import io.tartandb.value.vector.DistanceFrom;
import io.tartandb.value.vector.FloatVectors;
import io.tartandb.value.vector.Metric;
import org.jspecify.annotations.Nullable;

/** One call of a distance function, a row at a time. An argument that stays the same from row to row is decoded once. */
final class DistanceCall implements ScalarFunction.Body {
    private final Metric metric;
    private Value lastFirst = Value.NULL;
    private Value decoded = Value.NULL;
    private @Nullable DistanceFrom distance;

    DistanceCall(Metric metric) {
        this.metric = metric;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // To compare contents would cost as much as to decode them.
    public Value apply(Value[] arguments) {
        if (arguments[0].isNull() || arguments[1].isNull()) {
            return Value.NULL;
        }
        int steady = arguments[0] == lastFirst ? 0 : 1;
        lastFirst = arguments[0];
        if (distance == null || arguments[steady] != decoded) {
            distance = new DistanceFrom(metric, FloatVectors.bytesOf(arguments[steady]));
            decoded = arguments[steady];
        }
        return Value.of(distance.to(FloatVectors.bytesOf(arguments[1 - steady])));
    }
}
