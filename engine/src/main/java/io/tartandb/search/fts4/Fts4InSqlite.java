package io.tartandb.search.fts4;

import io.tartandb.function.source.SourceHost;
import io.tartandb.search.foreign.Fts4IndexReader;
import io.tartandb.search.foreign.Fts4IndexWriter;
import io.tartandb.search.foreign.IndexCopy;
import io.tartandb.search.fulltext.Documents;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.fulltext.TextShadows;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.Reindexed.Contents;
import io.tartandb.virtual.Reindexed.SqliteShadow;
import io.tartandb.virtual.Reindexed.Staged;
import io.tartandb.virtual.VirtualTable.Shadow;
import java.util.ArrayList;
import java.util.List;

/** How SQLite's shadow tables for an FTS3 or FTS4 table differ from Tartan's, which is only in the index. */
record Fts4InSqlite(Declaration declaration, Fts4Options options) {
    private static final Shadow STAGED_SIZES = Shadow.of("docsize in SQLite", "docid INTEGER PRIMARY KEY", "size");
    private static final Shadow STAGED_DIRECTORY =
            Shadow.of("segdir in SQLite", "level", "first_leaf", "last_leaf", "root");
    private static final Shadow STAGED_BLOCKS = Shadow.of("segments in SQLite", "blockid INTEGER PRIMARY KEY", "block");

    private String quoted(String suffix) {
        return SqlText.quoteName(declaration.shadowName(suffix));
    }

    private boolean isTranslated() {
        return options.content == TextOptions.ContentKind.NONE;
    }

    List<SqliteShadow> shadows(SourceHost host, Documents documents) {
        Fts4IndexWriter index = new Fts4IndexWriter(documents, options);
        List<SqliteShadow> shadows = new ArrayList<>(List.of(
                new SqliteShadow(
                        declaration.shadowName("segments"),
                        "(blockid INTEGER PRIMARY KEY, block BLOB)",
                        isTranslated() ? index::writeBlocks : Contents.NONE),
                new SqliteShadow(
                        declaration.shadowName("segdir"),
                        "(level INTEGER, idx INTEGER, start_block INTEGER, leaves_end_block INTEGER, end_block INTEGER, root BLOB, PRIMARY KEY(level, idx))",
                        index::writeDirectory)));
        TextShadows own = options.shadows();
        for (Shadow shadow : own.all()) {
            if (!shadow.equals(own.pages()) && !shadow.equals(own.directory())) {
                String query = "SELECT * FROM main." + quoted(shadow.suffix()) + " ORDER BY 1";
                shadows.add(new SqliteShadow(
                        declaration.shadowName(shadow.suffix()),
                        "(" + String.join(", ", shadow.columns()) + ")",
                        isTranslated() || shadow.equals(own.content())
                                ? Contents.of(host, shadow.columns().size(), query)
                                : Contents.NONE));
            }
        }
        return shadows;
    }

    List<Staged> staged() {
        return List.of(
                new Staged(STAGED_SIZES, options.storesSizes ? "SELECT * FROM " + quoted("docsize") : null),
                new Staged(
                        STAGED_DIRECTORY,
                        "SELECT level, start_block, leaves_end_block, root FROM " + quoted("segdir")
                                + " ORDER BY level DESC, idx"),
                new Staged(STAGED_BLOCKS, "SELECT * FROM " + quoted("segments")));
    }

    void translateIndex(Transaction transaction) {
        IndexCopy.fill(
                declaration,
                options,
                options.shadows(),
                transaction,
                copy -> new Fts4IndexReader(copy)
                        .read(
                                declaration.shadow(STAGED_SIZES).in(transaction),
                                declaration.shadow(STAGED_DIRECTORY).in(transaction),
                                declaration.shadow(STAGED_BLOCKS).in(transaction)));
    }

    /** A translated index keeps its totals. The other rows of {@code stat} are about SQLite's merges. */
    List<String> adoption() {
        List<String> statements = new ArrayList<>();
        for (String suffix : List.of("segments", "segdir", "docsize")) {
            statements.add("DROP TABLE IF EXISTS " + quoted(suffix));
        }
        statements.add(
                isTranslated()
                        ? "DELETE FROM " + quoted("stat") + " WHERE id <> 0"
                        : "DROP TABLE IF EXISTS " + quoted("stat"));
        return statements;
    }
}
