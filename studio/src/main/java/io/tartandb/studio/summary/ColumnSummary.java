package io.tartandb.studio.summary;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.BlobValue;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * The statistics of one column, gathered in two passes and bounded memory. The first pass finds the range, which the
 * second divides into bins. A column that is mostly numbers is summarized by its numbers, and any other by its texts.
 */
final class ColumnSummary {
    static final int MOST_DISTINCT = 10_000;
    private static final int BINS = 20;
    private static final int LONGEST_TEXT = 100;

    /** A long value is told from others by its start and a checksum, so that it need not be kept. */
    private record Key(Value shown, long checksum) {}

    private final Map<Key, Long> frequencies = new LinkedHashMap<>();
    private final Set<StorageClass> types = EnumSet.noneOf(StorageClass.class);
    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private final Range numberRange = new Range(Comparator.comparing(ColumnSummary::exactly));
    private final Range textRange = new Range(Comparator.comparing(Value::asText));
    private long[] bins = new long[0];
    private double binWidth;
    private long nulls;
    private long values;

    private static final class Range {
        private final Comparator<Value> order;
        private Value least = Value.NULL;
        private Value greatest = Value.NULL;

        Range(Comparator<Value> order) {
            this.order = order;
        }

        void add(Value value) {
            least = least.isNull() || order.compare(value, least) < 0 ? value : least;
            greatest = greatest.isNull() || order.compare(value, greatest) > 0 ? value : greatest;
        }
    }

    static List<ColumnSummary> of(int columnCount, int rowCount, IntFunction<Value[]> rows) {
        List<ColumnSummary> summaries =
                Stream.generate(ColumnSummary::new).limit(columnCount).toList();
        pass(summaries, rowCount, rows, ColumnSummary::count);
        summaries.forEach(ColumnSummary::makeBins);
        pass(summaries, rowCount, rows, ColumnSummary::putInBin);
        return summaries;
    }

    private static void pass(
            List<ColumnSummary> summaries,
            int rowCount,
            IntFunction<Value[]> rows,
            BiConsumer<ColumnSummary, Value> step) {
        for (int i = 0; i < rowCount; i++) {
            Value[] row = rows.apply(i);
            for (int column = 0; column < row.length; column++) {
                step.accept(summaries.get(column), row[column]);
            }
        }
    }

    private static BigDecimal exactly(Value number) {
        return number instanceof IntegerValue ? BigDecimal.valueOf(number.asLong()) : new BigDecimal(number.asDouble());
    }

    private static boolean isFiniteNumber(Value value) {
        return value instanceof IntegerValue || (value instanceof RealValue && Double.isFinite(value.asDouble()));
    }

    private void count(Value value) {
        if (value.isNull()) {
            nulls++;
            return;
        }
        values++;
        types.add(value.storageClass());
        if (isFiniteNumber(value)) {
            if (value.asDouble() <= numbers.getMin() || value.asDouble() >= numbers.getMax()) {
                numberRange.add(value);
            }
            numbers.accept(value.asDouble());
        } else if (value instanceof TextValue) {
            textRange.add(value);
        }
        if (isCounted()) {
            frequencies.merge(keyOf(value), 1L, Long::sum);
        }
    }

    private static Key keyOf(Value value) {
        if (!(value instanceof BlobValue)
                && !(value instanceof TextValue && value.asText().length() > LONGEST_TEXT)) {
            return new Key(value, 0);
        }
        CRC32 checksum = new CRC32();
        byte[] bytes = value.asBytes();
        checksum.update(bytes);
        String shown = value instanceof BlobValue ? "BLOB" : ScreenText.cut(value.asText(), LONGEST_TEXT);
        return new Key(Value.of(shown), (long) Arrays.hashCode(bytes) << Integer.SIZE | checksum.getValue());
    }

    /** Whole numbers get bins of a whole width, so that no bin has more of them than its neighbour. */
    private void makeBins() {
        if (isNumeric() && !types.contains(StorageClass.REAL)) {
            double span = numbers.getMax() - numbers.getMin() + 1;
            binWidth = Math.ceil(span / BINS);
            bins = new long[(int) Math.ceil(span / binWidth)];
        } else if (isNumeric()) {
            binWidth = numbers.getMax() / BINS - numbers.getMin() / BINS;
            bins = new long[binWidth == 0 ? 1 : BINS];
        }
    }

    private void putInBin(Value value) {
        if (isNumeric() && isFiniteNumber(value)) {
            bins[Math.min((int) ((value.asDouble() - numbers.getMin()) / binWidth), bins.length - 1)]++;
        }
    }

    boolean isNumeric() {
        return numbers.getCount() * 2 > values;
    }

    /** False if there were too many distinct values to count each. */
    boolean isCounted() {
        return frequencies.size() <= MOST_DISTINCT;
    }

    String types() {
        return types.stream().map(type -> type.name().toLowerCase(Locale.ROOT)).collect(Collectors.joining(", "));
    }

    long nulls() {
        return nulls;
    }

    int distinct() {
        return frequencies.size();
    }

    Value least() {
        return (isNumeric() ? numberRange : textRange).least;
    }

    Value greatest() {
        return (isNumeric() ? numberRange : textRange).greatest;
    }

    double mean() {
        return numbers.getAverage();
    }

    /** Empty unless a value is known to repeat. */
    Optional<Value> mostCommon() {
        return frequencies.entrySet().stream()
                .filter(entry -> isCounted() && entry.getValue() > 1)
                .max(Map.Entry.comparingByValue())
                .map(entry -> entry.getKey().shown);
    }

    /** For numbers, the counts in equal ranges from the least to the greatest. Otherwise, those of the most common values. */
    long[] histogram() {
        return isNumeric() || !isCounted()
                ? bins
                : frequencies.values().stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(BINS)
                        .mapToLong(Long::longValue)
                        .toArray();
    }
}
