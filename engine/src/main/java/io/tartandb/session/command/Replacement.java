package io.tartandb.session.command;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Schema;
import io.tartandb.plan.Namespace;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;

/** CREATE OR REPLACE: a DROP and a CREATE in one statement, so that both happen or neither. */
final class Replacement {
    private final CommandContext context;

    Replacement(CommandContext context) {
        this.context = context;
    }

    void run(Definition.Replace replace) {
        Name name = replace.name().name();
        NewNames.refuseReserved(name);
        Namespace home = NewNames.homeOf(replace.name(), replace.temporary(), context.catalog());
        Transaction transaction = context.write(home);
        Definition.Drop drop = new Definition.Drop(replace.type(), new QualifiedName(Name.of(home.name()), name), true);
        if (!(replace.creation() instanceof Definition.CreateTableAs table)
                || !home.schema().hasRelation(name.text())) {
            new Drop(context).run(drop);
            Definitions.run(replace.creation(), context);
            return;
        }
        // The query may read the table that it replaces, so the new one is filled under another name.
        String interim = unusedName(home.schema());
        new CreateTable(context)
                .run(new Definition.CreateTableAs(
                        new QualifiedName(Name.of(home.name()), Name.of(interim)), false, false, table.query()));
        new Drop(context).run(drop);
        CatalogEntry entry = requireNonNull(transaction.schema().entry(interim));
        String sql = requireNonNull(entry.sql());
        String renamed = "CREATE TABLE " + SqlText.quoteNameIfNeeded(name.text()) + sql.substring(sql.indexOf('('));
        new CatalogTable(transaction).replace(entry.withText(name.text(), name.text(), renamed));
    }

    private static String unusedName(Schema schema) {
        int number = 0;
        while (schema.entry("new" + number) != null) {
            number++;
        }
        return "new" + number;
    }
}
