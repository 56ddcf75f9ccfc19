package io.tartandb.cli.importing;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.Script;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The table that rows go to, as it is before the import. It has no columns if it is yet to be made. */
record Target(String table, List<Column> columns) {
    record Column(String name, String declaredType, boolean notNull) {
        /** Whether it has TEXT affinity. */
        boolean holdsText() {
            String type = declaredType.toUpperCase(Locale.ROOT);
            return !type.contains("INT") && (type.contains("CHAR") || type.contains("CLOB") || type.contains("TEXT"));
        }

        boolean holdsNumbers() {
            return !holdsText() && !declaredType.isEmpty() && !declaredType.matches("(?i)ANY|.*BLOB.*");
        }
    }

    static Target find(Connection connection, String table) {
        List<Column> columns = new ArrayList<>();
        try (Rows rows = connection.query("PRAGMA table_info(" + Script.quoteName(table) + ")")) {
            while (rows.next()) {
                columns.add(new Column(
                        rows.get("name").asText(),
                        rows.get("type").asText(),
                        rows.get("notnull").asLong() != 0));
            }
        }
        return new Target(table, columns);
    }

    boolean exists() {
        return !columns.isEmpty();
    }

    /** The column with exactly this name, or else with one that differs only in case or in how accents are encoded. */
    Optional<Column> column(String name) {
        return columns.stream()
                .filter(column -> column.name.equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> fold(column.name).equals(fold(name)))
                        .findFirst());
    }

    /** Names that a table can have: an empty one becomes {@code column3}, and a second {@code a} becomes {@code a_2}. */
    static List<String> distinctNames(List<String> names) {
        List<String> tidied = names.stream().map(Target::tidy).toList();
        Set<String> inFile = tidied.stream().map(Target::fold).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (String given : tidied) {
            String base = given.isEmpty() ? "column" + (distinct.size() + 1) : given;
            String name = base;
            for (int suffix = 2;
                    (!name.equals(given) && inFile.contains(fold(name))) || !taken.add(fold(name));
                    suffix++) {
                name = base + "_" + suffix;
            }
            distinct.add(name);
        }
        return distinct;
    }

    private static String tidy(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\u00A0]+", " ")
                .strip();
    }

    private static String fold(String name) {
        return tidy(name).toLowerCase(Locale.ROOT);
    }
}
