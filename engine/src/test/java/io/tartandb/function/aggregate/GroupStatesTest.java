package io.tartandb.function.aggregate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.column.Dictionary;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Calls;
import io.tartandb.function.FunctionRegistry;
import io.tartandb.function.GroupStates;
import io.tartandb.value.RealValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds each kernel to its accumulator, with the rows cut at random into threads' shares and batches. The states are called
 * directly, so one that gives up on batches fails the test, where a query would quietly run by rows.
 */
@SuppressWarnings("UnnecessaryLambda") // The sources of values are passed around in lists, never called by name.
class GroupStatesTest {
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    private record Row(int group, Value[] arguments) {}

    private static final long[] EXTREMES = {Long.MAX_VALUE, Long.MIN_VALUE, -Long.MAX_VALUE, 1L << 62, -(1L << 62)};

    private final Random random = Seed.random("GroupStatesTest");
    private final Dictionary dictionary = new Dictionary(1 << 20);
    private final Supplier<Value> integers = () -> Value.of(random.nextInt(40) - 20);
    private final Supplier<Value> reals = () -> Value.of(100 + random.nextGaussian());
    private final Supplier<Value> numbers =
            () -> random.nextBoolean() ? integers.get() : Value.of(random.nextInt(40) - 20.5);
    private final Supplier<Value> wide = () -> Value.of(random.nextLong());
    private final Supplier<Value> texts = () -> Value.of("é".repeat(random.nextInt(3)) + random.nextInt(500));
    private final Supplier<Value> anything = () -> List.of(
                    numbers,
                    wide,
                    texts,
                    () -> Value.of(""),
                    () -> Value.of(new byte[] {(byte) 0xc3}),
                    () -> Value.of(new byte[] {(byte) 0xa9}))
            .get(random.nextInt(6))
            .get();

    @Test
    void sumsOfLargeIntegersOverflowJustWhereRowsDo() {
        for (int round = 0; round < Seed.rounds(3000); round++) {
            List<Row> rows = rows(
                    1 + random.nextInt(6),
                    1 + random.nextInt(2),
                    0,
                    List.of(() -> random.nextInt(20) == 0
                            ? Value.of(0.5)
                            : Value.of(EXTREMES[random.nextInt(EXTREMES.length)])));
            compare("sum", rows, 0);
        }
        for (String name : List.of("sum", "avg", "total")) {
            check(name, 0, List.of(wide));
            check(name, 0, List.of(() -> Value.of(random.nextLong() >> 8)));
            check(name, 0, List.of(() -> random.nextInt(300) == 0 ? Value.of(1L << 61) : integers.get()));
        }
    }

    @Test
    void statistics() {
        for (Supplier<Value> values : List.of(integers, reals, numbers, texts, () -> Value.of(0.1))) {
            for (String name : List.of("stdev", "variance", "var_pop", "stddev")) {
                check(name, 1e-11, List.of(values));
            }
            for (String name :
                    List.of("corr", "covar_samp", "regr_count", "regr_avgx", "regr_avgy", "regr_syy", "regr_slope")) {
                check(name, 1e-9, List.of(reals, values));
            }
        }
    }

    @Test
    void quantiles() {
        for (Supplier<Value> values : List.of(integers, reals, numbers, wide, anything, () -> Value.of(7))) {
            check("median", 0, List.of(values));
            for (String name : List.of("percentile", "percentile_disc", "quantile_cont", "quantile_disc")) {
                Value fraction = Value.of(List.of(0.0, 1.0, 0.25, random.nextDouble(), -random.nextDouble())
                        .get(random.nextInt(5)));
                for (int round = 0; round < Seed.rounds(4); round++) {
                    List<Row> rows = rows(1 + random.nextInt(900), 1 + random.nextInt(5), 0.1, List.of(values, values));
                    rows.forEach(row -> row.arguments[1] = fraction);
                    compare(name, rows, 0);
                }
            }
        }
    }

    @Test
    void choicesTruthsAndEstimates() {
        for (Supplier<Value> values : List.of(integers, reals, numbers, wide, texts, anything)) {
            for (String name : List.of("any_value", "count_if", "bool_and", "bool_or", "approx_count_distinct")) {
                check(name, 0, List.of(values));
            }
            for (String name : List.of("arg_min", "arg_max")) {
                check(name, 0, List.of(values, texts));
                check(name, 0, List.of(anything, values));
            }
        }
    }

    @Test
    void joinedText() {
        for (Supplier<Value> values :
                List.of(integers, numbers, wide, texts, anything, () -> Value.of(Long.MIN_VALUE))) {
            check("group_concat", 0, List.of(values));
            check("string_agg", 0, List.of(values, anything));
        }
    }

    @Test
    void theEstimateOfDistinctValuesIsCloseAtEverySize() {
        Accumulator estimate = new Calls().accumulator("approx_count_distinct", 1, Collation.BINARY);
        for (int count = 1; count <= 300_000; count++) {
            estimate.add(new Value[] {count % 2 == 0 ? Value.of(count) : Value.of("user" + count)});
            long error = Math.abs(estimate.result().asLong() - count);
            assertTrue(error <= (count <= 256 ? 0 : 0.06 * count), "at " + count);
        }
    }

    private void check(String name, double tolerance, List<Supplier<Value>> columns) {
        for (int round = 0; round < Seed.rounds(8); round++) {
            int groups = List.of(1, 1, 3, 200).get(round % 4);
            compare(name, rows(1 + random.nextInt(2000), groups, round % 3 * 0.3, columns), tolerance);
        }
    }

    private List<Row> rows(int count, int groups, double shareOfNulls, List<Supplier<Value>> columns) {
        return Stream.generate(() -> new Row(
                        random.nextInt(groups),
                        columns.stream()
                                .map(column -> random.nextDouble() < shareOfNulls ? Value.NULL : column.get())
                                .toArray(Value[]::new)))
                .limit(count)
                .toList();
    }

    private void compare(String name, List<Row> rows, double tolerance) {
        List<Value> expected = outcome(() -> byRows(name, rows));
        List<Value> actual = outcome(() -> inBatches(name, rows));
        assertEquals(expected.size(), actual.size(), name);
        for (int i = 0; i < expected.size(); i++) {
            if (tolerance > 0
                    && expected.get(i) instanceof RealValue real
                    && actual.get(i) instanceof RealValue other) {
                assertEquals(real.value(), other.value(), tolerance * Math.max(1, Math.abs(real.value())), name);
            } else {
                assertEquals(expected.get(i).storageClass(), actual.get(i).storageClass(), name);
                assertTrue(
                        Ordering.same(expected.get(i), actual.get(i), Collation.BINARY),
                        name + ": " + expected.get(i) + " but " + actual.get(i));
            }
        }
    }

    private static List<Value> outcome(Supplier<List<Value>> results) {
        try {
            return results.get();
        } catch (TartanException e) {
            return List.of(Value.of(e.code().name()));
        }
    }

    private static List<Value> byRows(String name, List<Row> rows) {
        List<Integer> groups = new ArrayList<>();
        List<Accumulator> accumulators = new ArrayList<>();
        Calls calls = new Calls();
        for (Row row : rows) {
            int number = numberOf(row.group, groups);
            if (number == accumulators.size()) {
                accumulators.add(calls.accumulator(name, row.arguments.length, Collation.BINARY));
            }
            accumulators.get(number).add(row.arguments);
        }
        return accumulators.stream().map(Accumulator::result).toList();
    }

    private List<Value> inBatches(String name, List<Row> rows) {
        AggregateFunction function =
                (AggregateFunction) new FunctionRegistry().find(name, rows.get(0).arguments.length);
        List<Integer> groups = new ArrayList<>();
        GroupStates merged = function.kernel().newStates(Collation.BINARY);
        for (List<Row> share : cut(rows)) {
            List<Integer> seen = new ArrayList<>();
            GroupStates states = function.kernel().newStates(Collation.BINARY);
            for (List<Row> batch : cut(share)) {
                int[] numbered = batch.stream()
                        .mapToInt(row -> numberOf(row.group, seen))
                        .toArray();
                states.grow(seen.size());
                states.add(
                        IntStream.range(0, rows.get(0).arguments.length)
                                .mapToObj(column -> vector(batch, column))
                                .toArray(Vector[]::new),
                        numbered,
                        batch.size());
            }
            int[] mapping =
                    seen.stream().mapToInt(group -> numberOf(group, groups)).toArray();
            merged.grow(groups.size());
            merged.merge(states, mapping);
        }
        assertTrue(merged.bytes() >= 0);
        return IntStream.range(0, groups.size())
                .mapToObj(merged.finish(function)::get)
                .toList();
    }

    private static int numberOf(int group, List<Integer> seen) {
        if (!seen.contains(group)) {
            seen.add(group);
        }
        return seen.indexOf(group);
    }

    /** Some of the pieces may be empty. */
    private List<List<Row>> cut(List<Row> rows) {
        List<List<Row>> pieces = new ArrayList<>();
        for (int from = 0; from < rows.size(); ) {
            int to = Math.min(rows.size(), from + random.nextInt(rows.size() + 1));
            pieces.add(rows.subList(from, to));
            from = to;
        }
        return pieces;
    }

    /** Text comes in each of its forms: boxed, coded, and as UTF-8. */
    private Vector vector(List<Row> batch, int column) {
        VectorBuilder builder = new VectorBuilder(random.nextBoolean() ? dictionary : null, 0);
        List<Value> values = batch.stream().map(row -> row.arguments[column]).toList();
        boolean asUtf8 = !values.isEmpty() && values.get(0) instanceof TextValue && random.nextBoolean();
        if (asUtf8) {
            builder.addAll(Vector.ofRepeatedText(values.get(0).asBytes(), 1), 1);
        }
        values.subList(asUtf8 ? 1 : 0, values.size()).forEach(builder::add);
        return builder.vector();
    }
}
