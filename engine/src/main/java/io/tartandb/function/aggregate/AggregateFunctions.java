package io.tartandb.function.aggregate;

import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.AggregateKernel;
import io.tartandb.function.CallSite;
import io.tartandb.function.Summation;
import io.tartandb.function.Trait;
import io.tartandb.function.aggregate.sketch.DistinctEstimate;
import io.tartandb.value.Value;
import java.util.function.Function;

/** Defines the aggregates that count, add, compare and join. */
public final class AggregateFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = """
            approx_count_distinct avg bool_and bool_or count count_if group_concat lower_quartile max min mode \
            string_agg sum total upper_quartile""";

    private AggregateFunctions() {}

    public static AggregateFunction define(String name) {
        return switch (name) {
            case "count" ->
                withKernel(name, 0, new Count())
                        .withResultOfNoRows(Value.of(0))
                        .with(Trait.COUNTS_ROWS)
                        .withHelp("[x]", "How many values are not NULL. `count(*)` counts rows.");
            case "sum" ->
                withKernel(name, 1, new Sum(Summation::sum))
                        .withResultOfNoRows(Value.NULL)
                        .with(Trait.MAY_OVERFLOW)
                        .withHelp("x", "The sum, or NULL of no values. Integers that overflow are an error.");
            case "total" ->
                withKernel(name, 1, new Sum(Summation::total))
                        .withResultOfNoRows(Value.of(0.0))
                        .withHelp("x", "The sum as a real, which is 0.0 of no values.");
            case "avg" ->
                withKernel(name, 1, new Sum(Summation::average))
                        .withResultOfNoRows(Value.NULL)
                        .withHelp("x", "The mean, as a real.");
            case "min" ->
                withKernel(name, 1, new Extreme(false))
                        .withResultOfNoRows(Value.NULL)
                        .with(Trait.COMPARES | Trait.CHOOSES_LEAST | Trait.PICKS_VALUE)
                        .withHelp("x", "The least value that is not NULL.");
            case "max" ->
                withKernel(name, 1, new Extreme(true))
                        .withResultOfNoRows(Value.NULL)
                        .with(Trait.COMPARES | Trait.CHOOSES_GREATEST | Trait.PICKS_VALUE)
                        .withHelp("x", "The greatest value that is not NULL.");
            case "group_concat" ->
                concatenation(name, 1).withHelp("x[, separator]", "Joins the values with a separator, or with commas.");
            case "string_agg" -> concatenation(name, 2).withHelp("x, separator", "Joins the values with a separator.");
            case "count_if" ->
                truths(name, (known, held) -> held).withHelp("x", "How many values are true, or NULL of no values.");
            case "bool_and" ->
                truths(name, (known, held) -> held == known ? 1 : 0)
                        .withHelp("x", "Whether all values are true, or NULL of no values.");
            case "bool_or" ->
                truths(name, (known, held) -> held > 0 ? 1 : 0)
                        .withHelp("x", "Whether any value is true, or NULL of no values.");
            case "approx_count_distinct" ->
                withKernel(name, 1, new DistinctEstimate())
                        .withResultOfNoRows(Value.of(0))
                        .with(Trait.EXTENSION | Trait.COMPARES)
                        .withHelp(
                                "x",
                                "About how many different values there are: exact up to 256, and then usually within 3%.");
            case "mode" ->
                new AggregateFunction(name, 1, 1, site -> new Frequencies(Frequencies::mode))
                        .with(Trait.EXTENSION)
                        .withHelp("x", "The number that comes most often.");
            case "lower_quartile" ->
                new AggregateFunction(name, 1, 1, site -> new Frequencies(all -> all.quartile(1)))
                        .with(Trait.EXTENSION)
                        .withHelp("x", "The number a quarter of the way through the sorted values.");
            case "upper_quartile" ->
                new AggregateFunction(name, 1, 1, site -> new Frequencies(all -> all.quartile(3)))
                        .with(Trait.EXTENSION)
                        .withHelp("x", "The number three quarters of the way through the sorted values.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** An aggregate of at most one argument, whose one class makes both its accumulators and its states for batches. */
    private static <T extends Function<CallSite, Accumulator> & AggregateKernel> AggregateFunction withKernel(
            String name, int minArguments, T implementation) {
        return new AggregateFunction(name, minArguments, 1, implementation).withKernel(implementation);
    }

    private static AggregateFunction concatenation(String name, int minArguments) {
        return new AggregateFunction(name, minArguments, 2, site -> new Concatenation())
                .withKernel(collation -> new ConcatenationStates())
                .with(Trait.ORDER_SENSITIVE);
    }

    private static AggregateFunction truths(String name, Truths.Verdict verdict) {
        return withKernel(name, 1, new Truths(verdict))
                .withResultOfNoRows(Value.NULL)
                .with(Trait.EXTENSION);
    }
}
