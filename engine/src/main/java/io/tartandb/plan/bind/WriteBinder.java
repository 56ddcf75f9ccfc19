package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Write;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Binds one INSERT, UPDATE or DELETE. */
final class WriteBinder {
    private final Write write;
    private final Context context;
    private final @Nullable Scope outer;
    private final Namespace namespace;
    private final Table table;
    private final @Nullable VirtualTable virtual;
    private final SchemaBinder schema;
    private final String label;

    WriteBinder(Write write, Context context) {
        this.write = write;
        this.context = context.with(write.with());
        this.outer = context.triggerRows();
        QualifiedName name = context.qualify(write.target().name());
        Namespace found = context.catalog().searchRelation(name);
        if (found == null) {
            boolean catalog = Schema.isCatalogName(name.name().text())
                    || Schema.isTempCatalogName(name.name().text());
            throw catalog ? Errors.invalid("table " + name.name() + " may not be modified") : Errors.noSuchTable(name);
        }
        if (name.name().is(Schema.CHANGES_TABLE)) {
            throw Errors.invalid("table " + name.name() + " may not be modified; DELETE CHANGES BEFORE n trims it");
        }
        this.namespace = found;
        this.table = new Binder(context).shapeOf(found, name.name().text());
        Definition.CreateVirtualTable definition = found.schema().virtualTable(table.name());
        this.virtual = definition == null ? null : context.catalog().connect(found, definition);
        this.schema = new SchemaBinder(this.context.inTable(found), table);
        context.note(mentions -> mentions.noteTable(name.name(), table));
        this.label = SourceBinder.labelOf(name, write.target().alias());
    }

    /** {@code imposed} is the OR clause of the statement that fired this one, which overrides its own. */
    StatementPlan bind(@Nullable ConflictAction imposed) {
        if (write instanceof Write.Insert insert) {
            context.permits(SqlAction.INSERT, table.name(), null, namespace.name());
            return insert(insert, target(imposed != null ? imposed : insert.onConflict()));
        }
        if (write instanceof Write.Update update) {
            return update(update, target(imposed != null ? imposed : update.onConflict()));
        }
        Write.Delete delete = (Write.Delete) write;
        context.permits(SqlAction.DELETE, table.name(), null, namespace.name());
        Relation rows = targetRows();
        Scope scope = new Scope(context, outer, rows.fields());
        Plan source =
                ordered(Plan.Filter.of(rows.plan(), scope.bindConditions(delete.where())), delete.orderBy(), scope);
        return new StatementPlan.Delete(
                target(null),
                QueryBinder.limit(source, delete.limit(), delete.offset(), context),
                rows.plan().defines());
    }

    private StatementPlan.Target target(@Nullable ConflictAction onConflict) {
        if (write.returning().isEmpty()) {
            return new StatementPlan.Target(namespace, table, virtual, onConflict, List.of(), List.of());
        }
        List<Variable> row = schema.newLooseRow(!table.isView() && virtual == null);
        List<Field> fields = new ArrayList<>(schema.fields(namespace.name(), table.name(), schema.values(row)));
        for (int i = virtual == null ? row.size() : virtual.columns().size(); i < table.rowidPosition(); i++) {
            fields.set(i, fields.get(i).with(Field.Visibility.HIDDEN));
        }
        Scope scope = new Scope(context, outer, fields);
        List<OutputColumn> columns = new ArrayList<>();
        for (Query.ResultColumn column : write.returning()) {
            if (column instanceof Query.Star star && star.table() != null) {
                throw Errors.invalid("RETURNING may not use \"TABLE.*\" wildcards");
            }
            SelectBinder.outputsOf(column, scope).forEach(output -> {
                Typed value = output.value().withScalar(perRow(output.value().scalar(), row.get(0)));
                columns.add(output.with(value).toColumn());
            });
        }
        return new StatementPlan.Target(namespace, table, virtual, onConflict, row, columns);
    }

    /** Ties each subquery that reads the target to the returned row, so that as in SQLite it sees each change. */
    private Scalar perRow(Scalar returned, Variable column) {
        return new Rewriter() {
            @Override
            public Scalar scalar(Scalar scalar) {
                return scalar.map(this);
            }

            @Override
            public Plan plan(Plan plan) {
                boolean readsTarget = Usage.of(plan, List.of()).scans().stream()
                        .anyMatch(scan -> scan.table().equals(table));
                return readsTarget
                        ? Plan.Filter.of(
                                plan, List.of(new Scalar.Compare(Comparison.IS, column, column, Collation.BINARY)))
                        : plan;
            }
        }.scalar(returned);
    }

    /** The rows to update or delete from. The plan's own variables are the row. */
    private Relation targetRows() {
        if (virtual != null) {
            return new TableSourceBinder(context, Scope.empty(context), label)
                    .bind(namespace, write.target().name(), List.of());
        }
        SourceBinder sources = new SourceBinder(context, outer);
        if (!table.isView()) {
            return sources.table(namespace, table, write.target(), label);
        }
        BoundQuery view =
                sources.view(namespace, requireNonNull(namespace.schema().view(table.name())));
        List<Variable> row = schema.newLooseRow(false);
        Plan plan = new Plan.Project(view.plan(), Lists.concat(view.scalars(), List.of(Scalar.Constant.NULL)), row);
        return new Relation(plan, schema.fields(namespace.name(), label, schema.values(row)));
    }

    private static Plan ordered(Plan input, List<OrderTerm> orderBy, Scope scope) {
        return orderBy.isEmpty()
                ? input
                : new Plan.Sort(
                        input,
                        Lists.map(orderBy, term -> scope.bind(term.expression()).sortKey(term)));
    }

    private StatementPlan update(Write.Update update, StatementPlan.Target target) {
        Relation rows = targetRows();
        FromBinder from = new FromBinder(context, outer, List.of());
        Relation joined = rows;
        List<Scalar> conditions = new ArrayList<>();
        if (update.from() != null) {
            if (update.from() instanceof From.Named other
                    && other.name().name().is(table.name())
                    && Ascii.equalsIgnoreCase(label, SourceBinder.labelOf(other.name(), other.alias()))) {
                throw Errors.invalid("target object/alias may not appear in FROM clause: " + label);
            }
            Relation others = from.bind(update.from(), update.from() instanceof From.Call ? rows.fields() : List.of());
            Scope.requireDistinct(others.fields());
            Scope sources = new Scope(context, outer, others.fields());
            from.postponedConditions().forEach(condition -> conditions.addAll(sources.bindConditions(condition)));
            joined = new Relation(
                    new Plan.Join(Plan.JoinKind.INNER, rows.plan(), others.plan(), List.of()),
                    Lists.concat(rows.fields(), others.fields()));
        }
        Scope scope = new Scope(context, outer, joined.fields());
        conditions.addAll(scope.bindConditions(update.where()));
        scope.allowsWindows = update.from() != null;
        StatementPlan.Assignments assignments = assignments(update.assignments(), scope);
        scope.allowsWindows = false;
        Plan matches = scope.withWindows(Plan.Filter.of(joined.plan(), conditions), UnaryOperator.identity());
        Plan source =
                QueryBinder.limit(ordered(matches, update.orderBy(), scope), update.limit(), update.offset(), context);
        return new StatementPlan.Update(target, source, rows.plan().defines(), assignments, update.from() != null);
    }

    /** A column that is assigned twice takes the last value. */
    private StatementPlan.Assignments assignments(List<Write.Assignment> written, Scope scope) {
        Map<Integer, Scalar> values = new TreeMap<>();
        for (Write.Assignment assignment : written) {
            List<Typed> parts = new ComparisonBinder(scope)
                    .parts(assignment.value(), assignment.columns().size());
            for (int i = 0; i < parts.size(); i++) {
                Name column = assignment.columns().get(i);
                values.put(positionOf(column), parts.get(i).scalar());
                if (context.isChecked()) {
                    int position = table.columnPosition(column.text());
                    String name =
                            position < 0 ? "ROWID" : table.column(position).name();
                    context.permits(SqlAction.UPDATE, table.name(), name, namespace.name());
                }
            }
        }
        return new StatementPlan.Assignments(List.copyOf(values.keySet()), List.copyOf(values.values()));
    }

    /** Where in the row a named column's value goes. That of an INTEGER PRIMARY KEY goes to the rowid. */
    private int positionOf(Name column) {
        if (context.mentions() != null) {
            context.mentions().noteColumn(column, table);
            return 0;
        }
        int position = table.columnPosition(column.text());
        if (position < 0 && (!Table.isRowidName(column.text()) || table.withoutRowid() || table.isView())) {
            throw new TartanException(
                    ErrorCode.NO_SUCH_COLUMN,
                    write instanceof Write.Insert
                            ? "table " + table + " has no column named " + column
                            : "no such column: " + column);
        }
        if (position >= 0 && table.column(position).generated() != null) {
            throw Errors.invalid("cannot write to generated column \"" + column + "\"");
        }
        return position < 0 || position == table.rowidAlias() ? table.rowidPosition() : position;
    }

    private StatementPlan insert(Write.Insert insert, StatementPlan.Target target) {
        BoundQuery source = insert.source() == null
                ? new BoundQuery(Plan.Values.ONE_ROW, List.of())
                : new QueryBinder(insert.source(), context, outer).bind();
        if ((source.plan() instanceof Plan.Aggregate || source.plan() instanceof Plan.Window)
                && requireNonNull(insert.source()).first() instanceof Query.Values) {
            throw Errors.invalid("misuse of aggregate or window function in VALUES");
        }
        List<Integer> positions = new ArrayList<>(Lists.map(insert.columns(), this::positionOf));
        int shown = virtual == null ? table.rowidPosition() : virtual.columns().size();
        for (int i = 0; insert.columns().isEmpty() && insert.source() != null && i < shown; i++) {
            if (table.column(i).generated() == null) {
                positions.add(i == table.rowidAlias() ? table.rowidPosition() : i);
            }
        }
        int supplied = context.isForNamesOnly() ? 0 : source.outputs().size();
        if (supplied != positions.size() && !context.isForNamesOnly()) {
            throw Errors.invalid(
                    insert.columns().isEmpty()
                            ? "table " + table + " has " + positions.size() + " columns but " + supplied
                                    + " values were supplied"
                            : supplied + " values for " + positions.size() + " columns");
        }
        if ((table.isView() || virtual != null) && !insert.upserts().isEmpty()) {
            throw Errors.invalid(
                    virtual == null
                            ? "cannot UPSERT a view"
                            : "UPSERT not implemented for virtual table \"" + table + "\"");
        }
        // A column that is listed twice takes its first value, but the rowid its last.
        Map<Integer, Scalar> values = new LinkedHashMap<>();
        for (int i = 0; i < supplied; i++) {
            values.merge(
                    positions.get(i),
                    source.outputs().get(i).value().scalar(),
                    positions.get(i) == table.rowidPosition() ? (first, last) -> last : (first, last) -> first);
        }
        return new StatementPlan.Insert(
                target,
                source.plan(),
                new StatementPlan.Assignments(List.copyOf(values.keySet()), List.copyOf(values.values())),
                Lists.map(insert.upserts(), this::upsert));
    }

    private StatementPlan.Upsert upsert(Write.Upsert upsert) {
        List<Variable> existing = schema.newRow();
        List<Variable> excluded = schema.newLooseRow(true);
        List<Typed> values = schema.values(existing);
        List<Field> fields = schema.fields(namespace.name(), label, values);
        String constraint =
                upsert.target().isEmpty() ? null : constraintOf(upsert, new Scope(context, outer, fields), values);
        // Unlike OLD and NEW, excluded has neither affinities nor collations.
        Scope around =
                new Scope(context, outer, Lists.map(Binder.pseudoTable(schema, "excluded", excluded), Field::plain));
        Scope scope = new Scope(context, around, fields);
        return new StatementPlan.Upsert(
                constraint,
                existing,
                excluded,
                assignments(upsert.assignments(), scope),
                upsert.where() == null ? null : scope.bind(upsert.where()).scalar());
    }

    private String constraintOf(Write.Upsert upsert, Scope scope, List<Typed> values) {
        List<Typed> terms = Lists.map(upsert.target(), term -> scope.bind(term.expression()));
        List<Scalar> conditions = scope.bindConditions(upsert.targetWhere());
        Scalar rowid = values.get(table.rowidPosition()).scalar();
        if (context.isForNamesOnly()
                || (terms.size() == 1 && terms.get(0).scalar().equals(rowid))) {
            return StatementPlan.Upsert.ROWID;
        }
        for (Index index : table.indexes()) {
            Plan.BoundIndex bound = schema.indexForQuery(index, values);
            boolean matches = index.unique()
                    && terms.size() == index.terms().size()
                    && (bound.conditions().isEmpty() || bound.conditions().equals(conditions));
            for (int i = 0; matches && i < terms.size(); i++) {
                Scalar value = bound.terms().get(i);
                Collation collation = bound.index().terms().get(i).collation();
                matches = terms.stream()
                        .anyMatch(term -> term.scalar().equals(value)
                                && (!term.explicit() || collation.equals(term.collation())));
            }
            if (matches) {
                return index.name();
            }
        }
        throw Errors.invalid("ON CONFLICT clause does not match any PRIMARY KEY or UNIQUE constraint");
    }
}
