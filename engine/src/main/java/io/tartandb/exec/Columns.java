package io.tartandb.exec;

import io.tartandb.column.Vector;
import io.tartandb.value.Value;
import java.util.List;

/** Some rows, as a vector for each column. Nothing may change them. */
public record Columns(List<Vector> vectors, int size) {
    public Value[] row(int position) {
        Value[] row = new Value[vectors.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = vectors.get(i).get(position);
        }
        return row;
    }
}
