package io.tartandb.function.vector;

import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.ScalarKernel;
import io.tartandb.value.Value;
import io.tartandb.value.vector.DistanceFrom;
import io.tartandb.value.vector.FloatVectors;
import io.tartandb.value.vector.Metric;
import org.jspecify.annotations.Nullable;

/** The distances from a constant to a batch of vectors. */
final class DistanceLoop implements ScalarKernel.Loop {
    private final Metric metric;
    private final Value constant;
    private final int varying;
    private final VectorBuilder results = new VectorBuilder();

    /** Null until a row needs it, since a malformed constant is an error only then. */
    private @Nullable DistanceFrom distance;

    private DistanceLoop(Metric metric, Value constant, int varying) {
        this.metric = metric;
        this.constant = constant;
        this.varying = varying;
    }

    static @Nullable DistanceLoop of(Metric metric, @Nullable Value[] constants) {
        int varying = constants[0] == null ? 0 : 1;
        Value constant = constants[1 - varying];
        return constant == null || constant.isNull() ? null : new DistanceLoop(metric, constant, varying);
    }

    @Override
    public Vector apply(Vector[] arguments, int count) {
        results.clear();
        for (int row = 0; row < count; row++) {
            Value vector = arguments[varying].get(row);
            double result = vector.isNull() ? Double.NaN : distance().to(FloatVectors.bytesOf(vector));
            if (Double.isNaN(result)) {
                results.addNull();
            } else {
                results.addReal(result);
            }
        }
        return results.vector();
    }

    private DistanceFrom distance() {
        if (distance == null) {
            distance = new DistanceFrom(metric, FloatVectors.bytesOf(constant));
        }
        return distance;
    }
}
