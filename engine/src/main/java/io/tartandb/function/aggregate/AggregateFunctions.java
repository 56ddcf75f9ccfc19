package io.tartandb.function.aggregate;

import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Summation;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.function.Function;

/** Defines the aggregates, and holds the accumulators that are only a few lines long. */
public final class AggregateFunctions {
    private AggregateFunctions() {}

    public static AggregateFunction define(String name) {
        return switch (name) {
            case "count" -> new AggregateFunction(name, 0, 1, site -> new Count());
            case "sum" -> new AggregateFunction(name, 1, 1, site -> new Sum(Summation::sum));
            case "total" -> new AggregateFunction(name, 1, 1, site -> new Sum(Summation::total));
            case "avg" -> new AggregateFunction(name, 1, 1, site -> new Sum(Summation::average));
            case "min" -> new AggregateFunction(name, 1, 1, site -> new Extreme(site.collation(), false));
            case "max" -> new AggregateFunction(name, 1, 1, site -> new Extreme(site.collation(), true));
            case "group_concat" -> new AggregateFunction(name, 1, 2, site -> new Concatenation());
            case "string_agg" -> new AggregateFunction(name, 2, 2, site -> new Concatenation());
            case "median" -> new AggregateFunction(name, 1, 1, site -> new Percentile(name, 1, true));
            case "percentile" -> new AggregateFunction(name, 2, 2, site -> new Percentile(name, 100, true));
            case "percentile_cont" -> new AggregateFunction(name, 2, 2, site -> new Percentile(name, 1, true));
            case "percentile_disc" -> new AggregateFunction(name, 2, 2, site -> new Percentile(name, 1, false));
            case "variance" -> new AggregateFunction(name, 1, 1, site -> new Variance(false));
            case "stdev" -> new AggregateFunction(name, 1, 1, site -> new Variance(true));
            case "mode" -> new AggregateFunction(name, 1, 1, site -> new Frequencies(Frequencies::mode));
            case "lower_quartile" -> new AggregateFunction(name, 1, 1, site -> new Frequencies(all -> all.quartile(1)));
            case "upper_quartile" -> new AggregateFunction(name, 1, 1, site -> new Frequencies(all -> all.quartile(3)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static final class Count implements Accumulator.Invertible {
        private long count;

        @Override
        public void add(Value[] arguments) {
            count += weight(arguments);
        }

        @Override
        public void remove(Value[] arguments) {
            count -= weight(arguments);
        }

        private static int weight(Value[] arguments) {
            return arguments.length == 0 || !arguments[0].isNull() ? 1 : 0;
        }

        @Override
        public Value result() {
            return Value.of(count);
        }
    }

    private static final class Sum implements Accumulator.Invertible {
        private final Summation summation = new Summation();
        private final Function<Summation, Value> finish;

        Sum(Function<Summation, Value> finish) {
            this.finish = finish;
        }

        @Override
        public void add(Value[] arguments) {
            summation.add(arguments[0]);
        }

        @Override
        public void remove(Value[] arguments) {
            summation.remove(arguments[0]);
        }

        @Override
        public Value result() {
            return finish.apply(summation);
        }
    }

    /** Keeps the first of equal values. Until a value comes, each row of NULL is chosen in turn. */
    private static final class Extreme implements Accumulator.Choosing {
        private final Collation collation;
        private final boolean greatest;
        private Value best = Value.NULL;
        private boolean chose;

        Extreme(Collation collation, boolean greatest) {
            this.collation = collation;
            this.greatest = greatest;
        }

        @Override
        public void add(Value[] arguments) {
            Value value = arguments[0];
            chose = best.isNull() || (!value.isNull() && beats(value));
            if (chose) {
                best = value;
            }
        }

        private boolean beats(Value value) {
            int order = Ordering.compare(value, best, collation);
            return greatest ? order > 0 : order < 0;
        }

        @Override
        public boolean choseLastRow() {
            return chose;
        }

        @Override
        public Value result() {
            return best;
        }
    }

    /** The variance of a sample, or its root, by Welford's method. It is 0 of fewer than two values. */
    private static final class Variance implements Accumulator {
        private final boolean root;
        private long count;
        private double mean;
        private double squares;

        Variance(boolean root) {
            this.root = root;
        }

        @Override
        public void add(Value[] arguments) {
            if (!arguments[0].isNull()) {
                double value = arguments[0].asDouble();
                double distance = value - mean;
                mean += distance / (double) ++count;
                squares += distance * (value - mean);
            }
        }

        @Override
        public Value result() {
            double variance = count > 1 ? squares / (double) (count - 1) : 0;
            return Value.of(root ? Math.sqrt(variance) : variance);
        }
    }
}
