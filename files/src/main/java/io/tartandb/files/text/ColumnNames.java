package io.tartandb.files.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes the names in a file or a result fit to be those of a table's columns. */
public final class ColumnNames {
    private ColumnNames() {}

    /** An empty name becomes {@code column3}, counting from {@code firstNumber}, and a second {@code a} becomes {@code a_2}. */
    public static List<String> distinct(List<String> names, int firstNumber) {
        List<String> tidied = names.stream().map(ColumnNames::tidy).toList();
        Set<String> inFile = tidied.stream().map(ColumnNames::fold).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (String given : tidied) {
            String base = given.isEmpty() ? "column" + (distinct.size() + firstNumber) : given;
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

    /** The same for two names that differ only in case, or in how accents are encoded. */
    public static String fold(String name) {
        return tidy(name).toLowerCase(Locale.ROOT);
    }
}
