package io.tartandb.function.aggregate.quantile;

import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Trait;

/** Defines the aggregates that pick by rank. */
public final class QuantileFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = "median percentile percentile_cont percentile_disc quantile_cont quantile_disc";

    private QuantileFunctions() {}

    public static AggregateFunction define(String name) {
        return switch (name) {
            case "median" ->
                describe(1, new Quantile(name, 0, 1, Quantile.Method.INTERPOLATED))
                        .withHelp("x", "The middle number, or the mean of the middle two.");
            case "percentile" ->
                describe(2, new Quantile(name, 0, 100, Quantile.Method.INTERPOLATED))
                        .withHelp(
                                "x, percent",
                                "The number so far through the sorted values, from 0 to 100, interpolated.");
            case "percentile_cont" ->
                describe(2, new Quantile(name, 0, 1, Quantile.Method.INTERPOLATED))
                        .withHelp("x, fraction", "As `percentile`, from 0 to 1.");
            case "percentile_disc" ->
                describe(2, new Quantile(name, 0, 1, Quantile.Method.LOWER_NEIGHBOUR))
                        .withHelp(
                                "x, fraction",
                                "As `percentile_cont`, but the lower neighbour where that interpolates.");
            case "quantile_cont" ->
                describe(2, new Quantile(name, -1, 1, Quantile.Method.INTERPOLATED))
                        .withHelp("x, fraction", "As `percentile_cont`. A negative fraction counts from the greatest.");
            case "quantile_disc" ->
                describe(2, new Quantile(name, -1, 1, Quantile.Method.NEAREST_RANK))
                        .with(Trait.COMPARES)
                        .withHelp(
                                "x, fraction",
                                "The first of the sorted values, of any type, by which the fraction of them is reached.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static AggregateFunction describe(int argumentCount, Quantile quantile) {
        return new AggregateFunction(quantile.name(), argumentCount, argumentCount, quantile)
                .withKernel(quantile)
                .with(Trait.EXTENSION | Trait.MAY_FAIL);
    }
}
