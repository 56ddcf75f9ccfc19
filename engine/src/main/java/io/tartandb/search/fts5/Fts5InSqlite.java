package io.tartandb.search.fts5;

import static java.util.Objects.requireNonNull;

import io.tartandb.function.source.SourceHost;
import io.tartandb.search.foreign.Fts5IndexReader;
import io.tartandb.search.foreign.Fts5IndexWriter;
import io.tartandb.search.foreign.IndexCopy;
import io.tartandb.search.fulltext.Documents;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.Reindexed.Contents;
import io.tartandb.virtual.Reindexed.SqliteShadow;
import io.tartandb.virtual.Reindexed.Staged;
import io.tartandb.virtual.VirtualTable.Shadow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How SQLite's shadow tables for an FTS5 table differ from Tartan's: in the index, in the key of the settings, and in a column for each locale. */
record Fts5InSqlite(Declaration declaration, Fts5Options options) {
    /** Row 1 has the totals, and row 10 lists no segments. */
    private static final String EMPTY_INDEX = "VALUES (1, x''), (10, x'00000000000000')";

    private static final Shadow STAGED_DATA = Shadow.of("data in SQLite", "id INTEGER PRIMARY KEY", "block");
    private static final Shadow STAGED_SIZES = Shadow.of("docsize in SQLite", "id INTEGER PRIMARY KEY", "sz", "origin");

    private String quoted(String suffix) {
        return SqlText.quoteName(declaration.shadowName(suffix));
    }

    private SqliteShadow shadow(String suffix, String definition, Contents contents) {
        return new SqliteShadow(declaration.shadowName(suffix), definition, contents);
    }

    List<SqliteShadow> shadows(SourceHost host, Documents documents) {
        Fts5IndexWriter index =
                options.content == TextOptions.ContentKind.NONE ? new Fts5IndexWriter(documents, options) : null;
        String settings = "SELECT k, v FROM main." + quoted("config")
                + " WHERE k <> 'version' UNION ALL SELECT 'version', " + Fts5IndexWriter.VERSION + " ORDER BY 1";
        List<SqliteShadow> shadows = new ArrayList<>(List.of(
                shadow(
                        "idx",
                        "(segid, term, pgno, PRIMARY KEY(segid, term)) WITHOUT ROWID",
                        index == null ? Contents.NONE : index::writeKeys),
                shadow(
                        "data",
                        "(id INTEGER PRIMARY KEY, block BLOB)",
                        index == null ? Contents.of(host, 2, EMPTY_INDEX) : index::writeData),
                shadow("config", "(k PRIMARY KEY, v) WITHOUT ROWID", Contents.of(host, 2, settings))));
        if (options.storesSizes) {
            Contents sizes = Contents.of(host, 2, "SELECT id, sz FROM main." + quoted("docsize") + " ORDER BY id");
            shadows.add(shadow(
                    "docsize",
                    "(id INTEGER PRIMARY KEY, sz BLOB" + (options.erases ? ", origin INTEGER)" : ")"),
                    index == null
                            ? Contents.NONE
                            : rows -> sizes.writeTo(row -> rows.accept(index.sizes(row[0], row[1])))));
        }
        if (options.content == TextOptions.ContentKind.STORED || options.storesUnindexed) {
            shadows.add(content(host));
        }
        return shadows;
    }

    private SqliteShadow content(SourceHost host) {
        String table = SqlText.quoteName(declaration.name());
        List<String> columns = new ArrayList<>(List.of("id INTEGER PRIMARY KEY"));
        List<String> values = new ArrayList<>(List.of("rowid"));
        for (int i = 0; i < options.columns.size(); i++) {
            if (isStored(i)) {
                columns.add("c" + i);
                values.add(SqlText.quoteName(options.columns.get(i)));
            }
        }
        for (int i : localizedColumns()) {
            columns.add("l" + i);
            values.add("fts5_get_locale(" + table + ", " + i + ")");
        }
        String query = "SELECT " + String.join(", ", values) + " FROM main." + table;
        return shadow("content", "(" + String.join(", ", columns) + ")", Contents.of(host, values.size(), query));
    }

    private boolean isStored(int column) {
        return options.content == TextOptions.ContentKind.STORED || options.unindexed.get(column);
    }

    private int[] localizedColumns() {
        boolean hasAny = options.hasLocales && options.content == TextOptions.ContentKind.STORED;
        return IntStream.range(0, hasAny ? options.columns.size() : 0)
                .filter(i -> !options.unindexed.get(i))
                .toArray();
    }

    List<Staged> staged() {
        String sizes = "SELECT id, sz, " + (options.erases ? "origin" : "0") + " FROM " + quoted("docsize");
        return List.of(
                new Staged(STAGED_DATA, "SELECT id, block FROM " + quoted("data")),
                new Staged(STAGED_SIZES, options.storesSizes ? sizes : null));
    }

    void translateIndex(Transaction transaction) {
        IndexCopy.fill(
                declaration,
                options,
                options.shadows(),
                transaction,
                copy -> new Fts5IndexReader(
                                copy,
                                declaration.shadow(STAGED_DATA).in(transaction),
                                declaration.shadow(STAGED_SIZES).in(transaction))
                        .read());
    }

    List<String> adoption() {
        List<String> statements = new ArrayList<>();
        statements.add("CREATE OR REPLACE TABLE " + quoted("config") + " AS SELECT k, v FROM " + quoted("config"));
        if (localizedColumns().length > 0 || options.storesUnindexed) {
            statements.addAll(reshapingOfContent());
        }
        for (String suffix : List.of("data", "idx", "docsize")) {
            statements.add("DROP TABLE IF EXISTS " + quoted(suffix));
        }
        return statements;
    }

    /** The rows wait in the place of SQLite's index, which is about to go. */
    private List<String> reshapingOfContent() {
        StringBuilder values = new StringBuilder("SELECT id");
        for (int i = 0; i < options.columns.size(); i++) {
            values.append(
                    options.unindexed.get(i)
                            ? ", c" + i
                            : !isStored(i)
                                    ? ", NULL"
                                    : ", iif(l" + i + " IS NULL, c" + i + ", fts5_locale(l" + i + ", c" + i + "))");
        }
        return List.of(
                "CREATE OR REPLACE TABLE " + quoted("data") + " AS " + values + " FROM " + quoted("content"),
                "DROP TABLE " + quoted("content"),
                requireNonNull(options.shadows().content()).sqlUnder(declaration.name()),
                "INSERT INTO " + quoted("content") + " SELECT * FROM " + quoted("data"));
    }
}
