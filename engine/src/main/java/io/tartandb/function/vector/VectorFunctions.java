package io.tartandb.function.vector;

import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.value.Value;
import io.tartandb.value.vector.FloatVectors;
import io.tartandb.value.vector.Metric;

/** libSQL's functions on vectors of 32-bit floats. */
public final class VectorFunctions {
    public static final String NAMES = "vector vector32 vector_distance_cos vector_distance_l2 vector_extract";

    private VectorFunctions() {}

    public static SqlFunction define(String name) {
        ScalarFunction function = switch (name) {
            case "vector32" ->
                Definitions.unary(name, VectorFunctions::toBlob)
                        .withHelp("vector", "A blob of 32-bit floats, from text such as '[1, 2.5]'.");
            case "vector" ->
                Definitions.unary(name, VectorFunctions::toBlob).withHelp("vector", "The same as vector32.");
            case "vector_extract" ->
                Definitions.unary(name, vector -> Value.of(FloatVectors.format(FloatVectors.bytesOf(vector))))
                        .withHelp("vector", "A vector as text.");
            case "vector_distance_cos" ->
                distance(name, Metric.COSINE)
                        .withHelp("a, b", "One minus the cosine of the angle between two vectors.");
            case "vector_distance_l2" ->
                distance(name, Metric.L2).withHelp("a, b", "The Euclidean distance between two vectors.");
            default -> throw new IllegalArgumentException(name);
        };
        return function.with(Trait.EXTENSION | Trait.MAY_FAIL);
    }

    private static Value toBlob(Value vector) {
        byte[] bytes = FloatVectors.bytesOf(vector);
        FloatVectors.checkElements(bytes);
        return Value.of(bytes);
    }

    private static ScalarFunction distance(String name, Metric metric) {
        return new ScalarFunction(name, 2, 2, ScalarFunction.Stability.DETERMINISTIC, site -> new DistanceCall(metric))
                .withKernel((site, constants) -> DistanceLoop.of(metric, constants));
    }
}
