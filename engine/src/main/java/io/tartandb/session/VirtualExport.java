package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TableBuilder;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.sqlite.SqliteWriter;
import io.tartandb.sqlite.TreeWriter;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Reindexed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What becomes of the main database's virtual tables in a SQLite file. */
final class VirtualExport {

    /** By name in lower case. */
    private final Map<String, Reindexed> reindexed = new HashMap<>();

    private final Set<String> replacedShadows = new HashSet<>();
    private final Map<CatalogEntry, String> obstacles = new HashMap<>();

    VirtualExport(Catalog catalog) {
        Namespace main = catalog.namespaces().get(Namespace.MAIN);
        List<String> missing = new ArrayList<>();
        for (Definition.CreateVirtualTable definition : main.schema().virtualTables()) {
            String name = definition.name().name().text();
            if (catalog.connect(main, definition) instanceof Reindexed table) {
                catalog.shadowsOf(main, definition).forEach(shadow -> replacedShadows.add(Ascii.lower(shadow)));
                reindexed.put(Ascii.lower(name), table);
                if (table.rebuildStatement() == null) {
                    obstacles.put(requireNonNull(main.schema().entry(name)), "it keeps no content for SQLite to index");
                    missing.add(name);
                }
            }
        }
        if (!missing.isEmpty()) {
            Dependence.on(missing, catalog).forEach((entry, table) -> obstacles.put(entry, "it depends on " + table));
        }
    }

    @Nullable
    String obstacleTo(CatalogEntry entry) {
        return obstacles.get(entry);
    }

    /** Whether an entry is a shadow table that SQLite has in another form. */
    boolean isReplaced(CatalogEntry entry) {
        return entry.isStoredTable() && replacedShadows.contains(Ascii.lower(entry.name()));
    }

    /** Writes SQLite's shadow tables for an entry, if it has any of its own, and adds their rows to the file's catalog. */
    void writeShadows(
            CatalogEntry entry, SourceHost host, SqliteWriter target, List<Value[]> rows, Consumer<String> notes) {
        Reindexed table = entry.type() == Definition.ObjectType.TABLE ? reindexed.get(Ascii.lower(entry.name())) : null;
        if (table == null) {
            return;
        }
        for (Reindexed.SqliteShadow shadow : table.sqliteShadows()) {
            String sql = "CREATE TABLE " + SqlText.quoteName(shadow.name()) + shadow.definition();
            Table shape = TableBuilder.build((Definition.CreateTable)
                    requireNonNull(SqlParser.parse(sql)).command());
            TreeWriter tree = target.newTree(shape.withoutRowid());
            if (shadow.query() != null) {
                copy(host.query(shadow.query()), shape, tree);
            }
            rows.add(SqliteExport.rowOf(
                    CatalogEntry.of(Definition.ObjectType.TABLE, shadow.name(), shadow.name(), sql),
                    tree.finish(),
                    sql));
            for (CatalogEntry index : CatalogEntry.ofConstraints(shape)) {
                rows.add(SqliteExport.rowOf(index, target.newTree(true).finish(), null));
            }
        }
        notes.accept("the index of " + entry.name() + ": SQLite builds it with " + table.rebuildStatement() + ";");
    }

    private static void copy(RowCursor source, Table shape, TreeWriter tree) {
        try {
            Value[] fields = new Value[shape.columns().size()];
            while (source.next()) {
                Arrays.setAll(fields, i -> i == shape.rowidAlias() ? Value.NULL : source.get(i));
                if (shape.withoutRowid()) {
                    tree.addEntry(fields.clone());
                } else {
                    tree.addRow(source.get(0).asLong(), fields);
                }
            }
        } finally {
            source.close();
        }
    }
}
