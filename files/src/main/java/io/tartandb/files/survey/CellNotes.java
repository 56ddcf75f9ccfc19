package io.tartandb.files.survey;

import io.tartandb.files.text.Phrases;
import io.tartandb.value.BlobValue;
import io.tartandb.value.RealValue;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/** The notes that arise while cells are read, and so cover the rows that no survey saw. Any threads may add to them. */
public final class CellNotes {
    /** By what they are about, so that only the first example of each is kept. */
    private final Map<String, String> notes = new ConcurrentSkipListMap<>();

    /** Takes note if a cell's text has become a blob or an infinity. */
    public void watch(Mapping mapping, Value cell, Value value) {
        if (value instanceof BlobValue && cell instanceof TextValue) {
            add(mapping, "blob", () -> "text was turned into blobs, with an escape such as \\xFF as one byte");
        } else if (value instanceof RealValue real && Double.isInfinite(real.value()) && cell instanceof TextValue) {
            add(
                    mapping,
                    "infinity",
                    () -> Phrases.excerpt(cell.asText())
                            + " was taken for infinity; --text keeps every field as it is");
        }
    }

    /** For a cell such as {@code NA}, in a column where the survey saw none. */
    public void addMarker(Mapping mapping, Value cell) {
        add(
                mapping,
                "marker",
                () -> "a later row has " + Phrases.excerpt(cell.asText())
                        + ", which was taken for NULL; --text keeps every field as it is");
    }

    public void addAll(List<String> others) {
        others.forEach(note -> notes.putIfAbsent(note, note));
    }

    private void add(Mapping mapping, String kind, Supplier<String> change) {
        String column = mapping.column().name();
        notes.computeIfAbsent(kind + " " + column, key -> "in column " + column + ", " + change.get());
    }

    public List<String> list() {
        return List.copyOf(notes.values());
    }
}
