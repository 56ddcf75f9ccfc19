package io.tartandb.jdbc;

import io.tartandb.Config;
import io.tartandb.value.Value;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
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
 * jdbc:tartan:[sqlite:] (PATH | file:URI | :memory: | :resource:NAME) [?option=value&amp;...]
 * </pre>
 */
final class ConnectionUrl {
    private static final String PREFIX = "jdbc:tartan:";
    private static final String SQLITE = "sqlite:";
    private static final String RESOURCE = ":resource:";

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
            """);

    /** These tune parts of SQLite that Tartan does not have. Accepting them lets a URL carry over unchanged. */
    private static final List<String> IGNORED_OPTIONS = words("""
            auto_vacuum automatic_index cache_spill count_changes default_cache_size empty_result_callback
            empty_result_callbacks enable_load_extension encoding full_column_names fullsync hexkey_mode
            incremental_vacuum jdbc.explicit_readonly jdbc.get_generated_keys journal_mode journal_size_limit
            legacy_file_format limit_attached limit_column limit_compound_select limit_expr_depth limit_function_arg
            limit_length limit_like_pattern_length limit_page_count limit_sql_length limit_trigger_depth
            limit_variable_number limit_vdbe_op limit_worker_threads locking_mode max_page_count mmap_size nolock
            page_size psow read_uncommitted reverse_unordered_selects secure_delete short_column_names temp_store
            temp_store_directory vfs wal_autocheckpoint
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
        isUri = path.startsWith("file:");
        location = isUri ? uriPath(path) : path;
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
        return names;
    }

    String text() {
        return text;
    }

    /** The file's path, the resource's name, or the name of the database in memory. */
    String location() {
        return isResource() ? location.substring(RESOURCE.length()) : location;
    }

    boolean isResource() {
        return location.startsWith(RESOURCE);
    }

    boolean isMemory() throws SQLException {
        return location.isEmpty() || location.equals(":memory:") || mode().equals("memory") || hasOpenFlag(OPEN_MEMORY);
    }

    /** Whether connections that give the same name share one database in memory. A bare ":memory:" is never shared. */
    boolean isSharedMemory() throws SQLException {
        boolean shared = choice("cache", "private", "shared").equals("shared")
                || isOn("shared_cache")
                || hasOpenFlag(OPEN_SHARED_CACHE);
        return shared && isMemory() && !location.isEmpty() && (isUri || !location.equals(":memory:"));
    }

    boolean isReadOnly() throws SQLException {
        return isOn("read_only")
                || isOn("immutable")
                || mode().equals("ro")
                || hasOpenFlag(OPEN_READ_ONLY)
                || isResource();
    }

    boolean mayCreate() throws SQLException {
        return !mode().equals("rw") && (!options.containsKey("open_mode") || hasOpenFlag(OPEN_CREATE));
    }

    Config config() throws SQLException {
        Config config = Config.defaults();
        for (String name : Config.optionNames()) {
            String value = options.get(name);
            config = value == null ? config : config.with(name, value);
        }
        return config.readOnly(isReadOnly());
    }

    /** The statements that set up a new connection. One that joins a shared database has no config of its own. */
    List<String> pragmas() throws SQLException {
        boolean shared = isSharedMemory();
        List<String> pragmas = new ArrayList<>();
        for (Map.Entry<String, String> option : options.entrySet()) {
            String name = option.getKey();
            String value = option.getValue();
            boolean replacesConfig = shared && Config.optionNames().contains(name) && !name.equals("read_only");
            if (replacesConfig || PRAGMA_OPTIONS.contains(name)) {
                pragmas.add("PRAGMA " + name + " = " + (value.matches("-?\\d+") ? value : Value.of(value)));
            }
        }
        if (shared && isReadOnly()) {
            pragmas.add("PRAGMA query_only = on");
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
    }

    private void readQuery(String query) throws SQLException {
        for (String pair : query.split("&", -1)) {
            String[] sides = pair.split("=", 2);
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (name.isEmpty() || IGNORED_OPTIONS.contains(name)) {
                continue;
            }
            if (!optionNames().contains(name)) {
                throw SqlErrors.invalidArgument("unknown option in the URL: " + name);
            }
            if (sides.length < 2 || sides[1].isBlank()) {
                throw SqlErrors.invalidArgument("the option " + name + " needs a value");
            }
            options.put(name, sides[1].strip());
        }
    }

    private static String uriPath(String uri) throws SQLException {
        String path = uri.substring("file:".length()).replaceFirst("^//(localhost)?(?=/)", "");
        if (uri.startsWith("file://") && path.length() == uri.length() - "file:".length()) {
            throw SqlErrors.cannotConnect("a file: URI cannot name a host: " + uri, null);
        }
        String escaped = path.replaceFirst("^/(?=[A-Za-z]:/)", "") // A Windows drive has no slash before it.
                .replaceAll("%(?!\\p{XDigit}{2})", "%25")
                .replace("+", "%2B");
        return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    }

    private static List<String> words(String text) {
        return List.of(text.strip().replace('\n', ' ').split(" "));
    }
}
