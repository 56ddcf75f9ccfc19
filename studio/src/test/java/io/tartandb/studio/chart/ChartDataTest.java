package io.tartandb.studio.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.value.Value;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChartDataTest {
    private static ChartData chart(Choice.Kind kind, Value[]... rows) {
        Sample sample = Sample.of(List.of("x", "y"), List.of(rows), true);
        return ChartData.of(sample, Choice.suggested(sample, kind)).orElseThrow();
    }

    private static Value[] row(Value x, double y) {
        return new Value[] {x, Value.of(y)};
    }

    private static List<String> labels(Axis axis) {
        return axis.ticks().stream().map(Axis.Tick::label).toList();
    }

    @Test
    void datesAreSpacedByTheCalendarAndJoinedInOrder() {
        ChartData data = chart(
                Choice.Kind.LINES,
                row(Value.of("2024-01-05"), 3),
                row(Value.of("2024-01-01"), 1),
                row(Value.of("2024-01-02"), 2));
        assertEquals(
                List.of(0.0, 0.25, 1.0),
                data.series().get(0).points().stream()
                        .map(point -> data.across().fraction(point.x()))
                        .toList());
        assertEquals(5, data.across().ticks().size());
    }

    @Test
    void yearsAreWholeAndBarsNeverHideEachOther() {
        assertEquals(
                List.of("2023", "2024"),
                labels(chart(Choice.Kind.BARS, row(Value.of(2023), 1), row(Value.of(2024), 2))
                        .across()));
        assertEquals(
                List.of("7", "7"),
                labels(chart(Choice.Kind.BARS, row(Value.of(7), 1), row(Value.of(7), 2))
                        .across()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-320, -3, 1e18, 1e300})
    void aSingleValueIsOnItsAxis(double value) {
        double fraction =
                chart(Choice.Kind.POINTS, row(Value.of(value), value)).up().fraction(value);
        assertTrue(fraction >= 0 && fraction <= 1);
    }
}
