package io.tartandb.session.command;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.exec.write.IndexLoader;
import io.tartandb.pager.Pages;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.table.history.HistoryEditor;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TableCursor;
import io.tartandb.value.rule.Collation;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** REINDEX: builds again every index, or those of a collation, a table or a name. With no target it also brings each history level with its table, which only damage can call for, and builds its indexes. */
public final class Reindex {
    private final CommandContext context;

    public Reindex(CommandContext context) {
        this.context = context;
    }

    public void run(@Nullable QualifiedName target) {
        Catalog catalog = context.catalog();
        Collation collation = target == null || target.schema() != null
                ? null
                : catalog.functions().findCollation(target.name().text());
        if (target == null || collation != null) {
            for (Namespace namespace : catalog.namespaces()) {
                rebuild(
                        namespace,
                        (table, index) -> target == null
                                || index.terms().stream()
                                        .anyMatch(term -> target.name()
                                                .is(term.collation().name())));
                if (target == null) {
                    Lists.filter(List.copyOf(namespace.schema().tables()), Table::isVersioned)
                            .forEach(table -> rebuildHistory(namespace, table.name()));
                }
            }
            return;
        }
        Name name = target.name();
        Namespace home = catalog.search(target, schema -> schema.entry(name.text()) != null);
        if (home == null) {
            throw Errors.invalid("unable to identify the object to be reindexed");
        }
        rebuild(home, (table, index) -> name.is(table.name()) || name.is(index.name()));
    }

    private void rebuild(Namespace namespace, BiPredicate<Table, Index> chosen) {
        for (Table table : namespace.schema().tables()) {
            for (Index index : Lists.filter(table.allIndexes(), each -> chosen.test(table, each))) {
                Transaction transaction = context.write(namespace);
                IndexMethods.of(index).clear(transaction.writer(), index);
                IndexLoader.fill(transaction, table, index, context.newCompilation());
            }
        }
    }

    private void rebuildHistory(Namespace namespace, String name) {
        HistoryIndexing indexes = new HistoryIndexing(context, namespace, name);
        indexes.dropAll();
        Table table = context.write(namespace).schema().requiredTable(name);
        if (table.hasWholeHistory()) {
            mendHistory(namespace, table);
        }
        indexes.update();
    }

    private void mendHistory(Namespace namespace, Table table) {
        HistoryEditor history = context.historyOf(namespace, table);
        Pages pages = context.write(namespace).pages();
        Index primary = table.primaryIndex();
        if (primary == null) {
            TableCursor rows = new TableCursor();
            rows.open(pages, table.rootPage());
            history.catchUp(row -> rows.seek(row[table.rowidPosition()].asLong()));
            return;
        }
        IndexWriter keys = context.newCompilation()
                .rulesOf(table)
                .indexWriters()
                .get(table.indexes().indexOf(primary));
        keys.open(pages);
        history.catchUp(row -> !keys.findEqual(row).isNull());
    }
}
