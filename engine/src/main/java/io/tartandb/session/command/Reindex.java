package io.tartandb.session.command;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.column.ColumnarIndex;
import io.tartandb.exec.write.IndexLoader;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Scalars;
import io.tartandb.sql.Name;
import io.tartandb.sql.QualifiedName;
import io.tartandb.table.IndexLayout;
import io.tartandb.table.Transaction;
import io.tartandb.value.rule.Collation;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** REINDEX: builds again every index, or those of a collation, a table or a name. */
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
                        (table, index) -> collation == null
                                || index.terms().stream()
                                        .anyMatch(term -> term.collation().equals(collation)));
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
            for (Index index : Scalars.those(table.allIndexes(), each -> chosen.test(table, each))) {
                Transaction transaction = context.write(namespace);
                IndexLayout.of(index).clear(transaction.writer(), index.rootPage());
                if (index.equals(table.columnarIndex())) {
                    ColumnarIndex.refresh(transaction.writer(), table, context.watchdog()::check);
                } else {
                    IndexLoader.fill(transaction, table, index, context.newCompilation());
                }
            }
        }
    }
}
