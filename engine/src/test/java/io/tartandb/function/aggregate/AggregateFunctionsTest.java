package io.tartandb.function.aggregate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import io.tartandb.function.Accumulator;
import io.tartandb.function.Calls;
import io.tartandb.function.Oracle;
import io.tartandb.function.Samples;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AggregateFunctionsTest {
    private final Calls calls = new Calls();

    /** Up to seven rows of a first argument and, if there is a supplier for it, a second. */
    @SuppressWarnings("ArrayRecordComponent") // Inputs are never compared or changed.
    private record Input(int width, Value[] values) {
        static Input of(Samples samples, Supplier<Value> first, Supplier<Value> second) {
            int width = second == null ? 1 : 2;
            Value[] values = new Value[width * (1 + samples.below(7))];
            Arrays.setAll(values, i -> i % width == 0 ? first.get() : second.get());
            return new Input(width, values);
        }

        int count() {
            return values.length / width;
        }

        Value[] row(int index) {
            return Arrays.copyOfRange(values, index * width, (index + 1) * width);
        }

        String arguments() {
            return width == 1 ? "(column2)" : "(column2, column3)";
        }

        String from() {
            StringBuilder rows = new StringBuilder();
            for (int i = 0; i < values.length; i++) {
                rows.append(i % width == 0 ? "), (" + i / width + ", " : ", ").append(Oracle.parameter(i, values[i]));
            }
            return "FROM (VALUES " + rows.substring(3) + "))";
        }
    }

    private void compareWhole(Oracle oracle, String name, Input input) {
        Supplier<List<Value[]>> ours = () -> {
            Accumulator accumulator = calls.accumulator(name, input.width(), Collation.BINARY);
            IntStream.range(0, input.count()).forEach(i -> accumulator.add(input.row(i)));
            return List.<Value[]>of(new Value[] {accumulator.result()});
        };
        oracle.query(List.of(name + input.arguments()), input.from(), ours, input.values());
    }

    private void compareSliding(Oracle oracle, String name, Input input) {
        Supplier<List<Value[]>> ours = () -> {
            var accumulator = (Accumulator.Invertible) calls.accumulator(name, input.width(), Collation.BINARY);
            List<Value[]> results = new ArrayList<>();
            for (int i = 0; i < input.count(); i++) {
                if (i >= 3) {
                    accumulator.remove(input.row(i - 3));
                }
                accumulator.add(input.row(i));
                results.add(new Value[] {accumulator.result()});
            }
            return results;
        };
        String window = " OVER (ORDER BY column1 ROWS 2 PRECEDING)";
        oracle.query(List.of(name + input.arguments() + window), input.from(), ours, input.values());
    }

    private void compareBoth(Oracle oracle, String name, Input input) {
        compareWhole(oracle, name, input);
        compareSliding(oracle, name, input);
    }

    @Test
    void sumsAndCountsAgree() throws SQLException {
        Samples samples = new Samples("sums");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(1500); i++) {
                Supplier<Value> values = i % 2 == 0 ? samples::any : () -> samples.mostly(Value.of(samples.integer()));
                compareBoth(
                        oracle, samples.pick("sum", "sum", "total", "avg", "count"), Input.of(samples, values, null));
            }
        }
    }

    @Test
    void concatenationsAgree() throws SQLException {
        Samples samples = new Samples("concatenations");
        Supplier<Value> values = () -> samples.oneIn(5) ? Value.NULL : Value.of("x" + samples.text());
        Supplier<Value> separators = () -> samples.oneIn(9) ? Value.NULL : Value.of(samples.pick("-", "+", "", "é"));
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(300); i++) {
                compareWhole(oracle, "group_concat", Input.of(samples, samples::any, samples::any));
                compareBoth(oracle, "group_concat", Input.of(samples, values, null));
                compareWhole(oracle, "string_agg", Input.of(samples, values, separators));
                compareSliding(oracle, "string_agg", Input.of(samples, values, () -> Value.of("--")));
                compareBoth(oracle, "json_group_array", Input.of(samples, () -> samples.mostly(values.get()), null));
                compareWhole(oracle, "json_group_object", Input.of(samples, samples::any, values));
                compareSliding(oracle, "json_group_object", Input.of(samples, samples::small, values));
            }
        }
    }

    @Test
    void aSlidingConcatenationDropsEachSeparatorWithTheRowBeforeIt() {
        var accumulator = (Accumulator.Invertible) calls.accumulator("group_concat", 2, Collation.BINARY);
        Value[][] rows = Stream.of("a!", "b-", "c+", "d***")
                .map(row -> new Value[] {Value.of(row.substring(0, 1)), Value.of(row.substring(1))})
                .toArray(Value[][]::new);
        Stream.of(rows).forEach(accumulator::add);
        List<Value> results = new ArrayList<>();
        for (Value[] row : rows) {
            accumulator.remove(row);
            results.add(accumulator.result());
        }
        assertEquals(List.of(Value.of("b+c***d"), Value.of("c***d"), Value.of("d"), Value.NULL), results);
    }

    @Test
    void statisticsAgree() throws SQLException {
        Samples samples = new Samples("statistics");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(400); i++) {
                Supplier<Value> numbers = () -> samples.oneIn(9)
                        ? Value.NULL
                        : samples.oneIn(2) ? Value.of(samples.below(5)) : Value.of(samples.below(9) / 2.0);
                Value fraction = samples.mostly(Value.of(samples.below(11) / 10.0));
                String percentile = samples.pick("percentile", "percentile_cont", "percentile_disc");
                compareBoth(oracle, percentile, Input.of(samples, numbers, () -> fraction));
                compareWhole(oracle, "median", Input.of(samples, () -> samples.mostly(numbers.get()), null));
                compareWhole(oracle, samples.pick("stdev", "variance"), Input.of(samples, numbers, null));
                compareWhole(
                        oracle,
                        samples.pick("mode", "lower_quartile", "upper_quartile"),
                        Input.of(samples, numbers, null));
            }
        }
    }

    @Test
    void minAndMaxChooseTheSameRow() throws SQLException {
        Samples samples = new Samples("extremes");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(500); i++) {
                String name = samples.pick("min", "max");
                Input input =
                        Input.of(samples, () -> samples.oneIn(2) ? Value.NULL : samples.mostly(Value.of(1)), null);
                var accumulator = (Accumulator.Choosing) calls.accumulator(name, 1, Collation.BINARY);
                Value[] answer = new Value[2];
                for (int row = 0; row < input.count(); row++) {
                    accumulator.add(input.row(row));
                    answer[0] = accumulator.result();
                    answer[1] = accumulator.choseLastRow() ? Value.of(row) : answer[1];
                }
                oracle.query(
                        List.of(name + "(column2)", "column1"),
                        input.from(),
                        () -> List.<Value[]>of(answer),
                        input.values());
            }
        }
    }
}
