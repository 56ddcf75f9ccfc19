package io.tartandb.session;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Schema;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Reindexed;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Brings over the virtual tables of a SQLite file, once all its ordinary tables have come, shadow tables included. One that cannot come
 * leaves its rows behind in those, but no half-made index, and takes with it the views and triggers that name it.
 */
final class VirtualImport {
    private final Session session;
    private final Store store;
    private final List<String> leftOut = new ArrayList<>();

    VirtualImport(Session session, Store store) {
        this.session = session;
        this.store = store;
    }

    /** Returns what it left out. */
    List<String> adopt(List<Definition.CreateVirtualTable> tables) {
        List<String> missing = new ArrayList<>();
        for (Definition.CreateVirtualTable table : tables) {
            String name = table.name().name().text();
            List<VirtualTable.Shadow> working = new ArrayList<>();
            try {
                adopt(table, name, working);
            } catch (TartanException e) {
                if (e.code().resultCode() != ErrorCode.INVALID_STATEMENT.resultCode()) {
                    throw e;
                }
                editCatalog((catalog, schema) ->
                        Optional.ofNullable(schema.entry(name)).ifPresent(catalog::drop));
                working.forEach(shadow -> drop(shadow, name));
                leftOut.add("table " + name + ": " + e.getMessage());
                missing.add(name);
            }
        }
        if (!missing.isEmpty()) {
            dropDependants(missing);
        }
        return leftOut;
    }

    /** Adds to {@code working} the tables that must go if it fails. */
    private void adopt(Definition.CreateVirtualTable definition, String name, List<VirtualTable.Shadow> working) {
        Catalog before = session.read(CommandContext::catalog);
        VirtualTable table = before.connect(before.namespaces().get(Namespace.MAIN), definition);
        if (!(table instanceof Reindexed reindexed)) {
            create(table, definition, name);
            return;
        }
        String rebuild = reindexed.rebuildStatement();
        List<Reindexed.Staged> staged = rebuild == null ? reindexed.staged() : List.of();
        working.addAll(reindexed.indexShadows());
        staged.forEach(copy -> stage(copy, name, working));
        reindexed.adoption().forEach(sql -> SqliteImport.run(session, sql));
        create(table, definition, name);
        if (rebuild != null) {
            SqliteImport.run(session, rebuild);
            return;
        }
        Catalog after = session.read(CommandContext::catalog);
        write(((Reindexed) after.connect(after.namespaces().get(Namespace.MAIN), definition))::translateIndex);
        staged.forEach(copy -> drop(copy.table(), name));
    }

    private void drop(VirtualTable.Shadow shadow, String table) {
        SqliteImport.run(session, "DROP TABLE IF EXISTS " + SqlText.quoteName(shadow.nameUnder(table)));
    }

    private void stage(Reindexed.Staged copy, String table, List<VirtualTable.Shadow> working) {
        SqliteImport.run(session, copy.table().sqlUnder(table));
        working.add(copy.table());
        if (copy.query() != null) {
            SqliteImport.run(
                    session, "INSERT INTO " + SqlText.quoteName(copy.table().nameUnder(table)) + " " + copy.query());
        }
    }

    private void create(VirtualTable table, Definition.CreateVirtualTable definition, String name) {
        for (VirtualTable.Shadow shadow : table.shadows()) {
            SqliteImport.run(session, shadow.sqlUnder(name).replaceFirst("TABLE", "TABLE IF NOT EXISTS"));
        }
        editCatalog((catalog, schema) ->
                catalog.add(CatalogEntry.of(Definition.ObjectType.TABLE, name, name, definition.sql())));
    }

    private void editCatalog(BiConsumer<CatalogTable, Schema> edit) {
        write(transaction -> edit.accept(new CatalogTable(transaction), transaction.schema()));
    }

    private void write(Consumer<Transaction> work) {
        try (Transaction transaction = new Transaction(store)) {
            transaction.beginWrite(Long.MAX_VALUE, () -> {});
            work.accept(transaction);
            transaction.commit(false);
        }
    }

    private void dropDependants(List<String> missing) {
        Catalog catalog = session.read(CommandContext::catalog);
        Dependence.on(missing, catalog).forEach((entry, table) -> {
            SqliteImport.run(session, "DROP " + entry.type() + " IF EXISTS " + SqlText.quoteName(entry.name()));
            leftOut.add(Ascii.lower(entry.type().name()) + " " + entry.name() + ": it depends on " + table);
        });
    }
}
