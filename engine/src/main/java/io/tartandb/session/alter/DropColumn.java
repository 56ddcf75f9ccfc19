package io.tartandb.session.alter;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.TableWriter;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TreeKind;
import java.util.List;

/** DROP COLUMN. Rows keep their rowids, so the indexes stand as they are. */
final class DropColumn {
    private final Alteration alteration;

    DropColumn(Alteration alteration) {
        this.alteration = alteration;
    }

    void run(Name name) {
        int position = alteration.positionOf(name);
        refuseIfNeeded(alteration.table(), position);
        if (!alteration.table().column(position).isVirtual()) {
            alteration.table().requireNoHistoryGuard("drop a column");
        }
        alteration.historyIndexes().dropAll();
        Dependants dependants = new Dependants(alteration, !alteration.isLegacy());
        dependants.requoteStrings();
        Table before = alteration.table();
        alteration.redefine(without(alteration.sql(), before.definition(), position));
        dependants.checkColumns(" after drop column");
        if (!before.column(position).isVirtual()) {
            copyRows(before, position);
            if (before.isVersioned()) {
                alteration
                        .context()
                        .historyOf(alteration.home(), before)
                        .dropField(before.column(position).field());
            }
        }
        alteration.historyIndexes().update();
    }

    private static void refuseIfNeeded(Table table, int position) {
        String name = SqlText.quoteName(table.column(position).name());
        if (table.columns().size() == 1) {
            throw Errors.invalid("cannot drop column " + name + ": no other columns exist");
        }
        if (table.column(position).primaryKeyPosition() > 0) {
            throw Errors.invalid("cannot drop PRIMARY KEY column: " + name);
        }
        for (Index index : table.allIndexes()) {
            if (index.terms().stream().anyMatch(term -> term.column() == position)) {
                throw Errors.invalid(
                        index.origin() == Index.Origin.UNIQUE
                                ? "cannot drop UNIQUE column: " + name
                                : "error in index " + index.name() + " after drop column: no such column: " + name);
            }
        }
    }

    private static String without(String sql, Definition.CreateTable definition, int position) {
        List<Definition.ColumnDefinition> columns = definition.columns();
        if (position < columns.size() - 1) {
            return sql.substring(0, columns.get(position).name().start())
                    + sql.substring(columns.get(position + 1).name().start());
        }
        int comma = SqlText.tokenStart(sql, columns.get(position - 1).end());
        return sql.substring(0, comma) + sql.substring(definition.columnsEnd());
    }

    /** Moves the rows to a new tree, which leaves its pages full and reuses those of the old one. */
    private void copyRows(Table before, int position) {
        CommandContext context = alteration.context();
        Transaction transaction = context.write(alteration.home());
        CatalogEntry entry = alteration.entry();
        CatalogTable catalog = new CatalogTable(transaction);
        catalog.replace(entry.withRoots(catalog.createTree(TreeKind.TABLE), entry.keyRootPage()));
        TableWriter writer = TableWriter.ofTreeAlone(alteration.table());
        writer.open(transaction, context.options().settings().compression());

        int field = before.column(position).field();
        TreeKind.TABLE.drop(transaction.writer(), before.rootPage(), (rowid, record) -> {
            context.watchdog().tick();
            return writer.adopt(rowid, record, field);
        });
    }
}
