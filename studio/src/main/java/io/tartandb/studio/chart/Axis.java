package io.tartandb.studio.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A range of numbers, and the places on it that have labels. A time is its seconds since 1970, and a category its index. */
record Axis(double least, double greatest, List<Tick> ticks) {
    record Tick(double position, String label) {}

    private record TimeStep(int amount, ChronoUnit unit, String pattern) {}

    private static final int MOST_TIME_TICKS = 8;
    private static final List<TimeStep> TIME_STEPS = Stream.of(
                    steps(ChronoUnit.SECONDS, "HH:mm:ss", 1, 5, 15, 30),
                    steps(ChronoUnit.MINUTES, "MM-dd HH:mm", 1, 5, 15, 30),
                    steps(ChronoUnit.HOURS, "MM-dd HH:mm", 1, 3, 6, 12),
                    steps(ChronoUnit.DAYS, "uuuu-MM-dd", 1, 2, 7, 14),
                    steps(ChronoUnit.MONTHS, "uuuu-MM", 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, "uuuu", 1, 2, 5, 10, 20, 50, 100, 500, 2000))
            .flatMap(List::stream)
            .toList();

    private static List<TimeStep> steps(ChronoUnit unit, String pattern, int... amounts) {
        return IntStream.of(amounts)
                .mapToObj(amount -> new TimeStep(amount, unit, pattern))
                .toList();
    }

    static Axis ofCategories(List<String> labels) {
        return new Axis(
                -0.5,
                labels.size() - 0.5,
                IntStream.range(0, labels.size())
                        .mapToObj(i -> new Tick(i, labels.get(i)))
                        .toList());
    }

    /** Round numbers, evenly spaced, from at or below the least to at or above the greatest. */
    static Axis ofNumbers(double least, double greatest, boolean whole) {
        double rough = greatest / 6 - least / 6;
        if (rough <= 0) {
            rough = least == 0 ? 1 : Math.abs(least / 6);
        }
        rough = Math.max(rough, whole ? 1 : Double.MIN_NORMAL);
        int exponent = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10, -exponent);
        BigDecimal first = BigDecimal.valueOf(least).divide(step, 0, RoundingMode.FLOOR);
        int count = BigDecimal.valueOf(greatest)
                .divide(step, 0, RoundingMode.CEILING)
                .subtract(first)
                .intValue();
        // A year has no separator.
        boolean grouped = Math.max(-least, greatest) >= 10_000;
        List<Tick> ticks = IntStream.rangeClosed(0, Math.max(count, 1))
                .mapToObj(i -> first.add(BigDecimal.valueOf(i)).multiply(step))
                .map(tick -> new Tick(tick.doubleValue(), format(tick, grouped)))
                .toList();
        return new Axis(ticks.get(0).position, ticks.get(ticks.size() - 1).position, ticks);
    }

    private static String format(BigDecimal tick, boolean grouped) {
        BigDecimal bare = tick.stripTrailingZeros();
        return Math.abs(bare.scale()) > 12
                ? bare.toString()
                : String.format(Locale.ROOT, (grouped ? "%,." : "%.") + Math.max(bare.scale(), 0) + "f", bare);
    }

    /** The ticks fall on the calendar's own boundaries. Dates without times get none within a day. */
    static Axis ofTimes(double least, double greatest, boolean wholeDays) {
        TimeStep step = TIME_STEPS.stream()
                .filter(each -> !wholeDays || each.unit.isDateBased())
                .filter(each ->
                        (greatest - least) / each.unit.getDuration().toSeconds() / each.amount <= MOST_TIME_TICKS)
                .findFirst()
                .orElseThrow();
        LocalDateTime start = LocalDateTime.ofEpochSecond((long) least, 0, ZoneOffset.UTC);
        LocalDateTime origin = switch (step.unit) {
            case YEARS ->
                LocalDate.of(start.getYear() / step.amount * step.amount, 1, 1).atStartOfDay();
            case MONTHS -> start.toLocalDate().withDayOfYear(1).atStartOfDay();
            case SECONDS -> start.truncatedTo(ChronoUnit.MINUTES);
            default -> start.truncatedTo(ChronoUnit.DAYS);
        };
        DateTimeFormatter format = DateTimeFormatter.ofPattern(step.pattern, Locale.ROOT);
        List<Tick> ticks = Stream.iterate(origin, time -> time.plus(step.amount, step.unit))
                .map(time -> new Tick((double) time.toEpochSecond(ZoneOffset.UTC), format.format(time)))
                .dropWhile(tick -> tick.position < least)
                .takeWhile(tick -> tick.position <= greatest)
                .toList();
        return new Axis(least, greatest, ticks);
    }

    /** Widened if need be, with the same ticks. */
    Axis covering(double from, double to) {
        return new Axis(Math.min(least, from), Math.max(greatest, to), ticks);
    }

    /** From 0 at one end to 1 at the other. Halving keeps the widest ranges from overflowing. */
    double fraction(double position) {
        return greatest == least ? 0.5 : (position / 2 - least / 2) / (greatest / 2 - least / 2);
    }
}
