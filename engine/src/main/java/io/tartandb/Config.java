package io.tartandb;

import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;

/** The options that a database is opened with. Immutable. Each is also a URL option and a PRAGMA of the same name. */
public final class Config {
    private final Options options;

    private Config(Options options) {
        this.options = options;
    }

    public static Config defaults() {
        return new Config(Options.DEFAULTS);
    }

    /** The names that {@link #with} accepts. */
    public static List<String> optionNames() {
        List<String> names = new ArrayList<>();
        for (Option option : Option.CONFIGURABLE) {
            names.add(option.sqlName());
        }
        return List.copyOf(names);
    }

    /** Sets an option by its name, as a URL does. An unknown name or a bad value is an error. */
    public Config with(String option, String value) {
        Option found = Option.named(option);
        if (found == null || !Option.CONFIGURABLE.contains(found)) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "unknown option " + option + "; the options are " + String.join(", ", optionNames()));
        }
        return new Config(options.with(found, value));
    }

    public Config readOnly(boolean readOnly) {
        return with("read_only", String.valueOf(readOnly));
    }

    Options options() {
        return options;
    }
}
