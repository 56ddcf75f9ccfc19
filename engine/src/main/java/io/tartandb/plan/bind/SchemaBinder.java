package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Refusal;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.TableRules;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Expressions;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Binds a table's columns, and the expressions that its definition holds. One that this connection cannot bind becomes
 * a {@link Refusal}, and so fails only the statements that need its value.
 */
final class SchemaBinder {
    static final String CHECKS = "CHECK constraints";

    private final Context context;
    private final Table table;
    private final List<Refusal> refusals = new ArrayList<>(0);

    SchemaBinder(Context context, Table table) {
        this.context = context;
        this.table = table;
    }

    /** Variables for a stored row. An INTEGER PRIMARY KEY and the rowid are one variable. */
    List<Variable> newRow() {
        List<Variable> row = newLooseRow(true);
        if (table.rowidAlias() >= 0) {
            row.set(table.rowidPosition(), row.get(table.rowidAlias()));
        }
        return row;
    }

    /** A variable for each position of a row. {@code stored} says whether the values will have their columns' affinities. */
    List<Variable> newLooseRow(boolean stored) {
        Variables variables = context.variables();
        int columns = table.rowidPosition();
        List<Variable> row = new ArrayList<>(columns + 1);
        for (int position = 0; position < columns; position++) {
            Column column = table.column(position);
            row.add(variables.create(column.name(), stored ? column.affinity() : Affinity.NONE));
        }
        row.add(variables.create("rowid", Affinity.INTEGER));
        return row;
    }

    /** The values of a row in which every variable is set. */
    List<Typed> values(List<Variable> row) {
        List<Typed> values = new ArrayList<>(row.size());
        for (int position = 0, columns = table.rowidPosition(); position < columns; position++) {
            Column column = table.column(position);
            Collation collation = position == table.rowidAlias() ? null : context.collation(column.collation());
            values.add(new Typed(row.get(position), column.affinity(), collation, false));
        }
        values.add(new Typed(row.get(table.rowidPosition()), Affinity.INTEGER, null, false));
        return values;
    }

    /** The values of a row as it is read from the table, where virtual columns are expressions over the others. */
    List<Typed> withVirtualColumns(List<Variable> row) {
        List<Typed> values = values(row);
        for (int position : generationOrder()) {
            if (table.column(position).isVirtual()) {
                values.set(
                        position, values.get(position).withScalar(Scalars.outsideSchema(generated(position, values))));
                context.depth().reach(Usage.of(values.get(position).scalar()).height());
            }
        }
        return values;
    }

    List<Field> fields(String schema, String label, List<Typed> values) {
        List<Field> fields = new ArrayList<>(values.size());
        List<String> qualifiers = List.of(label);
        for (int position = 0, columns = table.rowidPosition(); position < columns; position++) {
            Column column = table.column(position);
            boolean counts = position == table.rowidAlias() && table.autoincrement();
            OutputColumn.Origin origin = new OutputColumn.Origin(
                    column.declaredType(), table.name(), column.name(), column.notNull() != null, counts);
            Typed value = values.get(position);
            fields.add(
                    new Field(schema, qualifiers, column.name(), value, value, Field.Visibility.NORMAL, origin, null));
        }
        if (table.rowidAlias() >= 0) {
            fields.add(fields.get(table.rowidAlias()).with(Field.Visibility.ROWID));
        } else if (!table.withoutRowid() && !table.isView()) {
            fields.add(Field.of(
                    schema,
                    label,
                    "rowid",
                    values.get(table.rowidPosition()),
                    Field.Visibility.ROWID,
                    new OutputColumn.Origin("INTEGER", table.name(), "rowid", false, false)));
        }
        return context.isForNamesOnly() ? Lists.map(fields, field -> field.ownedBy(table)) : fields;
    }

    /** An index in the form that the expressions of a query can be found equal to. */
    Plan.BoundIndex indexForQuery(Index index, List<Typed> values) {
        Plan.BoundIndex bound = index(index, values);
        return new Plan.BoundIndex(
                bound.index(), Scalars.outsideSchema(bound.terms()), Scalars.outsideSchema(bound.conditions()));
    }

    private Plan.BoundIndex index(Index index, List<Typed> values) {
        List<Scalar> terms = new ArrayList<>(index.terms().size());
        for (Index.Term term : index.terms()) {
            terms.add(
                    term.column() == Index.Term.EXPRESSION
                            ? indexed(term.expression(), values)
                            : values.get(term.column()).scalar());
        }
        Expression where = index.where();
        return new Plan.BoundIndex(
                withOwnCollations(index),
                terms,
                where == null ? List.of() : Scalars.conjuncts(condition(where, "partial index WHERE clauses", values)));
    }

    /** The index with this connection's collations. One that it lacks, or has given another meaning, is unknown. */
    private Index withOwnCollations(Index index) {
        boolean allCore = true;
        for (Index.Term term : index.terms()) {
            allCore &= term.collation().isCore();
        }
        return allCore ? index : index.withTerms(Lists.map(index.terms(), this::withOwnCollation));
    }

    private Index.Term withOwnCollation(Index.Term term) {
        Collation stored = term.collation();
        Collation own = context.catalog().collation(stored.name());
        boolean replaced = stored.isKnown() && !own.equals(stored);
        return new Index.Term(
                term.column(), term.expression(), replaced ? Collation.unknown(stored.name()) : own, term.descending());
    }

    /** A term whose collation is unknown refuses to be computed, and so fails the writes that would change the index. */
    private Plan.BoundIndex indexForWriting(Index index, List<Typed> values) {
        Plan.BoundIndex bound = index(index, values);
        Collation unknown = bound.index().unknownCollation();
        if (unknown == null) {
            return bound;
        }
        Refusal refusal = new Refusal(
                ErrorCode.INVALID_STATEMENT,
                context.catalog().collation(unknown.name()).isKnown()
                        ? "an index takes the built-in collation " + unknown + ", which this connection has replaced"
                        : "no such collation sequence: " + unknown);
        refusals.add(refusal);
        return new Plan.BoundIndex(
                bound.index(), Lists.map(bound.terms(), term -> refusal.over(List.of(term))), bound.conditions());
    }

    private Scalar indexed(Expression term, List<Typed> values) {
        return orRefusal(
                term,
                values,
                () -> unqualified(term, "index expressions", values).scalar());
    }

    private Scalar condition(Expression condition, String use, List<Typed> values) {
        return orRefusal(
                condition, values, () -> scope(use, values).bind(condition).scalar());
    }

    private Scalar orRefusal(Expression expression, List<Typed> values, Supplier<Scalar> binding) {
        try {
            return binding.get();
        } catch (TartanException e) {
            if (context.isForNamesOnly()) {
                throw e;
            }
            Refusal refusal = new Refusal(e);
            refusals.add(refusal);
            return refusal.over(
                    Lists.map(inputsOf(expression), input -> values.get(input).scalar()));
        }
    }

    /** The positions of the columns that an expression names. */
    private List<Integer> inputsOf(Expression expression) {
        List<Integer> inputs = new ArrayList<>();
        Expressions.any(expression, part -> {
            int input = part instanceof Expression.Column name
                    ? table.columnPosition(name.name().text())
                    : -1;
            if (input >= 0) {
                inputs.add(input);
            }
            return false;
        });
        return inputs;
    }

    /** All that this connection cannot compute or compare by. As in SQLite, a default is judged only when it is used. */
    List<Refusal> faults() {
        rules();
        for (Column column : table.columns()) {
            try {
                context.collation(column.collation()).requireKnown();
            } catch (TartanException e) {
                refusals.add(new Refusal(e));
            }
        }
        return refusals;
    }

    /** Binds everything, over a row that takes the first slots of a frame of its own. */
    TableRules rules() {
        List<Typed> values = values(newLooseRow(true));
        List<Scalar> defaults = Lists.map(
                table.columns(), column -> column.defaultValue() == null ? Scalar.Constant.NULL : defaultOf(column));
        List<TableRules.Generated> generated = Lists.map(
                generationOrder(), position -> new TableRules.Generated(position, generated(position, values)));
        List<TableRules.Check> checks = Lists.map(
                table.checks(),
                check -> new TableRules.Check(
                        check.name() == null ? check.text() : check.name().text(),
                        condition(check.condition(), CHECKS, values)));
        List<Plan.BoundIndex> indexes = Lists.map(table.indexes(), index -> indexForWriting(index, values));
        return new TableRules(context.variables().count(), defaults, generated, checks, indexes);
    }

    /** Binds the text of CREATE TABLE, to note the names in it. */
    void bindDefinition() {
        List<Typed> values = values(newRow());
        generationOrder().forEach(position -> generated(position, values));
        table.checks().forEach(check -> scope(CHECKS, values).bind(check.condition()));
        context.note(mentions -> mentions.noteDeclarations(table));
    }

    private Scalar defaultOf(Column column) {
        Expression value = requireNonNull(column.defaultValue()).value();
        if (Expressions.any(
                value,
                part -> Expressions.query(part) != null
                        || part instanceof Expression.Parameter
                        || (part instanceof Expression.Column word
                                && !(Constants.valueOfWord(word) instanceof IntegerValue)))) {
            throw Errors.invalid("default value of column [" + column.name() + "] is not constant");
        }
        try {
            return Scope.empty(context).bind(value).scalar();
        } catch (TartanException e) {
            return new Refusal(e).over(List.of());
        }
    }

    private Scalar generated(int position, List<Typed> values) {
        Column column = table.column(position);
        Expression value = requireNonNull(column.generated()).value();
        return orRefusal(
                value,
                values,
                () -> Scalars.coerce(
                        unqualified(value, "generated columns", values).scalar(), column.affinity()));
    }

    /** Binds an expression that may name neither the table nor the rowid. */
    private Typed unqualified(Expression expression, String use, List<Typed> values) {
        if (Expressions.any(expression, part -> part instanceof Expression.Column column && column.table() != null)) {
            throw Errors.invalid("the \".\" operator prohibited in " + use);
        }
        return new Scope(
                        context.inSchema(use),
                        null,
                        fields("", table.name(), values).subList(0, table.rowidPosition()))
                .bind(expression);
    }

    /** A schema name before the table's is ignored, because the database can be attached under any. */
    private Scope scope(String use, List<Typed> values) {
        return new Scope(context.inSchema(use), null, fields(Field.ANY_SCHEMA, table.name(), values));
    }

    private List<Integer> generationOrder() {
        List<Integer> order = new ArrayList<>(0);
        for (int position = 0; position < table.rowidPosition(); position++) {
            if (table.column(position).generated() != null) {
                addAfterItsInputs(position, order, new HashSet<>());
            }
        }
        return order;
    }

    private void addAfterItsInputs(int position, List<Integer> order, Set<Integer> visiting) {
        Column column = table.column(position);
        if (column.generated() == null || order.contains(position)) {
            return;
        }
        if (!visiting.add(position)) {
            throw Errors.invalid("generated column loop on \"" + column.name() + "\"");
        }
        for (int input : inputsOf(column.generated().value())) {
            addAfterItsInputs(input, order, visiting);
        }
        order.add(position);
    }
}
