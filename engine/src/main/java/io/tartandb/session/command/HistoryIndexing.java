package io.tartandb.session.command;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Table;
import io.tartandb.exec.spill.KeySorter;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.table.history.HistoryEditor;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import java.util.ArrayList;
import java.util.List;

/** Gives a table's history the indexes that the table's own call for. Each method does nothing to a table that has none. */
public final class HistoryIndexing {
    private final CommandContext context;
    private final Namespace home;
    private final String tableName;

    public HistoryIndexing(CommandContext context, Namespace home, String tableName) {
        this.context = context;
        this.home = home;
        this.tableName = tableName;
    }

    /** Comes after any change to the table's indexes. */
    public void update() {
        Table table = table();
        if (table.isVersioned()) {
            keepOnly(HistoryIndex.signaturesFor(table));
        }
    }

    /** Comes before a change to the versions that the indexes would not follow. */
    public void dropAll() {
        if (table().isVersioned()) {
            keepOnly(List.of());
        }
    }

    private Table table() {
        return context.write(home).schema().requiredTable(tableName);
    }

    private void keepOnly(List<String> wanted) {
        Transaction transaction = context.write(home);
        CatalogEntry entry = requireNonNull(transaction.schema().entry(tableName));
        List<String> before = entry.tracking().historyIndexes();
        List<String> after = new ArrayList<>(before);
        for (int number = 0; number < before.size(); number++) {
            if (!before.get(number).isEmpty() && !wanted.contains(before.get(number))) {
                context.historyOf(home, table()).clearIndex(number);
                after.set(number, "");
            }
        }
        for (String signature : Lists.filter(wanted, each -> !before.contains(each))) {
            if (after.contains("")) {
                after.set(after.indexOf(""), signature);
            } else {
                after.add(signature);
            }
        }
        if (after.equals(before)) {
            return;
        }
        new CatalogTable(transaction)
                .replace(entry.withTracking(entry.tracking().withHistoryIndexes(after)));
        for (HistoryIndex index : table().historyIndexes()) {
            if (!before.contains(after.get(index.number()))) {
                build(index);
            }
        }
    }

    private void build(HistoryIndex index) {
        HistoryEditor history = context.historyOf(home, table());
        KeySorter entries = context.newCompilation().execution().newKeySorter();
        history.listEntries(index, entries::add);
        entries.sort();
        history.addEntries(entries::next);
        entries.clear();
    }
}
