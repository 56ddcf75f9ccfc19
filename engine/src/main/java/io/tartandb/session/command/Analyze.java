package io.tartandb.session.command;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ANALYZE. It fills {@code sqlite_stat1} for those who read it; the planner samples the trees for itself. */
public final class Analyze {
    private static final String TABLE = "sqlite_stat1";

    private final CommandContext context;

    public Analyze(CommandContext context) {
        this.context = context;
    }

    public void run(@Nullable QualifiedName target) {
        Catalog catalog = context.catalog();
        if (target == null) {
            Lists.filter(catalog.namespaces(), namespace -> namespace.number() != Namespace.TEMP)
                    .forEach(namespace -> analyze(namespace, null));
            return;
        }
        String name = target.name().text();
        Namespace named = target.schema() == null ? catalog.findNamespace(name) : null;
        Namespace home = catalog.search(target, schema -> schema.entry(name) != null);
        if (named != null) {
            analyze(named, null);
        } else if (home != null) {
            analyze(home, target.name());
        } else if (Schema.isCatalogName(name)) {
            analyze(NewNames.homeOf(target, false, catalog), target.name());
        } else {
            throw Errors.noSuchTable(target);
        }
    }

    /** Deletes what is said of a table or an index. */
    public static void forget(CommandContext context, Namespace home, CatalogEntry entry) {
        if (home.schema().table(TABLE) != null) {
            String column = entry.type() == Definition.ObjectType.INDEX ? "idx" : "tbl";
            context.query("DELETE FROM " + tableIn(home) + " WHERE " + column + " = ?", Value.of(entry.name()));
        }
    }

    private static String tableIn(Namespace home) {
        return SqlText.quoteName(home.name()) + "." + TABLE;
    }

    private void analyze(Namespace home, @Nullable Name only) {
        Transaction transaction = context.write(home);
        CatalogEntry subject = only == null ? null : home.schema().entry(only.text());
        if (home.schema().table(TABLE) == null) {
            new CreateTable(context).create(home, "CREATE TABLE " + TABLE + "(tbl,idx,stat)");
        } else if (only == null) {
            context.query("DELETE FROM " + tableIn(home));
        } else if (subject != null) {
            forget(context, home, subject);
        }
        for (Table table : home.schema().tables()) {
            boolean whole = (only == null || only.is(table.name())) && !Schema.isReservedName(table.name());
            for (Index index : table.indexes()) {
                if (whole || (only != null && only.is(index.name()))) {
                    boolean isTable = table.withoutRowid() && index.origin() == Index.Origin.PRIMARY_KEY;
                    List<Long> figures = spread(transaction, index);
                    // An empty partial index is worth a row, since its table need not be empty.
                    if (figures.get(0) > 0 || index.where() != null) {
                        store(home, table, isTable ? table.name() : index.name(), figures);
                    }
                }
            }
            if (whole && table.indexes().stream().allMatch(index -> index.where() != null)) {
                String from = SqlText.quoteName(home.name()) + "." + SqlText.quoteName(table.name());
                Value count = context.query("SELECT count(*) FROM " + from).get(0)[0];
                if (count.asLong() > 0) {
                    store(home, table, null, List.of(count.asLong()));
                }
            }
        }
    }

    private void store(Namespace home, Table table, @Nullable String index, List<Long> figures) {
        context.query(
                "INSERT INTO " + tableIn(home) + " VALUES (?, ?, ?)",
                Value.of(table.name()),
                Value.of(index),
                Value.of(String.join(" ", Lists.map(figures, Object::toString))));
    }

    /** The number of entries, and then how many share their first term, their first two, and so on. */
    private List<Long> spread(Transaction transaction, Index index) {
        KeyedMethod.KeyCounts counts =
                IndexMethods.keyed(index).count(transaction.pages(), index, context.watchdog()::tick);
        long entries = counts.entries();
        List<Long> figures = new ArrayList<>(List.of(entries));
        for (long keys : counts.distinct()) {
            // Rounded up, as by SQLite, unless the keys are all but unique.
            figures.add(entries * 10 <= keys * 11 ? Math.min(entries, 1) : (entries + keys - 1) / keys);
        }
        return figures;
    }
}
