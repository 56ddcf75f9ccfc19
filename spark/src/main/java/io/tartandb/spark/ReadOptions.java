package io.tartandb.spark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tartandb.Config;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** What the user asked to read, and how. */
record ReadOptions(List<String> paths, String table, long partitionBytes, Map<String, String> engineOptions) {
    private static final String DEFAULT_PARTITION_BYTES = String.valueOf(128 << 20);

    /** An executor runs many tasks at once, so the engine's own defaults, shares of the whole machine, are too large. */
    private static final Map<String, String> TASK_DEFAULTS =
            Map.of("threads", "1", "cache_size", "-8192", "work_memory", "32M", "column_memory", "64M");

    static ReadOptions of(CaseInsensitiveStringMap options) {
        String table = options.get("table");
        if (table == null) {
            throw invalid("name the table to read with option(\"table\", ...)");
        }
        String partitionBytes = options.getOrDefault("partition_bytes", DEFAULT_PARTITION_BYTES);
        if (!partitionBytes.matches("[1-9][0-9]{0,17}")) {
            throw invalid("partition_bytes must be a positive whole number, not " + partitionBytes);
        }
        Map<String, String> engineOptions = new HashMap<>(TASK_DEFAULTS);
        Config.optionNames().stream()
                .filter(options::containsKey)
                .forEach(name -> engineOptions.put(name, options.get(name)));
        return new ReadOptions(paths(options), table, Long.parseLong(partitionBytes), engineOptions);
    }

    /** Spark passes one path as it is, and several as a JSON array. */
    private static List<String> paths(CaseInsensitiveStringMap options) {
        List<String> paths = new ArrayList<>();
        try {
            Collections.addAll(
                    paths, new ObjectMapper().readValue(options.getOrDefault("paths", "[]"), String[].class));
        } catch (JsonProcessingException e) {
            throw invalid("paths must be a JSON array of strings, not " + options.get("paths"));
        }
        if (options.containsKey("path")) {
            paths.add(options.get("path"));
        }
        if (paths.isEmpty()) {
            throw invalid("name the files to read with load(...)");
        }
        return paths;
    }

    /** The table as each file has it now; at least one. */
    List<FileTable> describeFiles() {
        return paths.stream()
                .flatMap(path -> FilePattern.expand(path).stream())
                .distinct()
                .map(file -> FileTable.describe(new TartanFile(file.toString(), engineOptions), table, partitionBytes))
                .toList();
    }

    private static TartanException invalid(String message) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, message);
    }
}
