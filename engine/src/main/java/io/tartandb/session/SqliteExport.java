package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.exec.write.Compilation;
import io.tartandb.exec.write.RowRules;
import io.tartandb.io.LargeStack;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.page.Roots;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.sqlite.SqliteWriter;
import io.tartandb.sqlite.TreeWriter;
import io.tartandb.table.copy.NewDatabaseFile;
import io.tartandb.table.index.AuxiliaryMethod;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Writes a snapshot of a database as a SQLite file. Index entries are made again from the rows, and sorted. */
public final class SqliteExport {
    private final Transaction source;
    private final Compilation compilation;
    private final SqliteWriter target;
    private final VirtualExport virtualTables;
    private final LongConsumer progress;
    private final List<String> leftOut = new ArrayList<>();
    private final KeyWriter key = new KeyWriter();
    private final Map<Table, PortableTable> portables = new HashMap<>();
    private long rows;

    private SqliteExport(CommandContext context, SqliteWriter target, LongConsumer progress) {
        this.source = requireNonNull(context.read(context.catalog().namespaces().get(Namespace.MAIN)));
        this.compilation = context.newCompilation();
        this.virtualTables = new VirtualExport(context.catalog());
        this.target = target;
        this.progress = progress;
    }

    /** The file appears whole or not at all. {@code progress} is told the count of rows after each. */
    public static Conversion toFile(Session session, String path, LongConsumer progress) {
        // SQLite lacks it, so what needs it is left out like all that needs a registered collation.
        session.register(Collation.unknown(Collation.UNICODE.name()));
        Storage storage = session.platform().storage();
        for (String suffix : List.of("-wal", "-journal")) {
            // SQLite would apply what an earlier database had left there to the new one.
            NewDatabaseFile.checkIsVacant(storage, storage.canonicalName(path) + suffix);
        }
        return NewDatabaseFile.createByName(path, session.mainFile(), storage, partial -> {
            try (StorageFile file = storage.open(partial, true)) {
                return session.read(context -> new SqliteExport(context, new SqliteWriter(file), progress).copy());
            }
        });
    }

    private Conversion copy() {
        List<Value[]> catalog = new ArrayList<>();
        for (CatalogEntry entry : entries()) {
            String obstacle = obstacleTo(entry);
            if (obstacle != null) {
                leftOut.add(Ascii.lower(entry.type().name()) + " " + entry.name() + ": " + obstacle);
                continue;
            }
            String sql = entry.sql() == null ? null : plainSql(entry, entry.sql());
            catalog.add(rowOf(entry, copyTree(entry), sql));
            virtualTables.writeShadows(entry, compilation.execution(), target, catalog, leftOut::add);
        }
        Roots roots = source.pages().roots();
        target.finish(catalog, roots.userVersion(), roots.applicationId());
        return new Conversion(rows, leftOut);
    }

    /** The indexes of a table's constraints are those of the definition that SQLite gets, whose keys may have been rewritten. */
    private List<CatalogEntry> entries() {
        List<CatalogEntry> entries = new ArrayList<>();
        for (CatalogEntry entry : source.schema().entries()) {
            if (virtualTables.isReplaced(entry)) {
                continue;
            }
            if (entry.sql() != null) {
                entries.add(entry);
            }
            if (entry.isStoredTable() && obstacleTo(entry) == null) {
                entries.addAll(
                        CatalogEntry.ofConstraints(portable(tableOf(entry)).exported()));
            }
        }
        return entries;
    }

    static Value[] rowOf(CatalogEntry entry, int rootPage, @Nullable String sql) {
        return new Value[] {
            Value.of(Ascii.lower(entry.type().name())),
            Value.of(entry.name()),
            Value.of(entry.tableName()),
            Value.of(rootPage),
            Value.of(sql)
        };
    }

    /** Why SQLite cannot hold an object, if it cannot. */
    private @Nullable String obstacleTo(CatalogEntry entry) {
        String sql = entry.sql();
        if (sql == null) {
            return null;
        }
        if (source.schema().definition(entry) instanceof Definition.CreateIndex index
                && IndexMethods.of(index) instanceof AuxiliaryMethod method) {
            return "SQLite has no " + method.name() + " indexes";
        }
        if (entry.type() == Definition.ObjectType.INDEX) {
            return portable(tableOf(entry)).obstacleToIndex(placeOf(entry));
        }
        if (entry.name().equals(Schema.CHANGES_TABLE)) {
            return "SQLite has no change feed";
        }
        Definition.CreateView view = source.schema().view(entry.tableName());
        if (SqlParser.usesAnalyticSyntax(sql) || (view != null && SqlParser.usesAnalyticSyntax(view.sql()))) {
            return "SQLite has no analytic syntax";
        }
        return SqlText.readsHistory(sql) || (view != null && SqlText.readsHistory(view.sql()))
                ? "SQLite has no FOR SYSTEM_TIME"
                : null;
    }

    /** A definition without the clauses that SQLite does not have. */
    private String plainSql(CatalogEntry entry, String sql) {
        Definition definition = source.schema().definition(entry);
        if (!(definition instanceof Definition.CreateTable)) {
            return definition instanceof Definition.CreateIndex ? SqlText.asPlainIndex(sql) : sql;
        }
        PortableTable portable = portable(tableOf(entry));
        leftOut.addAll(portable.changes());
        return portable.exported().definition().sql();
    }

    private PortableTable portable(Table table) {
        return portables.computeIfAbsent(
                table, key -> LargeStack.ifRequired(() -> new PortableTable(table, compilation.catalog())));
    }

    private Table tableOf(CatalogEntry entry) {
        return source.schema().requiredTable(entry.tableName());
    }

    /** The place of an index among those of its table. */
    private int placeOf(CatalogEntry index) {
        return Lists.map(tableOf(index).indexes(), each -> Ascii.lower(each.name()))
                .indexOf(Ascii.lower(index.name()));
    }

    /** Returns the new root page, or 0 for an entry that has no tree. */
    private int copyTree(CatalogEntry entry) {
        if (entry.type() != Definition.ObjectType.INDEX && !entry.isStoredTable()) {
            return 0;
        }
        Table table = tableOf(entry);
        if (entry.type() == Definition.ObjectType.TABLE) {
            return table.withoutRowid() ? copyInKeyOrder(table) : copyInRowidOrder(table);
        }
        if (entry.sql() == null) {
            List<Index> keys = portable(table).exported().indexes();
            return buildIndex(table, keys.get(Lists.map(keys, Index::name).indexOf(entry.name())), null);
        }
        IndexWriter expressions = rulesOf(table).indexWriters().get(placeOf(entry));
        return buildIndex(table, expressions.index(), expressions);
    }

    private int copyInRowidOrder(Table table) {
        TreeWriter tree = target.newTree(false);
        forEachRecord(table, (row, fields) -> tree.addRow(row[table.rowidPosition()].asLong(), fields));
        return tree.finish();
    }

    private int copyInKeyOrder(Table table) {
        List<Index.Term> terms = SqliteLayout.key(portable(table).exported());
        Sorter sorter = newSorter();
        forEachRecord(table, (row, fields) -> {
            key.clear();
            terms.forEach(term -> key.add(row[term.column()], term.collation(), term.descending()));
            sorter.add(afterKey(fields));
        });
        return writeSorted(sorter);
    }

    private void forEachRecord(Table table, BiConsumer<Value[], Value[]> action) {
        PortableTable portable = portable(table);
        int[] columns = SqliteLayout.fields(portable.exported());
        Value[] fields = new Value[columns.length];
        RowRules rules = rulesOf(table);
        Value[] row = rules.newRow();
        for (TableReader reader = new TableReader(source.pages(), table); reader.next(row); ) {
            tick();
            rules.addVirtualColumns(row, portable.needed());
            Arrays.setAll(fields, field -> columns[field] == table.rowidAlias() ? Value.NULL : row[columns[field]]);
            action.accept(row, fields);
            progress.accept(++rows);
        }
    }

    private RowRules rulesOf(Table table) {
        return LargeStack.ifRequired(() -> compilation.rulesOf(table));
    }

    /** A constraint has no {@code expressions}: all its terms are columns, and it covers every row. */
    private int buildIndex(Table table, Index index, @Nullable IndexWriter expressions) {
        RowRules rules = rulesOf(table);
        BitSet needed = portable(table).needed();
        List<Index.Term> terms = Lists.concat(
                index.terms(), SqliteLayout.keySuffix(portable(table).exported(), index));
        Sorter sorter = newSorter();
        Value[] row = rules.newRow();
        for (TableReader reader = new TableReader(source.pages(), table); reader.next(row); ) {
            tick();
            rules.addVirtualColumns(row, needed);
            if (expressions == null || expressions.covers(row)) {
                sorter.add(entryOf(row, table, expressions, terms));
            }
        }
        return writeSorted(sorter);
    }

    /** A row's entry as it is sorted. */
    private Value[] entryOf(Value[] row, Table table, @Nullable IndexWriter expressions, List<Index.Term> terms) {
        Value[] fields = new Value[terms.size() + (table.withoutRowid() ? 0 : 1)];
        key.clear();
        for (int i = 0; i < terms.size(); i++) {
            Index.Term term = terms.get(i);
            fields[i] = term.column() == Index.Term.EXPRESSION
                    ? requireNonNull(expressions).termOf(i, row)
                    : row[term.column()];
            key.add(fields[i], term.collation(), term.descending());
        }
        if (!table.withoutRowid()) {
            fields[terms.size()] = row[table.rowidPosition()];
            key.addInteger(row[table.rowidPosition()].asLong());
        }
        return afterKey(fields);
    }

    /** The key to sort by, and then the fields of SQLite's record. As values, the large ones pass through the sorter unread. */
    private Value[] afterKey(Value[] fields) {
        Value[] entry = new Value[1 + fields.length];
        entry[0] = Value.of(key.toArray());
        System.arraycopy(fields, 0, entry, 1, fields.length);
        return entry;
    }

    private Sorter newSorter() {
        return compilation.execution().newSorter(List.of(SortKey.ascending(Scalar.Constant.NULL, Collation.BINARY)));
    }

    private int writeSorted(Sorter sorter) {
        TreeWriter tree = target.newTree(true);
        sorter.sort();
        for (Value[] entry = sorter.next(); entry != null; entry = sorter.next()) {
            tick();
            tree.addEntry(Arrays.copyOfRange(entry, 1, entry.length));
        }
        sorter.clear();
        return tree.finish();
    }

    private void tick() {
        compilation.execution().watchdog().tick();
    }
}
