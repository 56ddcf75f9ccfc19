package io.tartandb.files.source;

import io.tartandb.files.text.ColumnNames;
import io.tartandb.files.text.OptionValues;
import io.tartandb.files.text.Phrases;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that the user has given some columns, each as {@code name:TYPE}, or as a bare type for the next column by position. */
public final class ColumnTypes {
    public enum Type {
        TEXT("TEXT|STRING|CLOB|N?(VAR)?CHAR"),
        INTEGER("U?(TINY|SMALL|BIG|HUGE)?INT(EGER|\\d*)"),
        REAL("REAL|FLOAT|DOUBLE( PRECISION)?|DECIMAL|NUMERIC"),
        BOOLEAN("BOOL(EAN)?"),
        DATE("DATE"),
        TIMESTAMP("TIMESTAMP|DATETIME");

        private final String spellings;

        Type(String spellings) {
            this.spellings = spellings;
        }

        static Type named(String name) {
            return Stream.of(values())
                    .filter(type -> name.matches("(?i)\\s*(" + type.spellings + ")\\s*(\\([\\d, ]+\\))?"))
                    .findFirst()
                    .orElseThrow(() -> OptionValues.invalid(
                            "--type takes TEXT, INTEGER, REAL, BOOLEAN, DATE or TIMESTAMP, not " + name));
        }
    }

    private final Map<String, Type> byName = new LinkedHashMap<>();
    private final List<Type> byPosition = new ArrayList<>();

    void add(String given) {
        int colon = given.lastIndexOf(':');
        Type type = Type.named(given.substring(colon + 1));
        if (colon < 0) {
            byPosition.add(type);
        } else {
            byName.put(ColumnNames.fold(given.substring(0, colon)), type);
        }
    }

    public @Nullable Type of(int position, String name) {
        return byName.getOrDefault(
                ColumnNames.fold(name), position < byPosition.size() ? byPosition.get(position) : null);
    }

    /** What is wrong, if a type is for none of these columns. */
    public Optional<String> complaintAbout(List<String> names) {
        if (byPosition.size() > names.size()) {
            return Optional.of("--type gives " + byPosition.size() + " types, but it has "
                    + Phrases.count(names.size(), "column"));
        }
        List<String> known = names.stream().map(ColumnNames::fold).toList();
        return byName.keySet().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .map(name -> "--type names " + name + ", but its columns are " + String.join(", ", names));
    }
}
