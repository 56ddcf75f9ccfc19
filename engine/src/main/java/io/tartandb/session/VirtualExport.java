package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TableBuilder;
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

/** What becomes of the main database's virtual tables in a SQLite file. */
final class VirtualExport {
    /** By name in lower case. */
    private final Map<String, Reindexed> reindexed = new HashMap<>();

    private final Set<String> replacedShadows = new HashSet<>();

    VirtualExport(Catalog catalog) {
        Namespace main = catalog.namespaces().get(Namespace.MAIN);
        for (Definition.CreateVirtualTable definition : main.schema().virtualTables()) {
            String name = definition.name().name().text();
            if (catalog.connect(main, definition) instanceof Reindexed table) {
                catalog.shadowsOf(main, definition).forEach(shadow -> replacedShadows.add(Ascii.lower(shadow)));
                reindexed.put(Ascii.lower(name), table);
            }
        }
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
        for (Reindexed.SqliteShadow shadow : table.sqliteShadows(host)) {
            String sql = "CREATE TABLE " + SqlText.quoteName(shadow.name()) + shadow.definition();
            Table shape = TableBuilder.build((Definition.CreateTable)
                    requireNonNull(SqlParser.parse(sql)).command());
            TreeWriter tree = target.newTree(shape.withoutRowid());
            List<Value[]> keys = new ArrayList<>();
            shadow.contents().writeTo(row -> add(row, shape, tree, keys));
            rows.add(SqliteExport.rowOf(
                    CatalogEntry.of(Definition.ObjectType.TABLE, shadow.name(), shadow.name(), sql),
                    tree.finish(),
                    sql));
            for (CatalogEntry index : CatalogEntry.ofConstraints(shape)) {
                TreeWriter entries = target.newTree(true);
                keys.forEach(entries::addEntry);
                rows.add(SqliteExport.rowOf(index, entries.finish(), null));
            }
        }
        if (table.rebuildStatement() != null) {
            notes.accept("the index of " + entry.name() + ": SQLite builds it with " + table.rebuildStatement() + ";");
        }
    }

    /** A table whose key is not its rowid has few rows, and {@code keys} gathers the entries of its index. */
    private static void add(Value[] row, Table shape, TreeWriter tree, List<Value[]> keys) {
        Value[] fields = Arrays.copyOf(row, shape.columns().size());
        if (shape.withoutRowid()) {
            tree.addEntry(fields);
        } else if (shape.indexes().isEmpty()) {
            fields[0] = Value.NULL;
            tree.addRow(row[0].asLong(), fields);
        } else {
            Value[] key = Arrays.copyOf(row, shape.indexes().get(0).terms().size() + 1);
            key[key.length - 1] = Value.of(keys.size() + 1L);
            keys.add(key);
            tree.addRow(keys.size(), fields);
        }
    }
}
