package io.tartandb.jdbc;

import io.tartandb.Config;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.Value;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * A URL taken apart, with the connection's properties beneath its own options.
 *
 * <pre>
 * jdbc:tartan:[sqlite:] (PATH | file:URI | :memory: | :resource:NAME | :resource:URL) [?option=value&amp;...]
 * </pre>
 */
final class ConnectionUrl {
    private static final String PREFIX = "jdbc:tartan:";
    private static final String SQLITE = "sqlite:";
    private static final String FILE = "file:";
    private static final String RESOURCE = ":resource:";

    /** sqlite-jdbc's other name for {@code max_page_count}. */
    private static final String PAGE_LIMIT = "limit_page_count";

    // The bits of sqlite-jdbc's open_mode.
    private static final int OPEN_READ_ONLY = 0x1;
    private static final int OPEN_CREATE = 0x4;
    private static final int OPEN_MEMORY = 0x80;
    private static final int OPEN_SHARED_CACHE = 0x20000;

    private static final List<String> DRIVER_OPTIONS = words("""
            transaction_mode date_class date_precision date_string_format open_mode mode cache shared_cache immutable
            """);

    private static final List<String> PRAGMA_OPTIONS = words("""
            application_id case_sensitive_like defer_foreign_keys legacy_alter_table recursive_triggers user_version
            auto_vacuum
            """);

    /** These tune parts of SQLite that Tartan does not have. Accepting them lets a URL carry over unchanged. */
    private static final List<String> IGNORED_OPTIONS = words("""
            automatic_index cache_spill count_changes default_cache_size empty_result_callback
            empty_result_callbacks enable_load_extension encoding full_column_names fullsync hexkey_mode
            incremental_vacuum jdbc.explicit_readonly jdbc.get_generated_keys journal_mode legacy_file_format
            limit_vdbe_op limit_worker_threads mmap_size nolock page_size psow read_uncommitted
            reverse_unordered_selects short_column_names vfs
            """);

    /** Tartan's own limits stand. Somebody may be relying on these, so they are ignored with a warning. */
    private static final List<String> IGNORED_LIMITS = words("""
            limit_column limit_compound_select limit_expr_depth limit_function_arg limit_length
            limit_like_pattern_length limit_sql_length limit_trigger_depth limit_variable_number
            """);

    private final String text;
    private final String location;
    private final boolean isUri;
    private final Map<String, String> options = new LinkedHashMap<>();

    ConnectionUrl(String text, Properties properties) throws SQLException {
        this.text = text;
        String inner = text.substring(PREFIX.length()).strip();
        String rest = inner.startsWith(SQLITE) ? inner.substring(SQLITE.length()) : inner;
        int query = rest.indexOf('?');
        String path = query < 0 ? rest : rest.substring(0, query);
        isUri = path.startsWith(FILE);
        location = path;
        readProperties(properties);
        if (query >= 0) {
            readQuery(rest.substring(query + 1));
        }
    }

    static boolean isOurs(String url) {
        return url.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
    }

    static List<String> optionNames() {
        List<String> names = new ArrayList<>(Config.optionNames());
        names.addAll(DRIVER_OPTIONS);
        names.addAll(PRAGMA_OPTIONS);
        names.add(PAGE_LIMIT);
        return names;
    }

    /** The URL as it may be shown. */
    String text() {
        return withoutKey(text);
    }

    static String withoutKey(String url) {
        return url.replaceAll("(?i)(?<=[?&])\\s*encryption_key\\s*=[^&]*&", "")
                .replaceAll("(?i)[?&]\\s*encryption_key\\s*=[^&]*", "");
    }

    /** The name or URL of the resource that holds the database, or null if none does. */
    @Nullable
    String resource() {
        String path = isUri ? location.substring(FILE.length()) : location;
        return path.startsWith(RESOURCE) ? path.substring(RESOURCE.length()) : null;
    }

    /** The database as the engine names it. In a JDBC URL, {@code #} is part of the path. */
    String databaseName() throws SQLException {
        boolean isBare = location.isEmpty() || location.equals(FILE) || location.equals(":memory:");
        if (isBare) {
            return ":memory:";
        }
        String escaped = isUri ? location : FILE + location.replace("%", "%25").replace("//", "/%2F");
        boolean shared = choice("cache", "private", "shared").equals("shared")
                || isOn("shared_cache")
                || hasOpenFlag(OPEN_SHARED_CACHE);
        String mode = mode().equals("memory") || hasOpenFlag(OPEN_MEMORY) ? "memory" : mayCreate() ? "rwc" : "rw";
        return escaped.replace("#", "%23") + "?mode=" + mode + (shared ? "&cache=shared" : "");
    }

    boolean isReadOnly() throws SQLException {
        return isOn("read_only")
                || isOn("immutable")
                || mode().equals("ro")
                || hasOpenFlag(OPEN_READ_ONLY)
                || resource() != null;
    }

    private boolean mayCreate() throws SQLException {
        return !mode().equals("rw") && (!options.containsKey("open_mode") || hasOpenFlag(OPEN_CREATE));
    }

    Config config() throws SQLException {
        Config config = Config.defaults();
        if (options.containsKey(PAGE_LIMIT)) {
            config = config.with("max_page_count", options.get(PAGE_LIMIT));
        }
        for (String name : Config.optionNames()) {
            String value = options.get(name);
            config = value == null ? config : config.with(name, value);
        }
        return config.readOnly(isReadOnly());
    }

    /** The statements that set up a new connection. */
    List<String> pragmas() {
        List<String> pragmas = new ArrayList<>();
        for (Map.Entry<String, String> option : options.entrySet()) {
            String value = option.getValue();
            if (PRAGMA_OPTIONS.contains(option.getKey())) {
                pragmas.add("PRAGMA " + option.getKey() + " = " + (value.matches("-?\\d+") ? value : Value.of(value)));
            }
        }
        return pragmas;
    }

    @Nullable
    String option(String name) {
        return options.get(name);
    }

    /** An option's value in lower case, which must be one of the choices. The first is the default. */
    String choice(String name, String... choices) throws SQLException {
        String value = options.getOrDefault(name, choices[0]).toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(value)) {
            throw SqlErrors.invalidArgument(
                    name + " must be one of " + String.join(", ", choices) + ", not " + options.get(name));
        }
        return value;
    }

    private String mode() throws SQLException {
        return choice("mode", "rwc", "rw", "ro", "memory");
    }

    private boolean isOn(String name) throws SQLException {
        String value = choice(name, "false", "off", "no", "0", "true", "on", "yes", "1");
        return List.of("true", "on", "yes", "1").contains(value);
    }

    private boolean hasOpenFlag(int flag) throws SQLException {
        try {
            return (Integer.parseInt(options.getOrDefault("open_mode", "0")) & flag) != 0;
        } catch (NumberFormatException e) {
            throw SqlErrors.invalidArgument("open_mode must be a number, not " + options.get("open_mode"));
        }
    }

    /** Frameworks pass properties of their own, so those that are not options are skipped. */
    private void readProperties(Properties properties) {
        for (String name : optionNames()) {
            Object value = properties.containsKey(name) ? properties.get(name) : properties.getProperty(name);
            if (value != null) {
                options.put(name, value.toString());
            }
        }
        for (String name : IGNORED_LIMITS) {
            if (properties.containsKey(name)) {
                warnOfLimit(name);
            }
        }
    }

    private void readQuery(String query) throws SQLException {
        for (String pair : query.split("&", -1)) {
            String[] sides = pair.split("=", 2);
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (name.isEmpty() || IGNORED_OPTIONS.contains(name)) {
                continue;
            }
            if (IGNORED_LIMITS.contains(name)) {
                warnOfLimit(name);
                continue;
            }
            if (!optionNames().contains(name)) {
                // What follows a key may be the rest of it, after an ampersand.
                throw SqlErrors.invalidArgument("unknown option in the URL"
                        + (options.containsKey("encryption_key") ? ", after the key" : ": " + name));
            }
            if (sides.length < 2 || sides[1].isBlank()) {
                throw SqlErrors.invalidArgument("the option " + name + " needs a value");
            }
            options.put(name, sides[1].strip());
        }
    }

    private static void warnOfLimit(String name) {
        System.getLogger("io.tartandb")
                .log(System.Logger.Level.WARNING, "the option " + name + " does nothing in Tartan");
    }

    private static List<String> words(String text) {
        return List.of(text.strip().replace('\n', ' ').split(" "));
    }
}
