package io.tartandb.session.command;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.exec.write.IndexLoader;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.bind.Binder;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.table.index.IndexMethod;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;

/** CREATE INDEX. */
final class CreateIndex {
    private final CommandContext context;

    CreateIndex(CommandContext context) {
        this.context = context;
    }

    void run(Definition.CreateIndex definition) {
        IndexMethod method = IndexMethods.of(definition);
        Name name = definition.name().name();
        if (Schema.isReservedName(definition.table().text())) {
            throw Errors.invalid("table " + definition.table() + " may not be indexed");
        }
        Namespace home = homeOf(definition);
        Table table = home.schema().table(definition.table().text());
        if (table == null) {
            throw Errors.invalid((home.schema().view(definition.table().text()) != null ? "views" : "virtual tables")
                    + " may not be indexed");
        }
        if (context.catalog().isShadow(home, table.name())) {
            throw Errors.invalid("table " + table + " may not be indexed");
        }
        if (!NewNames.isFree(home, name, Definition.ObjectType.INDEX, definition.ifNotExists())) {
            return;
        }
        method.validate(table, IndexBuilder.build(definition, table.columns()));
        Transaction transaction = context.write(home);
        new CatalogTable(transaction)
                .add(CatalogEntry.of(Definition.ObjectType.INDEX, name.text(), table.name(), definition.sql()));
        Table indexed = requireNonNull(transaction.schema().table(table.name()));
        Binder.checkDefinition(context.catalog(), home, table, indexed);

        Index index = indexed.allIndexes().stream()
                .filter(each -> name.is(each.name()))
                .findFirst()
                .orElseThrow();
        IndexLoader.fill(transaction, indexed, index, context.newCompilation());
        new HistoryIndexing(context, home, table.name()).update();
    }

    /** An index goes where its table is: in the schema that it names, or else in temp or main. */
    private Namespace homeOf(Definition.CreateIndex definition) {
        Catalog catalog = context.catalog();
        Name schema = definition.name().schema();
        Namespace named = schema == null ? null : catalog.namespace(schema);
        Namespace home = catalog.searchRelation(new QualifiedName(schema, definition.table()));
        if (home == null || (named == null && home.number() > Namespace.TEMP)) {
            throw Errors.noSuchTable((named == null ? "main" : named.name()) + "." + definition.table());
        }
        return home;
    }
}
