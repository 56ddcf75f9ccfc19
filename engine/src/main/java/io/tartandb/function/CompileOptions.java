package io.tartandb.function;

import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Those of SQLite's compile-time options that are true of Tartan. Programs read them to learn of features and limits. */
public final class CompileOptions {
    private static final String PREFIX = "sqlite_";

    public static final List<String> ALL = List.of(
            "ENABLE_COLUMN_METADATA",
            "ENABLE_DBSTAT_VTAB",
            "ENABLE_FTS3",
            "ENABLE_FTS3_PARENTHESIS",
            "ENABLE_FTS4",
            "ENABLE_FTS5",
            "ENABLE_MATH_FUNCTIONS",
            "ENABLE_PERCENTILE",
            "ENABLE_RTREE",
            "ENABLE_UPDATE_DELETE_LIMIT",
            "JDBC_EXTENSIONS",
            "MAX_ATTACHED=" + Limits.ATTACHED_DATABASES,
            "MAX_COLUMN=" + Limits.COLUMNS,
            "MAX_COMPOUND_SELECT=" + Limits.COMPOUND_TERMS,
            "MAX_EXPR_DEPTH=" + Limits.EXPRESSION_DEPTH,
            "MAX_FUNCTION_ARG=" + Limits.FUNCTION_ARGUMENTS,
            "MAX_LENGTH=" + Limits.VALUE_BYTES,
            "MAX_TRIGGER_DEPTH=" + Limits.TRIGGER_DEPTH,
            "MAX_VARIABLE_NUMBER=" + Limits.PARAMETERS,
            "OMIT_LOAD_EXTENSION",
            "THREADSAFE=1");

    private CompileOptions() {}

    /** The option may be in any case, with or without {@code SQLITE_} before it and its value after it. */
    public static boolean isUsed(String option) {
        String bare = Ascii.startsWithIgnoreCase(option, PREFIX) ? option.substring(PREFIX.length()) : option;
        return ALL.stream()
                .anyMatch(used -> Ascii.equalsIgnoreCase(used, bare) || Ascii.startsWithIgnoreCase(used, bare + "="));
    }

    /** Null if there is none at this position. */
    public static @Nullable String get(int position) {
        return position >= 0 && position < ALL.size() ? ALL.get(position) : null;
    }
}
