package io.tartandb.session.command;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.exec.write.Compilation;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** DROP TABLE, VIEW, INDEX or TRIGGER. */
final class Drop {
    private final CommandContext context;

    Drop(CommandContext context) {
        this.context = context;
    }

    void run(Definition.Drop drop) {
        String name = drop.name().name().text();
        Namespace home = context.catalog().search(drop.name(), schema -> find(schema, drop.type(), name) != null);
        if (home == null) {
            refuseMissing(drop);
            return;
        }
        CatalogEntry entry = requireNonNull(find(home.schema(), drop.type(), name));
        if (entry.type() != drop.type()) {
            throw Errors.invalid("use DROP " + entry.type() + " to delete "
                    + Ascii.lower(entry.type().name()) + " " + name);
        }
        if (entry.sql() == null) {
            throw Errors.invalid("index associated with UNIQUE or PRIMARY KEY constraint cannot be dropped");
        }
        if (Ascii.equalsIgnoreCase(name, Schema.SEQUENCE_TABLE) || Ascii.equalsIgnoreCase(name, Schema.CHANGES_TABLE)) {
            throw Errors.invalid("table " + name + " may not be dropped");
        }
        Table table = drop.type() == Definition.ObjectType.TABLE ? home.schema().table(name) : null;
        if (table != null) {
            table.requireNoHistoryGuard("drop it");
        }
        CatalogTable catalog = new CatalogTable(context.write(home));
        // This runs a query, which needs a whole schema. There is none while a table lacks its constraints' indexes.
        if (drop.type() == Definition.ObjectType.TABLE || drop.type() == Definition.ObjectType.INDEX) {
            Analyze.forget(context, home, entry);
        }
        if (drop.type() == Definition.ObjectType.TABLE || drop.type() == Definition.ObjectType.VIEW) {
            dropDependants(home, entry, catalog);
        }
        catalog.drop(entry);
        if (drop.type() == Definition.ObjectType.INDEX) {
            new HistoryIndexing(context, home, entry.tableName()).update();
        }
        Definition.CreateVirtualTable virtual =
                drop.type() == Definition.ObjectType.TABLE ? home.schema().virtualTable(name) : null;
        for (String shadow :
                virtual == null ? List.<String>of() : context.catalog().shadowsOf(home, virtual)) {
            run(new Definition.Drop(drop.type(), new QualifiedName(Name.of(home.name()), Name.of(shadow)), true));
        }
    }

    /** Tables and views stand in for each other, so that the error can say which it is. */
    private static @Nullable CatalogEntry find(Schema schema, Definition.ObjectType type, String name) {
        if (type == Definition.ObjectType.TRIGGER) {
            return schema.triggerEntry(name);
        }
        CatalogEntry entry = schema.entry(name);
        return entry != null && (entry.type() == Definition.ObjectType.INDEX) == (type == Definition.ObjectType.INDEX)
                ? entry
                : null;
    }

    private static void refuseMissing(Definition.Drop drop) {
        String name = drop.name().name().text();
        if (drop.type() == Definition.ObjectType.TABLE
                && (Schema.isCatalogName(name) || Schema.isTempCatalogName(name))) {
            throw Errors.invalid("table " + name + " may not be dropped");
        }
        if (!drop.ifExists()) {
            throw drop.type() == Definition.ObjectType.TABLE
                    ? Errors.noSuchTable(drop.name())
                    : Errors.invalid("no such " + Ascii.lower(drop.type().name()) + ": " + drop.name());
        }
    }

    private void dropDependants(Namespace home, CatalogEntry entry, CatalogTable catalog) {
        Table table = home.schema().table(entry.name());
        if (table != null) {
            releaseRows(home, table);
        }
        for (Catalog.Trigger trigger : context.catalog().triggersOn(home, entry.name())) {
            new CatalogTable(context.write(trigger.namespace())).drop(trigger.entry());
        }
        home.schema().indexEntriesOf(entry.name()).forEach(catalog::drop);
    }

    /** Foreign keys and the change feed see the rows go, as if they had been deleted. */
    private void releaseRows(Namespace home, Table table) {
        String schema = SqlText.quoteName(home.name()) + ".";
        if (context.options().settings().foreignKeys()) {
            Compilation compilation = context.newCompilation();
            compilation.setDropped(table);
            context.run(
                    requireNonNull(SqlParser.parse("DELETE FROM " + schema + SqlText.quoteName(table.name())))
                            .command(),
                    compilation);
        }
        if (table.hasChangeFeed()) {
            ChangeFeed.logDrop(context.write(home), table, context.watchdog()::tick);
        }
        if (table.autoincrement()) {
            context.query("DELETE FROM " + schema + Schema.SEQUENCE_TABLE + " WHERE name = ?", Value.of(table.name()));
        }
    }
}
