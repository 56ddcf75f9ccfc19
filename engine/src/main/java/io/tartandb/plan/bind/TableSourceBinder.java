package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Table;
import io.tartandb.function.source.TableSource;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.value.SqlAction;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Binds a table-valued function or a virtual table in a FROM clause. */
final class TableSourceBinder {
    private final Context context;
    private final Scope scope;
    private final String label;

    /** {@code scope} is what the arguments can name. */
    TableSourceBinder(Context context, Scope scope, String label) {
        this.context = context;
        this.scope = scope;
        this.label = label;
    }

    /** The columns of a virtual table, and then its parameters. */
    static Table shapeOf(Definition.CreateVirtualTable definition, VirtualTable table) {
        List<Column> columns = new ArrayList<>();
        for (TableSource.Column column : allColumns(table)) {
            String type = table.declaredType(columns.size());
            columns.add(Column.ofView(column.name(), type, Affinity.ofType(type), Collation.BINARY.name()));
        }
        return Table.ofVirtual(definition, columns);
    }

    private static List<TableSource.Column> allColumns(TableSource source) {
        return Lists.concat(source.columns(), Lists.map(source.parameters(), TableSource.Column::of));
    }

    Relation bind(TableSource source, QualifiedName name, List<Expression> arguments) {
        context.permits(SqlAction.READ, name.name().text(), "", "main");
        Plan.SourceScan scan = scan(source, name, arguments);
        List<Field> fields = new ArrayList<>();
        for (Variable variable : scan.defines().subList(0, scan.defines().size() - 1)) {
            fields.add(Field.of(
                    "main",
                    label,
                    variable.toString(),
                    new Typed(variable, Affinity.BLOB, Collation.BINARY, false),
                    visibilityOf(source, fields.size()),
                    OutputColumn.Origin.COMPUTED));
        }
        Typed rowid = new Typed(scan.defines().get(fields.size()), Affinity.INTEGER, null, false);
        fields.add(Field.of("main", label, "rowid", rowid, Field.Visibility.ROWID, OutputColumn.Origin.COMPUTED));
        return new Relation(scan, fields);
    }

    /** The virtual table must exist. */
    Relation bind(Namespace home, QualifiedName name, List<Expression> arguments) {
        Definition.CreateVirtualTable definition =
                requireNonNull(home.schema().virtualTable(name.name().text()));
        VirtualTable table = context.catalog().connect(home, definition);
        Table shape = shapeOf(definition, table);
        context.note(mentions -> mentions.noteTable(name.name(), shape));
        Plan.SourceScan scan = scan(table, name, arguments);
        context.variables().noteVirtualScan(scan);
        SchemaBinder binder = new SchemaBinder(context.inTable(home), shape);
        List<Typed> values = binder.values(scan.defines());
        if (table.rowidAlias() >= 0) {
            values.set(table.rowidAlias(), values.get(shape.rowidPosition()));
        }
        List<Field> fields = new ArrayList<>();
        for (Field field : binder.fields(home.name(), label, values)) {
            Field shown = field.isRowid() ? field : field.with(visibilityOf(table, fields.size()));
            fields.add(name.name().is(label) ? shown : shown.aliased());
        }
        return new Relation(scan, fields);
    }

    private static Field.Visibility visibilityOf(TableSource source, int position) {
        return position < source.columns().size() ? Field.Visibility.NORMAL : Field.Visibility.HIDDEN;
    }

    private Plan.SourceScan scan(TableSource source, QualifiedName name, List<Expression> arguments) {
        if (context.isUntrusted() && !source.isInnocuous()) {
            throw Errors.invalid("unsafe use of virtual table \"" + name.name() + "\"");
        }
        if (arguments.size() > source.parameters().size()) {
            throw Errors.invalid("too many arguments on " + name + "() - max "
                    + source.parameters().size());
        }
        Map<Integer, Scalar> bound = new TreeMap<>();
        for (Expression argument : arguments) {
            bound.put(bound.size(), scope.bind(argument).scalar());
        }
        return new Plan.SourceScan(source, label, bound, List.of(), newRow(source, context.variables()));
    }

    /** A variable for each column, each parameter and the rowid. */
    static List<Variable> newRow(TableSource source, Variables variables) {
        List<Variable> row = new ArrayList<>();
        for (TableSource.Column column : allColumns(source)) {
            row.add(
                    column.mayBeJson()
                            ? variables.createResult(column.name(), true)
                            : variables.create(column.name(), column.stored()));
        }
        row.add(variables.create("rowid", Affinity.INTEGER));
        return row;
    }
}
