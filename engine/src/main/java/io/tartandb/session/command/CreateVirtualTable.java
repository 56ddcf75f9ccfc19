package io.tartandb.session.command;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.function.source.TableSource;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.VirtualTable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** CREATE VIRTUAL TABLE, with its shadow tables. */
final class CreateVirtualTable {
    private final CommandContext context;

    CreateVirtualTable(CommandContext context) {
        this.context = context;
    }

    void run(Definition.CreateVirtualTable definition) {
        Namespace home = NewNames.homeOf(definition.name(), false, context.catalog());
        Name name = definition.name().name();
        if (!NewNames.isFree(home, name, Definition.ObjectType.TABLE, definition.ifNotExists())) {
            return;
        }
        VirtualTable table = context.catalog().connect(home, definition);
        checkColumns(name, Lists.concat(Lists.map(table.columns(), TableSource.Column::name), table.parameters()));
        new CatalogTable(context.write(home))
                .add(CatalogEntry.of(Definition.ObjectType.TABLE, name.text(), name.text(), definition.sql()));
        for (VirtualTable.Shadow shadow : table.shadows()) {
            NewNames.isFree(home, Name.of(shadow.nameUnder(name.text())), Definition.ObjectType.TABLE, false);
            new CreateTable(context).create(home, shadow.sqlUnder(name.text()));
        }
        Catalog catalog = context.catalog();
        catalog.connect(catalog.namespaces().get(home.number()), definition)
                .initialize(context.newCompilation().execution());
    }

    private static void checkColumns(Name table, List<String> columns) {
        if (columns.size() > Limits.COLUMNS) {
            throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many columns on " + table);
        }
        Set<String> seen = new HashSet<>();
        for (String column : columns) {
            if (!seen.add(Ascii.lower(column))) {
                throw Errors.invalid("duplicate column name: " + column);
            }
        }
    }
}
