package io.tartandb.files.query;

import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.text.ColumnNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns of several files, matched by name, in the order in which they first appear. */
final class ColumnUnion {
    private final List<String> givenNames = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final QueryOptions options;
    private @Nullable InputFile firstFile;

    ColumnUnion(QueryOptions options) {
        this.options = options;
    }

    /** As the files have them, and so perhaps empty or alike. */
    List<String> givenNames() {
        return givenNames;
    }

    /** Takes in a file's columns, and returns their positions. JSON has the keys that it happens to have; other files must agree. */
    int[] add(TableInFile table, List<String> names) {
        int known = givenNames.size();
        List<String> keys = keysOf(names);
        for (int i = 0; i < names.size(); i++) {
            if (positions.putIfAbsent(keys.get(i), givenNames.size()) == null) {
                givenNames.add(names.get(i));
            }
        }
        boolean differs = givenNames.size() != known || names.size() != known;
        if (firstFile != null && differs && !options.unionByName && table.format() != ReadOptions.Format.JSON) {
            throw table.file()
                    .invalid("its columns are not those of " + firstFile.name() + "; union_by_name = true reads both");
        }
        firstFile = firstFile == null ? table.file() : firstFile;
        return positionsOf(names);
    }

    /** The position of each of a file's columns, or -1 for one that has not been taken in. */
    int[] positionsOf(List<String> names) {
        return keysOf(names).stream()
                .mapToInt(key -> positions.getOrDefault(key, -1))
                .toArray();
    }

    /** For each position, which of a file's columns has it, or -1. */
    int[] fieldsOf(List<String> names) {
        int[] fields = new int[givenNames.size()];
        Arrays.fill(fields, -1);
        int[] found = positionsOf(names);
        for (int field = 0; field < found.length; field++) {
            if (found[field] >= 0) {
                fields[found[field]] = field;
            }
        }
        return fields;
    }

    private static List<String> keysOf(List<String> names) {
        return ColumnNames.distinct(names, 0).stream().map(ColumnNames::fold).toList();
    }
}
