package io.tartandb.files.cell;

import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.Locale;
import java.util.Set;

/** The ways in which R, pandas, Excel and databases write that a value is missing. They mean NULL only among numbers or dates. */
public final class MissingMarkers {
    private static final int LONGEST = 4;
    private static final Set<String> MARKERS =
            Set.of("na", "n/a", "#n/a", "#na", "n.a.", "<na>", "nan", "nat", "null", "none", "\\n");

    private MissingMarkers() {}

    public static boolean includes(Value cell) {
        return cell instanceof TextValue
                && cell.asText().length() <= LONGEST
                && MARKERS.contains(cell.asText().toLowerCase(Locale.ROOT));
    }
}
