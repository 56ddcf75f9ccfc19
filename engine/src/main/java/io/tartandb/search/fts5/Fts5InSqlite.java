package io.tartandb.search.fts5;

import static java.util.Objects.requireNonNull;

import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.virtual.Reindexed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How SQLite's shadow tables for an FTS5 table differ from Tartan's: in the index, in the key of the settings, and in a column for each locale. */
record Fts5InSqlite(String table, Fts5Options options) {
    /** Row 1 has the totals, and row 10 lists no segments. */
    private static final String EMPTY_INDEX = "VALUES (1, x''), (10, x'00000000000000')";

    private String quoted(String suffix) {
        return SqlText.quoteName(table + "_" + suffix);
    }

    private Reindexed.SqliteShadow shadow(String suffix, String definition, @Nullable String query) {
        return new Reindexed.SqliteShadow(table + "_" + suffix, definition, query);
    }

    List<Reindexed.SqliteShadow> shadows() {
        List<Reindexed.SqliteShadow> shadows = new ArrayList<>(List.of(
                shadow("data", "(id INTEGER PRIMARY KEY, block BLOB)", EMPTY_INDEX),
                shadow("idx", "(segid, term, pgno, PRIMARY KEY(segid, term)) WITHOUT ROWID", null),
                shadow(
                        "config",
                        "(k PRIMARY KEY, v) WITHOUT ROWID",
                        "SELECT k, v FROM main." + quoted("config") + " UNION ALL SELECT 'version', 4 ORDER BY 1")));
        if (options.storesSizes) {
            shadows.add(shadow("docsize", "(id INTEGER PRIMARY KEY, sz BLOB)", null));
        }
        if (options.content == TextOptions.ContentKind.STORED) {
            shadows.add(content());
        }
        return shadows;
    }

    private Reindexed.SqliteShadow content() {
        StringBuilder columns = new StringBuilder("(id INTEGER PRIMARY KEY");
        StringBuilder values = new StringBuilder("SELECT rowid");
        for (int i = 0; i < options.columns.size(); i++) {
            columns.append(", c").append(i);
            values.append(", ").append(SqlText.quoteName(options.columns.get(i)));
        }
        for (int i : localizedColumns()) {
            columns.append(", l").append(i);
            values.append(", fts5_get_locale(")
                    .append(SqlText.quoteName(table))
                    .append(", ")
                    .append(i)
                    .append(')');
        }
        return shadow("content", columns + ")", values + " FROM main." + SqlText.quoteName(table));
    }

    private int[] localizedColumns() {
        boolean hasAny = options.hasLocales && options.content == TextOptions.ContentKind.STORED;
        return IntStream.range(0, hasAny ? options.columns.size() : 0)
                .filter(i -> !options.unindexed.get(i))
                .toArray();
    }

    String indexProbe() {
        return "SELECT 1 FROM " + quoted("data") + " WHERE id > 10 OR (id = 1 AND length(block) > 0)";
    }

    List<String> adoption() {
        List<String> statements = new ArrayList<>();
        statements.add("CREATE OR REPLACE TABLE " + quoted("config") + " AS SELECT k, v FROM " + quoted("config")
                + " WHERE k <> 'version'");
        if (localizedColumns().length > 0) {
            statements.addAll(mergeOfLocales());
        }
        for (String suffix : options.storesUnindexed
                ? List.of("data", "idx", "docsize", "content")
                : List.of("data", "idx", "docsize")) {
            statements.add("DROP TABLE IF EXISTS " + quoted(suffix));
        }
        return statements;
    }

    /** The rows wait in the place of SQLite's index, which is about to go. */
    private List<String> mergeOfLocales() {
        StringBuilder values = new StringBuilder("SELECT id");
        for (int i = 0; i < options.columns.size(); i++) {
            values.append(
                    options.unindexed.get(i)
                            ? ", c" + i
                            : ", iif(l" + i + " IS NULL, c" + i + ", fts5_locale(l" + i + ", c" + i + "))");
        }
        return List.of(
                "CREATE OR REPLACE TABLE " + quoted("data") + " AS " + values + " FROM " + quoted("content"),
                "DROP TABLE " + quoted("content"),
                requireNonNull(options.shadows().content()).sqlUnder(table),
                "INSERT INTO " + quoted("content") + " SELECT * FROM " + quoted("data"));
    }
}
