package io.tartandb.session.command;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Write;
import io.tartandb.table.transaction.CatalogTable;

/** CREATE TRIGGER. As in SQLite, the names in its body need not exist until it is fired. */
final class CreateTrigger {
    private final CommandContext context;

    CreateTrigger(CommandContext context) {
        this.context = context;
    }

    void run(Definition.CreateTrigger definition) {
        Name name = definition.name().name();
        if (definition.temporary() && definition.name().schema() != null) {
            throw Errors.invalid("temporary trigger may not have qualified name");
        }
        if (Schema.isReservedName(definition.table().name().text())) {
            throw Errors.invalid("cannot create trigger on system table");
        }
        Namespace home = homeOf(definition);
        NewNames.refuseOtherDatabases(home, "trigger " + name, definition.sql());
        Namespace tableHome = tableHomeOf(definition, home);
        String table = definition.table().name().text();
        if (tableHome.schema().virtualTable(table) != null || context.catalog().isShadow(tableHome, table)) {
            throw Errors.invalid("cannot create triggers on virtual tables or their shadow tables");
        }
        NewNames.refuseReserved(name);
        if (home.schema().trigger(name.text()) != null) {
            if (definition.ifNotExists()) {
                return;
            }
            throw Errors.invalid("trigger " + name + " already exists");
        }
        checkBody(definition, home, tableHome.schema().view(table) != null);
        CatalogEntry entry = CatalogEntry.of(
                Definition.ObjectType.TRIGGER,
                name.text(),
                definition.table().name().text(),
                definition.sql());
        new CatalogTable(context.write(home))
                .add(home.number() == Namespace.TEMP ? entry.withTableDatabase(tableHome.serial()) : entry);
    }

    /** A trigger on a temporary table is temporary too. */
    private Namespace homeOf(Definition.CreateTrigger definition) {
        Catalog catalog = context.catalog();
        Namespace found = catalog.searchRelation(definition.table());
        boolean onTemporary = definition.name().schema() == null && found != null && found.number() == Namespace.TEMP;
        return NewNames.homeOf(definition.name(), definition.temporary() || onTemporary, catalog);
    }

    private Namespace tableHomeOf(Definition.CreateTrigger definition, Namespace home) {
        QualifiedName table = definition.table();
        if (home.number() != Namespace.TEMP) {
            table = new QualifiedName(Name.of(home.name()), table.name());
        }
        Namespace found = context.catalog().searchRelation(table);
        if (found == null) {
            throw Errors.noSuchTable(table);
        }
        return found;
    }

    private void checkBody(Definition.CreateTrigger definition, Namespace home, boolean onView) {
        if (onView != (definition.timing() == Definition.Timing.INSTEAD_OF)) {
            throw Errors.invalid("cannot create " + definition.timing().name().replace('_', ' ') + " trigger on "
                    + (onView ? "view: " : "table: ") + definition.table());
        }
        if (context.hasParameters()) {
            throw Errors.invalid("trigger cannot use variables");
        }
        for (Command step : definition.steps()) {
            if (step instanceof Write write
                    && write.target().name().schema() != null
                    && home.number() != Namespace.TEMP) {
                throw Errors.invalid(
                        "qualified table names are not allowed on INSERT, UPDATE, and DELETE statements within triggers");
            }
        }
    }
}
