package io.tartandb.studio.work;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.Value;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A result as something to draw: the first column labels the points, and each other column of numbers is a series. A
 * value that is missing, or not a finite number, is NaN.
 */
public record ChartData(List<String> labels, List<Series> series) {
    public record Series(String name, List<Double> values) {}

    /** The most rows that are drawn. */
    public static final int MAX_POINTS = 2000;

    public static ChartData of(ResultStore result, int maxSeries) {
        List<String> names = result.names();
        int count = Math.min(result.rowCount(), MAX_POINTS);
        List<String> labels = new ArrayList<>();
        List<Series> all =
                names.stream().map(name -> new Series(name, new ArrayList<>())).toList();
        for (int i = 0; i < count; i++) {
            Value[] row = result.row(i);
            labels.add(
                    names.size() == 1
                            ? String.valueOf(i + 1)
                            : row[0].isNull() ? "NULL" : ScreenText.cut(row[0].asText(), 40));
            for (int column = 0; column < row.length; column++) {
                all.get(column).values.add(number(row[column]));
            }
        }
        return new ChartData(
                labels,
                all.stream()
                        .skip(names.size() == 1 ? 0 : 1)
                        .filter(series -> series.values.stream().anyMatch(value -> !value.isNaN()))
                        .limit(maxSeries)
                        .toList());
    }

    private static double number(Value value) {
        boolean number = value instanceof IntegerValue || value instanceof RealValue;
        return number && Double.isFinite(value.asDouble()) ? value.asDouble() : Double.NaN;
    }

    /** Round numbers, evenly spaced, from at or below the least of zero and the values to at or above the greatest. */
    public List<BigDecimal> ticks() {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(each -> each.values.stream())
                .filter(value -> !value.isNaN())
                .collect(Collectors.summarizingDouble(value -> value));
        range.accept(0);
        double rough = range.getMax() / 5 - range.getMin() / 5;
        int exponent = rough == 0 ? 0 : (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
        int first = BigDecimal.valueOf(range.getMin())
                .divide(step, 0, RoundingMode.FLOOR)
                .intValue();
        int last = BigDecimal.valueOf(range.getMax())
                .divide(step, 0, RoundingMode.CEILING)
                .intValue();
        return IntStream.rangeClosed(first, Math.max(last, first + 1))
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
                .toList();
    }
}
