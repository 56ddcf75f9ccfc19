package io.tartandb.files.query;

import io.tartandb.files.cell.LocalDates;
import io.tartandb.files.text.OptionValues;
import io.tartandb.spi.FileColumn;
import io.tartandb.value.Value;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A column that has one value for each file of a set: its name, or what a folder named {@code key=value} says, as Hive lays them out. */
record FileLabel(FileColumn column, List<Value> values) {
    private static final Set<String> NULLS = Set.of("NULL", "__HIVE_DEFAULT_PARTITION__");

    static FileLabel ofNames(FileSet files) {
        return new FileLabel(
                new FileColumn("filename", "TEXT"),
                files.members().stream()
                        .map(file -> Value.of(file.path().toString()))
                        .toList());
    }

    /** The keys in the order of their names, as in DuckDB. If the files differ in them there are none, or an error if they are required. */
    static List<FileLabel> ofPartitions(FileSet files, boolean required) {
        List<Map<String, String>> folders =
                files.members().stream().map(file -> partitionOf(file.path())).toList();
        Set<String> keys = folders.get(0).keySet();
        for (int i = 1; i < folders.size(); i++) {
            if (!folders.get(i).keySet().equals(keys)) {
                if (required) {
                    throw OptionValues.invalid(
                            "the folders of " + files.members().get(i).path() + " have other keys than those of "
                                    + files.members().get(0).path());
                }
                return List.of();
            }
        }
        return keys.stream()
                .map(key -> of(
                        key,
                        folders.stream()
                                .map(folder -> folder.getOrDefault(key, ""))
                                .toList()))
                .toList();
    }

    private static Map<String, String> partitionOf(Path file) {
        Map<String, String> partition = new TreeMap<>();
        for (int i = 0; i < file.getNameCount() - 1; i++) {
            String[] sides = file.getName(i).toString().split("=", -1);
            if (sides.length == 2 && !sides[0].isEmpty()) {
                partition.put(unescaped(sides[0]), sides[1]);
            }
        }
        return partition;
    }

    private static String unescaped(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return text;
        }
    }

    private static FileLabel of(String key, List<String> texts) {
        List<String> present =
                texts.stream().filter(text -> !NULLS.contains(text)).toList();
        boolean integers = present.stream().allMatch(text -> text.matches("0|-?[1-9]\\d{0,17}"));
        boolean dates =
                present.stream().allMatch(text -> text.length() == "2024-01-31".length() && LocalDates.isIso(text));
        return new FileLabel(
                new FileColumn(key, integers ? "INTEGER" : dates ? "DATE" : "TEXT"),
                texts.stream()
                        .map(text -> NULLS.contains(text)
                                ? Value.NULL
                                : integers ? Value.of(Long.parseLong(text)) : Value.of(unescaped(text)))
                        .toList());
    }
}
