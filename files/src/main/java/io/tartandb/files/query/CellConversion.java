package io.tartandb.files.query;

import io.tartandb.files.cell.MissingMarkers;
import io.tartandb.files.cell.NumberStyle;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.survey.CellNotes;
import io.tartandb.files.survey.Mapping;
import io.tartandb.files.survey.Reading;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into values, also those that come after the rows that were surveyed. */
record CellConversion(Mapping mapping, ReadOptions options, CellNotes notes) {
    /** Null if the cell cannot be a value of the column. */
    @Nullable
    Value convert(Value cell) {
        Value value = cell.isNull() ? cell : mapping.read(cell, options);
        value = value != null ? value : convertUnforeseen(cell);
        if (value != null) {
            notes.watch(mapping, cell, value);
        }
        return value;
    }

    /** A fraction among integers is still a number. What COPY cannot read is for the table's own type to judge. */
    private @Nullable Value convertUnforeseen(Value cell) {
        Reading reading = mapping.reading();
        boolean copying = options.use == ReadOptions.Use.COPY;
        if (reading.converts() && MissingMarkers.includes(cell)) {
            if (copying && mapping.column().holdsText()) {
                return cell;
            }
            notes.addMarker(mapping, cell);
            return Value.NULL;
        }
        Value number = switch (reading) {
            case DIGITS ->
                cell.asText().contains(",") || options.numberStyle == NumberStyle.COMMA
                        ? null
                        : Reading.REAL_WITH_POINT.read(cell, options);
            case WHOLE_WITH_POINT -> Reading.REAL_WITH_POINT.read(cell, options);
            case WHOLE_WITH_COMMA -> Reading.REAL_WITH_COMMA.read(cell, options);
            case GIVEN_INTEGER -> Reading.GIVEN_NUMBER.read(cell, options);
            default -> null;
        };
        if (number != null) {
            return (double) number.asLong() == number.asDouble() ? Value.of(number.asLong()) : number;
        }
        boolean staysAsItIs = reading == Reading.UNSEEN
                || (reading == Reading.ISO_DATE && cell instanceof TextValue)
                || (copying && !reading.isDate());
        return staysAsItIs ? cell : null;
    }
}
