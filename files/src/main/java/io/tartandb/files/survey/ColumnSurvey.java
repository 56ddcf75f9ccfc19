package io.tartandb.files.survey;

import io.tartandb.files.cell.Amount;
import io.tartandb.files.cell.MissingMarkers;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.text.Phrases;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tries each of several readings on a column's cells, and remembers where they fail and where they disagree. */
final class ColumnSurvey {
    record Cell(long line, Value value) {
        @Override
        public String toString() {
            return "line " + line + " has " + Phrases.excerpt(value.asText());
        }
    }

    /** A reading that has failed this often, and more often than not, is given up. */
    private static final int HOPELESS_FAILURES = 20;

    private static final class Trial {
        final Reading reading;
        long failures;

        @Nullable
        Cell firstFailure;

        Trial(Reading reading) {
            this.reading = reading;
        }
    }

    private final List<Trial> trials = new ArrayList<>();
    private final DigitGroups digitGroups = new DigitGroups();
    private final ReadOptions options;

    /** The first two that differ, if they are being stripped. */
    private final Set<String> units = new LinkedHashSet<>();

    private long count;
    private boolean hasTimes;
    private @Nullable Cell firstMarker;
    private @Nullable Cell first;
    private @Nullable Cell firstAmbiguous;

    /** The last reading must be one that never fails. */
    ColumnSurvey(List<Reading> readings, ReadOptions options) {
        this.options = options;
        readings.forEach(reading -> trials.add(new Trial(reading)));
    }

    void add(long line, Value cell) {
        if (cell.isNull()) {
            return;
        }
        if (MissingMarkers.includes(cell)) {
            firstMarker = firstMarker == null ? new Cell(line, cell) : firstMarker;
            return;
        }
        if (count++ == 0) {
            first = new Cell(line, cell);
        }
        if (!digitGroups.isProven() && cell instanceof TextValue) {
            digitGroups.add(new Cell(line, Value.of(Reading.number(cell, options))));
        }
        Amount amount = options.stripsUnits && units.size() < 2 ? Amount.of(cell.asText()) : null;
        if (amount != null) {
            units.add(amount.unit());
        }
        hasTimes = hasTimes || (cell instanceof TextValue && cell.asText().indexOf(':') > 0);
        Value agreed = null;
        for (Iterator<Trial> each = trials.iterator(); each.hasNext(); ) {
            Trial trial = each.next();
            Value value = trial.reading.read(cell, options);
            if (value == null) {
                if (trial.failures++ == 0) {
                    trial.firstFailure = new Cell(line, cell);
                } else if (trial.failures > HOPELESS_FAILURES && trial.failures * 2 > count) {
                    each.remove();
                }
            } else if (firstAmbiguous == null
                    && (trial.reading.dateOrder() != null || trial.reading.numberStyle() != null)) {
                if (agreed != null && differ(agreed, value)) {
                    firstAmbiguous = new Cell(line, cell);
                }
                agreed = value;
            }
        }
    }

    private static boolean differ(Value one, Value other) {
        return (one instanceof TextValue || other instanceof TextValue)
                ? !one.equals(other)
                : one.asDouble() != other.asDouble();
    }

    Optional<Cell> first() {
        return Optional.ofNullable(first);
    }

    DigitGroups digitGroups() {
        return digitGroups;
    }

    /** A cell such as {@code NA}. None of those counts for or against a reading. */
    Optional<Cell> firstMarker() {
        return Optional.ofNullable(firstMarker);
    }

    Set<String> units() {
        return units;
    }

    /** Whether any cell has a time of day, if they are dates. */
    boolean hasTimes() {
        return hasTimes;
    }

    boolean isEmpty() {
        return count == 0 && firstMarker == null;
    }

    /** The readings that suit every cell, narrowest first. */
    List<Reading> fitting() {
        return trials.stream()
                .filter(trial -> trial.failures == 0)
                .map(trial -> trial.reading)
                .toList();
    }

    /** Those that come nearest to making numbers, truth values or dates of the cells, if they manage at least half. */
    List<Reading> nearest() {
        List<Trial> converting = trials.stream()
                .filter(trial -> trial.reading.converts() && trial.failures * 2 <= count)
                .toList();
        long fewest =
                converting.stream().mapToLong(trial -> trial.failures).min().orElse(0);
        return converting.stream()
                .filter(trial -> trial.failures == fewest)
                .map(trial -> trial.reading)
                .toList();
    }

    Optional<Cell> firstFailure(Reading reading) {
        return trials.stream()
                .filter(trial -> trial.reading == reading)
                .findFirst()
                .map(trial -> trial.firstFailure);
    }

    /** A cell that two readings both accept, with different results. */
    Optional<Cell> firstAmbiguous() {
        return Optional.ofNullable(firstAmbiguous);
    }
}
