package io.tartandb.session.command;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TableBuilder;
import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.write.Compilation;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Variables;
import io.tartandb.plan.bind.Binder;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.TableWriter;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TreeKind;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.util.List;
import java.util.StringJoiner;

/** CREATE TABLE, with its columns listed or taken from a query. */
public final class CreateTable {
    private static final String SEQUENCE_SQL = "CREATE TABLE " + Schema.SEQUENCE_TABLE + "(name,seq)";

    /** From this length of its names, SQLite writes a definition with a column to a line. */
    private static final int LONG_DEFINITION = 50;

    private final CommandContext context;

    CreateTable(CommandContext context) {
        this.context = context;
    }

    void run(Definition.CreateTable definition) {
        Namespace home = NewNames.homeOf(definition.name(), definition.temporary(), context.catalog());
        if (NewNames.isFree(home, definition.name().name(), Definition.ObjectType.TABLE, definition.ifNotExists())) {
            create(home, definition);
        }
    }

    /** Makes a table from its text, whatever its name. */
    Table create(Namespace home, String sql) {
        return create(home, (Definition.CreateTable)
                requireNonNull(SqlParser.parse(sql)).command());
    }

    private Table create(Namespace home, Definition.CreateTable definition) {
        Table table = TableBuilder.build(definition);
        Binder.checkDefinition(context.catalog(), home, null, table);
        refuseUnversionedKey(table);
        Transaction transaction = context.write(home);
        CatalogTable catalog = new CatalogTable(transaction);
        catalog.add(CatalogEntry.of(Definition.ObjectType.TABLE, table.name(), table.name(), definition.sql()));
        CatalogEntry.ofConstraints(table).forEach(catalog::add);
        if (table.isVersioned()) {
            new HistoryIndexing(context, home, table.name()).update();
        }
        if (table.hasChangeFeed()) {
            ensureChangesTable(context, home);
        }
        if (table.autoincrement() && home.schema().table(Schema.SEQUENCE_TABLE) == null) {
            create(home, SEQUENCE_SQL);
        }
        return requireNonNull(transaction.schema().table(table.name()));
    }

    private static void refuseUnversionedKey(Table table) {
        for (int i = 0; table.isVersioned() && i < table.columns().size(); i++) {
            if (table.column(i).primaryKeyPosition() > 0
                    && table.definition().columns().get(i).isUnversioned()) {
                throw Errors.invalid(
                        "a column of the PRIMARY KEY cannot be WITHOUT SYSTEM VERSIONING: " + table.nameAt(i));
            }
        }
    }

    /** One that format 1 made gets its side tree. */
    public static void ensureChangesTable(CommandContext context, Namespace home) {
        CatalogEntry entry = home.schema().entry(Schema.CHANGES_TABLE);
        CatalogTable catalog = new CatalogTable(context.write(home));
        if (entry == null) {
            catalog.add(ChangeFeed.CATALOG_ENTRY);
        } else if (entry.sideRootPage() == 0) {
            catalog.replace(entry.withSide(catalog.createTree(TreeKind.INDEX), entry.horizonMicros()));
        }
    }

    /** The query is compiled first, so that the new table hides nothing from it. */
    void run(Definition.CreateTableAs definition) {
        Namespace home = NewNames.homeOf(definition.name(), definition.temporary(), context.catalog());
        if (!NewNames.isFree(home, definition.name().name(), Definition.ObjectType.TABLE, definition.ifNotExists())) {
            return;
        }
        Transaction transaction = context.write(home);
        Compilation compilation = context.newCompilation();
        PlanCompiler compiler = compilation.newCompiler();
        Variables variables = new Variables();
        variables.setParameters(compilation.execution()::parameter);
        StatementPlan.Select query = new Binder(compilation.catalog(), variables).tableQuery(definition.query());
        List<Scalar> results = compilation.optimizer().scalars(OutputColumn.values(query.columns()));
        Operator rows = compiler.operator(compilation.optimizer().plan(query.source(), results), results);
        Evaluator[] values = compiler.evaluators(results);

        Table table = create(home, sqlOf(definition.name().name().text(), query.columns()));
        TableWriter writer = TableWriter.ofTreeAlone(table);
        writer.open(transaction, context.options().settings().compression());
        Value[] frame = new Value[variables.count()];
        Value[] row = new Value[values.length + 1];
        rows.open(frame);
        for (long rowid = 1; rows.next(frame); rowid++) {
            for (int i = 0; i < values.length; i++) {
                row[i] = table.column(i).affinity().apply(values[i].evaluate(frame));
            }
            row[values.length] = Value.of(rowid);
            writer.insert(row);
        }
        if (!variables.files().isEmpty()) {
            context.addNotes(variables.notes());
        }
    }

    private static String sqlOf(String name, List<OutputColumn> columns) {
        int length = quotedLength(name)
                + columns.stream()
                        .mapToInt(column -> quotedLength(column.name()) + 5)
                        .sum();
        StringJoiner text =
                length < LONG_DEFINITION ? new StringJoiner(",", "(", ")") : new StringJoiner(",\n  ", "(\n  ", "\n)");
        for (OutputColumn column : columns) {
            text.add(SqlText.quoteNameIfNeeded(column.name())
                    + switch (column.affinity()) {
                        case NONE, BLOB, UUID -> "";
                        case TEXT -> " TEXT";
                        case NUMERIC -> " NUM";
                        case INTEGER -> " INT";
                        case REAL -> " REAL";
                    });
        }
        return "CREATE TABLE " + SqlText.quoteNameIfNeeded(name) + text;
    }

    private static int quotedLength(String name) {
        return Utf8.length(SqlText.quoteName(name));
    }
}
