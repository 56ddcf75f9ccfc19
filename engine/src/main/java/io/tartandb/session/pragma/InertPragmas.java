package io.tartandb.session.pragma;

import io.tartandb.io.Host;
import io.tartandb.pager.page.Page;
import io.tartandb.plan.Namespace;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The PRAGMAs about parts of SQLite which Tartan does not have. They are accepted, and change nothing. One that only tunes reads
 * back as it was set. One that somebody may rely on reads back as what is in force, and setting it logs a warning.
 */
final class InertPragmas {
    static final String NAMES = """
            encoding page_size journal_mode automatic_index short_column_names
            cache_spill cell_size_check checkpoint_fullfsync count_changes empty_result_callbacks
            full_column_names fullfsync read_uncommitted reverse_unordered_selects writable_schema
            analysis_limit hard_heap_limit mmap_size soft_heap_limit optimize
            """;

    /** The one that SQLite keeps for each database. */
    private static final String PER_DATABASE = "mmap_size";

    private InertPragmas() {}

    static @Nullable Pragma find(String name) {
        return switch (name) {
            case "encoding" -> Pragma.of(name, Pragma.Argument.SETS, call -> Pragma.single("UTF-8"));
            case "page_size" -> Pragma.of(name, Pragma.Argument.SETS, call -> Pragma.single(Page.SIZE));
            case "journal_mode" ->
                Pragma.of(
                        name,
                        Pragma.Argument.SETS_AND_SHOWS,
                        call -> Pragma.single(
                                FilePragmas.fileOf(call.context(), call.namespace())
                                                .isEmpty()
                                        ? "memory"
                                        : "wal"));

            case "automatic_index", "short_column_names" -> remembered(name, Pragma.Argument.SETS, Value.of(1));
            case "cache_spill",
                    "cell_size_check",
                    "checkpoint_fullfsync",
                    "count_changes",
                    "empty_result_callbacks",
                    "full_column_names",
                    "fullfsync",
                    "read_uncommitted",
                    "reverse_unordered_selects",
                    "writable_schema" -> remembered(name, Pragma.Argument.SETS, Value.of(0));
            case "analysis_limit", "mmap_size", "soft_heap_limit" ->
                remembered(name, Pragma.Argument.SETS_AND_SHOWS, Value.of(0));

            case "hard_heap_limit" -> alwaysOff(name);
            case "optimize" -> Pragma.of(name, Pragma.Argument.NONE, call -> List.of());
            default -> null;
        };
    }

    private static Pragma remembered(String name, Pragma.Argument argument, Value initial) {
        return Pragma.of(name, argument, call -> {
            Namespace home = PER_DATABASE.equals(name)
                    ? call.namespace()
                    : call.context().catalog().namespaces().get(Namespace.MAIN);
            Map<String, Value> values = call.context().inertPragmas(home);
            if (call.argument() != null) {
                values.put(name, Value.of(numberOf(Ascii.lower(call.argument()))));
            }
            return Pragma.single(values.getOrDefault(name, initial));
        });
    }

    private static Pragma alwaysOff(String name) {
        return Pragma.of(name, Pragma.Argument.SETS_AND_SHOWS, call -> {
            if (call.argument() != null && numberOf(Ascii.lower(call.argument())) != 0) {
                Host.warn("PRAGMA " + name + " does nothing in Tartan, and stays off", null);
            }
            return Pragma.single(0);
        });
    }

    private static long numberOf(String word) {
        return switch (word) {
            case "on", "true", "yes" -> 1;
            default -> NumberText.leadingInteger(word);
        };
    }
}
