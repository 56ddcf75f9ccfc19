package io.tartandb.session.option;

import io.tartandb.exec.Settings;
import io.tartandb.pager.Page;
import java.util.EnumMap;
import java.util.Map;

/** A value for every option. Immutable. */
public final class Options {
    public static final Options DEFAULTS = defaults();

    private static final int FULL = 2;

    private final Map<Option, Long> values;
    private final Settings settings;

    private Options(Map<Option, Long> values) {
        this.values = values;
        this.settings = new Settings(
                get(Option.WORK_MEMORY),
                get(Option.COLUMN_MEMORY),
                (int) get(Option.THREADS),
                Option.COLUMNAR_MODES.get((int) get(Option.COLUMNAR)),
                isOn(Option.LAZY_INDEXES),
                isOn(Option.COMPRESSION),
                isOn(Option.STRICT_TYPES),
                isOn(Option.FOREIGN_KEYS),
                isOn(Option.DEFER_FOREIGN_KEYS),
                isOn(Option.RECURSIVE_TRIGGERS),
                isOn(Option.IGNORE_CHECK_CONSTRAINTS),
                isOn(Option.CASE_SENSITIVE_LIKE));
    }

    private static Options defaults() {
        Map<Option, Long> values = new EnumMap<>(Option.class);
        for (Option option : Option.values()) {
            values.put(option, option.defaultValue());
        }
        return new Options(values);
    }

    /** These options with one changed, or this very object if it had that value. A bad value is an error. */
    public Options with(Option option, String text) {
        Map<Option, Long> changed = new EnumMap<>(values);
        changed.put(option, option.parse(text));
        return changed.equals(values) ? this : new Options(changed);
    }

    public long get(Option option) {
        return values.getOrDefault(option, 0L);
    }

    public boolean isOn(Option option) {
        return get(option) != 0;
    }

    public Settings settings() {
        return settings;
    }

    public long cacheBytes() {
        long size = get(Option.CACHE_SIZE);
        return size < 0 ? -size * 1024 : size * Page.SIZE;
    }

    /** Whether a commit waits for the disk. */
    public boolean syncsCommits() {
        return get(Option.SYNCHRONOUS) >= FULL && !isOn(Option.FLUSH_EVERY_MS);
    }
}
