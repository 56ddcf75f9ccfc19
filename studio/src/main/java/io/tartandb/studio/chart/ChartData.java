package io.tartandb.studio.chart;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Series of points on two axes.
 *
 * @param spacing the least distance between two places across, which is the room for a group of bars
 * @param notes tell of everything in the result that is not drawn
 */
record ChartData(Choice.Kind kind, Axis across, Axis up, double spacing, List<Series> series, List<String> notes) {
    /** A point whose value is missing has NaN for y, and leaves a gap in a line. */
    record Point(double x, double y) {}

    /** Its points are in order across. */
    record Series(String name, List<Point> points) {}

    /** As many as the themes have colours for. */
    static final int MOST_SERIES = 6;

    private static final int SECONDS_PER_DAY = 86_400;

    /** Empty if there is no number to draw. */
    static Optional<ChartData> of(Sample sample, Choice choice) {
        List<Integer> measures = choice.y() != Choice.NONE
                ? List.of(choice.y())
                : sample.columnsOf(Sample.Scale.NUMBER)
                        .filter(column -> column != choice.x() && column != choice.split())
                        .boxed()
                        .toList();
        Sample.Scale scale = scaleAcross(sample, choice);
        List<String> categories = new ArrayList<>();
        double[] places =
                scale == Sample.Scale.CATEGORY ? slots(sample, choice, categories) : places(sample, choice, scale);
        List<Series> all = seriesOf(sample, choice, measures, places);
        List<Series> series = all.stream().limit(MOST_SERIES).toList();
        DoubleSummaryStatistics heights = series.stream()
                .flatMap(each -> each.points.stream())
                .mapToDouble(Point::y)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (heights.getCount() == 0) {
            return Optional.empty();
        } else if (choice.kind() == Choice.Kind.BARS) {
            heights.accept(0);
        }
        double[] xs = DoubleStream.of(places)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        double spacing = IntStream.range(1, xs.length)
                .mapToDouble(i -> xs[i] - xs[i - 1])
                .min()
                .orElse(1);
        double least = xs[0];
        double greatest = xs[xs.length - 1];
        Axis across = switch (scale) {
            case CATEGORY -> Axis.ofCategories(categories);
            case NUMBER -> Axis.ofNumbers(least, greatest, DoubleStream.of(xs).allMatch(x -> x % 1 == 0));
            case TIME -> Axis.ofTimes(least, greatest, DoubleStream.of(xs).allMatch(x -> x % SECONDS_PER_DAY == 0));
        };
        return Optional.of(new ChartData(
                choice.kind(),
                choice.kind() == Choice.Kind.BARS
                        ? across.covering(least - spacing / 2, greatest + spacing / 2)
                        : across,
                Axis.ofNumbers(heights.getMin(), heights.getMax(), false),
                spacing,
                series,
                notes(sample, choice, measures, all.size(), places)));
    }

    /** Bars in one place would hide each other, so then each gets a slot of its own. */
    private static Sample.Scale scaleAcross(Sample sample, Choice choice) {
        if (choice.x() == Choice.NONE) {
            return Sample.Scale.NUMBER;
        }
        boolean hiding = choice.kind() == Choice.Kind.BARS
                && sample.rows().stream()
                                .map(row -> placeInSeries(row, choice))
                                .distinct()
                                .count()
                        < sample.rows().size();
        return hiding ? Sample.Scale.CATEGORY : sample.scales().get(choice.x());
    }

    private static List<Value> placeInSeries(Value[] row, Choice choice) {
        return List.of(row[choice.x()], groupOf(row, choice));
    }

    private static Value groupOf(Value[] row, Choice choice) {
        return choice.split() == Choice.NONE ? Value.NULL : row[choice.split()];
    }

    private static double[] places(Sample sample, Choice choice, Sample.Scale scale) {
        if (choice.x() == Choice.NONE) {
            return IntStream.rangeClosed(1, sample.rows().size())
                    .asDoubleStream()
                    .toArray();
        }
        return sample.rows().stream()
                .map(row -> row[choice.x()])
                .mapToDouble(scale == Sample.Scale.TIME ? Sample::seconds : Sample::number)
                .toArray();
    }

    /** Series share the slot of a label. A label that comes again in one series gets another, except among points. */
    private static double[] slots(Sample sample, Choice choice, List<String> labels) {
        Map<List<Value>, Integer> repeats = new HashMap<>();
        Map<Map.Entry<Value, Integer>, Integer> slots = new HashMap<>();
        double[] places = new double[sample.rows().size()];
        for (int i = 0; i < places.length; i++) {
            Value[] row = sample.rows().get(i);
            int repeat = choice.kind() == Choice.Kind.POINTS
                    ? 1
                    : repeats.merge(placeInSeries(row, choice), 1, Integer::sum);
            places[i] = slots.computeIfAbsent(Map.entry(row[choice.x()], repeat), slot -> {
                labels.add(labelOf(slot.getKey()));
                return labels.size() - 1;
            });
        }
        return places;
    }

    private static List<Series> seriesOf(Sample sample, Choice choice, List<Integer> measures, double[] places) {
        Map<Map.Entry<Value, Integer>, Series> series = new LinkedHashMap<>();
        for (int i = 0; i < places.length; i++) {
            Value[] row = sample.rows().get(i);
            for (int measure : Double.isNaN(places[i]) ? List.<Integer>of() : measures) {
                Value group = groupOf(row, choice);
                String column = sample.names().get(measure);
                String name = choice.split() == Choice.NONE
                        ? column
                        : labelOf(group) + (measures.size() > 1 ? ": " + column : "");
                series.computeIfAbsent(Map.entry(group, measure), key -> new Series(name, new ArrayList<>()))
                        .points
                        .add(new Point(places[i], Sample.number(row[measure])));
            }
        }
        series.values().forEach(each -> each.points.sort(Comparator.comparingDouble(Point::x)));
        return List.copyOf(series.values());
    }

    private static String labelOf(Value value) {
        return value.isNull() ? "NULL" : value.asText();
    }

    private static List<String> notes(
            Sample sample, Choice choice, List<Integer> measures, int seriesCount, double[] places) {
        List<String> notes = new ArrayList<>();
        if (!sample.whole()) {
            notes.add("The first " + ScreenText.count(places.length, "row") + ".");
        }
        if (seriesCount > MOST_SERIES) {
            notes.add("The first " + MOST_SERIES + " of " + seriesCount + " series.");
        }
        long unplaced = DoubleStream.of(places).filter(Double::isNaN).count();
        if (unplaced > 0) {
            notes.add("No X in " + ScreenText.count(unplaced, "row") + ".");
        }
        String unused = IntStream.range(0, sample.names().size())
                .filter(column -> column != choice.x() && column != choice.split() && !measures.contains(column))
                .mapToObj(sample.names()::get)
                .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            notes.add("Not drawn: " + unused + ".");
        }
        return notes;
    }
}
