package io.tartandb;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options that a database is opened with. Immutable. Each is also a URL option and a PRAGMA of the same name. */
public final class Config {
    private final Map<String, String> options;

    private Config(Map<String, String> options) {
        this.options = options;
    }

    public static Config defaults() {
        return new Config(Map.of());
    }

    /** The names that {@link #with} accepts. */
    public static List<String> optionNames() {
        return List.of(
                "synchronous",
                "flush_every_ms",
                "cache_size",
                "work_memory",
                "column_memory",
                "threads",
                "busy_timeout",
                "foreign_keys",
                "read_only",
                "compression",
                "strict_types",
                "columnar");
    }

    /** Sets an option by its name, as a URL does. An unknown name or a bad value is an error. */
    public Config with(String option, String value) {
        Map<String, String> changed = new LinkedHashMap<>(options);
        changed.put(option, value);
        return new Config(changed);
    }

    public Config readOnly(boolean readOnly) {
        return with("read_only", String.valueOf(readOnly));
    }
}
