package io.tartandb.session.alter;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Variables;
import io.tartandb.plan.bind.Binder;
import io.tartandb.session.command.NewNames;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.List;

/** RENAME TO and RENAME COLUMN. */
final class Renaming {
    private static final String AFTER = " after rename";

    private final Alteration alteration;

    Renaming(Alteration alteration) {
        this.alteration = alteration;
    }

    void renameTable(Name newName) {
        Namespace home = alteration.home();
        if (home.schema().entry(newName.text()) != null) {
            throw Errors.invalid("there is already another table or index with this name: " + newName);
        }
        NewNames.refuseReserved(newName);
        Definition.CreateVirtualTable virtual = home.schema().virtualTable(alteration.tableName());
        for (String shadow : virtual == null
                ? List.<String>of()
                : alteration.context().catalog().shadowsOf(home, virtual)) {
            new Renaming(new Alteration(alteration.context(), home.number(), shadow))
                    .renameTable(Name.of(newName.text() + shadow.substring(shadow.lastIndexOf('_'))));
        }
        Table table = new Binder(alteration.context().catalog(), new Variables())
                .shapeOf(alteration.home(), alteration.tableName());
        Dependants dependants = new Dependants(alteration, !alteration.isLegacy());
        dependants.rewrite("", (namespace, entry, mentions) -> {
            List<Name> tokens = mentions.of(table);
            CatalogEntry edited = new TextEdits(entry)
                    .replace(tokens, token -> SqlText.quoteName(newName.text()))
                    .result();
            Definition definition =
                    entry.sql() == null ? null : namespace.schema().definition(entry);
            boolean belongs = definition instanceof Definition.CreateTrigger trigger
                    ? tokens.contains(trigger.table().name())
                    : (namespace.number() == home.number() && Ascii.equalsIgnoreCase(entry.tableName(), table.name()));
            return belongs ? moved(edited, newName.text()) : edited;
        });
        if (table.autoincrement()) {
            String sequences = SqlText.quoteName(home.name()) + "." + Schema.SEQUENCE_TABLE;
            alteration
                    .context()
                    .query(
                            "UPDATE " + sequences + " SET name = ? WHERE name = ?",
                            Value.of(newName.text()),
                            Value.of(table.name()));
        }
        dependants.check(AFTER);
    }

    /** The entry of the table, or of an index or trigger on it, once the table has its new name. */
    private static CatalogEntry moved(CatalogEntry entry, String table) {
        String name = entry.type() == Definition.ObjectType.TABLE ? table : entry.name();
        if (entry.sql() == null) {
            name = Schema.automaticIndexPrefix(table) + name.substring(name.lastIndexOf('_') + 1);
        }
        return entry.withText(name, table, entry.sql());
    }

    void renameColumn(Name column, Name newName) {
        alteration.positionOf(column);
        Dependants dependants = new Dependants(alteration, true);
        dependants.requoteStrings();
        Table table = alteration.table();
        dependants.rewrite(
                "",
                (namespace, entry, mentions) -> new TextEdits(entry)
                        .replace(
                                mentions.of(table, column.text()),
                                token -> token.quote() == 0 && newName.quote() == 0
                                        ? newName.text()
                                        : SqlText.quoteName(newName.text()))
                        .result());
        new Dependants(alteration, !alteration.isLegacy()).checkColumns(AFTER);
    }
}
