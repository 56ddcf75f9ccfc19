package io.tartandb.studio.chart;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.work.ResultStore;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first rows of a result, and what kind of values each column has. */
record Sample(List<String> names, List<Value[]> rows, List<Scale> scales, boolean whole) {
    enum Scale {
        NUMBER,
        TIME,
        CATEGORY
    }

    private static final int MOST_ROWS = 5000;
    private static final int LONGEST_TEXT = 200;
    private static final Pattern TIME =
            Pattern.compile("\\d{4}-\\d\\d(-\\d\\d([ T]\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?Z?)?)?");

    static Sample of(ResultStore result) {
        List<Value[]> rows = IntStream.range(0, Math.min(result.rowCount(), MOST_ROWS))
                .mapToObj(
                        row -> Stream.of(result.row(row)).map(Sample::shortened).toArray(Value[]::new))
                .toList();
        return of(result.names(), rows, rows.size() == result.rowCount());
    }

    static Sample of(List<String> names, List<Value[]> rows, boolean whole) {
        return new Sample(
                names,
                rows,
                IntStream.range(0, names.size())
                        .mapToObj(column -> scaleOf(rows, column))
                        .toList(),
                whole);
    }

    private static Value shortened(Value value) {
        if (value instanceof BlobValue) {
            return Value.of("BLOB");
        }
        return value instanceof TextValue ? Value.of(ScreenText.cut(value.asText(), LONGEST_TEXT)) : value;
    }

    /** A stray text among numbers, such as "n/a", does not make them categories. */
    private static Scale scaleOf(List<Value[]> rows, int column) {
        List<Value> values = rows.stream()
                .map(row -> row[column])
                .filter(value -> !value.isNull())
                .toList();
        if (values.stream().filter(value -> !Double.isNaN(number(value))).count() * 2 > values.size()) {
            return Scale.NUMBER;
        }
        return !values.isEmpty() && values.stream().noneMatch(value -> Double.isNaN(seconds(value)))
                ? Scale.TIME
                : Scale.CATEGORY;
    }

    /** NaN for anything but a finite number. */
    static double number(Value value) {
        boolean number = value instanceof IntegerValue || value instanceof RealValue;
        return number && Double.isFinite(value.asDouble()) ? value.asDouble() : Double.NaN;
    }

    /** NaN for anything but an ISO 8601 month, date or time. */
    static double seconds(Value value) {
        if (!TIME.matcher(value.asText()).matches()) {
            return Double.NaN;
        }
        String text = value.asText().replace(' ', 'T').replace("Z", "");
        String start = "0000-01-01T00:00";
        try {
            LocalDateTime time = LocalDateTime.parse(text + start.substring(Math.min(text.length(), start.length())));
            return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1e3;
        } catch (DateTimeParseException e) {
            return Double.NaN;
        }
    }

    IntStream columnsOf(Scale scale) {
        return IntStream.range(0, names.size()).filter(column -> scales.get(column) == scale);
    }
}
