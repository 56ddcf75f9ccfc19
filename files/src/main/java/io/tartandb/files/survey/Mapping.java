package io.tartandb.files.survey;

import io.tartandb.files.cell.MissingMarkers;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Target;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A column of the file, the column of the table that it goes to, and how its cells are read.
 *
 * @param markersAreNull whether such cells as {@code NA} were found among its numbers or dates
 */
public record Mapping(int source, Target.Column column, Reading reading, boolean markersAreNull) {
    /** The value of a cell that is not NULL, or null if the survey did not foresee it. */
    public @Nullable Value read(Value cell, ReadOptions options) {
        Value value = reading.read(cell, options);
        return value == null && markersAreNull && MissingMarkers.includes(cell) ? Value.NULL : value;
    }
}
