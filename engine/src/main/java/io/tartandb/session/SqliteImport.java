package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Column;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.io.LargeStack;
import io.tartandb.io.Platform;
import io.tartandb.pager.page.Roots;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Refusal;
import io.tartandb.plan.TableRules;
import io.tartandb.plan.bind.Binder;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.option.Options;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.sqlite.SqliteReader;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.copy.Loader;
import io.tartandb.table.copy.NewDatabaseFile;
import io.tartandb.table.transaction.ForeignCopy;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Copies a SQLite file into an empty store. Rows go in as they are, past every rule, and indexes are built afresh. */
public final class SqliteImport {
    private final SqliteReader source;
    private final Loader loader;
    private final LongConsumer progress;
    private final List<Value> record = new ArrayList<>();
    private long rows;

    private SqliteImport(SqliteReader source, Loader loader, LongConsumer progress) {
        this.source = source;
        this.loader = loader;
        this.progress = progress;
    }

    /** Converts a SQLite file into a new Tartan file. {@code progress} is told the count of rows after each. */
    public static Conversion toFile(Platform platform, String sqliteFile, String target, LongConsumer progress) {
        CopyOptions options = CopyOptions.interruptible(platform, Options.DEFAULTS.cacheBytes() / 2);
        return NewDatabaseFile.create(target, sqliteFile, options, store -> fill(store, sqliteFile, options, progress));
    }

    /** Fills a store that stands for a SQLite file, unless that has been done. */
    static void fillCopy(Store store, ForeignCopy copy, CopyOptions options) {
        copy.fillOnce(() -> fill(store, store.file(), options, rows -> {}).leftOut());
    }

    private static Conversion fill(Store store, String sqliteFile, CopyOptions options, LongConsumer progress) {
        Conversion conversion;
        SqliteCatalog catalog;
        try (SqliteReader source =
                        new SqliteReader(options.platform().storage(), sqliteFile, options.temporaryFiles());
                Transaction target = new Transaction(store)) {
            target.beginWrite(0, options.checkCancelled());
            Roots numbers = target.writer().roots().withUserNumbers(source.userVersion(), source.applicationId());
            catalog = new SqliteCatalog(source);
            conversion = new SqliteImport(source, new Loader(target, true, options), progress).copy(catalog, numbers);
            source.checkUndisturbed();
            target.commit(false);
        }
        Session session = new Session(options.platform(), store, Options.DEFAULTS);
        try {
            List<String> leftOut = Lists.concat(conversion.leftOut(), dropUncomputableIndexes(session));
            run(session, "REINDEX");
            return new Conversion(
                    conversion.rows(),
                    Lists.concat(leftOut, new VirtualImport(session, store).adopt(catalog.virtualTables())));
        } finally {
            session.close();
        }
    }

    /** Drops the indexes that need a function or a collation which Tartan lacks, and says which they were. */
    private static List<String> dropUncomputableIndexes(Session session) {
        Catalog catalog = session.read(CommandContext::catalog);
        List<String> dropped = new ArrayList<>();
        for (Table table : catalog.namespaces().get(Namespace.MAIN).schema().tables()) {
            TableRules rules = LargeStack.ifRequired(() -> Binder.rulesOf(catalog, table));
            for (Plan.BoundIndex bound : rules.indexes()) {
                Refusal refusal = rules.refusalIn(table, bound.scalars());
                if (refusal != null && bound.index().origin() == Index.Origin.CREATE_INDEX) {
                    run(session, "DROP INDEX " + SqlText.quoteName(bound.index().name()));
                    dropped.add("index " + bound.index().name() + ": " + refusal.reason());
                }
            }
        }
        return dropped;
    }

    static void run(Session session, String sql) {
        session.run(session.prepare(sql), new Value[0], 0, rowid -> {}).close();
    }

    private Conversion copy(SqliteCatalog catalog, Roots numbers) {
        Schema schema = loader.createCatalog(catalog.entries(), numbers);
        for (CatalogEntry entry : catalog.entries()) {
            if (entry.type() == Definition.ObjectType.TABLE) {
                copyRows(entry.rootPage(), requireNonNull(schema.table(entry.name())));
            }
        }
        return new Conversion(rows, catalog.leftOut());
    }

    private void copyRows(int sourceRoot, Table table) {
        int[] columnOfField = SqliteLayout.fields(table);
        Value[] row = new Value[table.columns().size()];
        long rowsBefore = rows;
        source.scan(sourceRoot, table.withoutRowid(), (rowid, fields) -> {
            if (fields.size() > columnOfField.length) {
                throw source.damaged("a row of " + table.name() + " has more values than the table has columns");
            }
            for (int field = 0; field < columnOfField.length; field++) {
                Column column = table.column(columnOfField[field]);
                row[columnOfField[field]] =
                        field < fields.size() ? widen(fields.get(field), column) : column.missingValue();
            }
            put(table, table.withoutRowid() ? rows - rowsBefore + 1 : rowid, row);
            progress.accept(++rows);
        });
    }

    /** SQLite saves space by storing the whole numbers of a REAL column as integers. */
    private static Value widen(Value value, Column column) {
        return column.affinity() == Affinity.REAL && value instanceof IntegerValue ? Value.of(value.asDouble()) : value;
    }

    private void put(Table table, long rowid, Value[] row) {
        record.clear();
        for (int i = 0; i < row.length; i++) {
            if (!table.column(i).isVirtual()) {
                record.add(i == table.rowidAlias() ? Value.NULL : row[i]);
            }
        }
        loader.put(table.rootPage(), rowid, record);
    }
}
