package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Reference;
import io.tartandb.catalog.Table;
import io.tartandb.io.LargeStack;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.KeyMatch;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Refusal;
import io.tartandb.plan.Routine;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.StatementPlan;
import io.tartandb.plan.TableRules;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.plan.Variables;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.Write;
import io.tartandb.value.SqlAction;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Binds statements, taking the variables for all of them from one frame. A deep one calls for a {@link LargeStack}. */
public final class Binder {
    private final Context context;

    public Binder(Catalog catalog, Variables variables) {
        this(Context.of(catalog, variables));
    }

    Binder(Context context) {
        this.context = context;
    }

    /** Whether what has been bound is so deep that even running it needs a {@link LargeStack}. */
    public boolean isTall() {
        return context.depth().isTall();
    }

    /** Binds a {@link Query} or a {@link Write}. */
    public StatementPlan statement(Command command) {
        StatementPlan plan = statement(command, context, null);
        if (context.isChecked()) {
            checkBareScans(plan);
        }
        return plan;
    }

    /** A table tells the number of its rows even to a query that names none of its columns. */
    private void checkBareScans(StatementPlan plan) {
        for (Plan.Scan scan :
                Usage.of(plan.source(), OutputColumn.values(plan.columns())).scans()) {
            boolean isTarget = plan instanceof StatementPlan.Change change
                    && change.target().table().equals(scan.table());
            if (!isTarget && !context.variables().hasRead(scan.table().name())) {
                String database =
                        context.catalog().namespaces().get(scan.namespace()).name();
                context.permits(SqlAction.READ, scan.table().name(), "", database);
            }
        }
    }

    private static StatementPlan statement(Command command, Context context, @Nullable ConflictAction imposed) {
        if (command instanceof Write write) {
            return new WriteBinder(write, context).bind(imposed);
        }
        BoundQuery query = new QueryBinder((Query) command, context, context.triggerRows()).bind();
        return new StatementPlan.Select(query.plan(), Lists.map(query.outputs(), BoundQuery.Output::toColumn));
    }

    /** Binds a query whose columns are to become those of a table, and so need distinct names. */
    public StatementPlan.Select tableQuery(Query query) {
        BoundQuery bound = new QueryBinder(query, context, null).bind().named("", List.of());
        return new StatementPlan.Select(bound.plan(), Lists.map(bound.outputs(), BoundQuery.Output::toColumn));
    }

    /**
     * Binds a trigger on a table or view.
     *
     * @param imposed the OR clause of the statement that fires it
     */
    public Routine trigger(Catalog.Trigger trigger, Table table, @Nullable ConflictAction imposed) {
        Definition.CreateTrigger definition = trigger.definition();
        SchemaBinder schema = new SchemaBinder(context, table);
        List<Variable> oldRow = schema.newLooseRow(false);
        List<Variable> newRow = schema.newLooseRow(false);
        List<Field> fields = new ArrayList<>();
        if (definition.event() != Definition.Event.INSERT) {
            fields.addAll(pseudoTable(schema, "old", oldRow));
        }
        if (definition.event() != Definition.Event.DELETE) {
            fields.addAll(pseudoTable(schema, "new", newRow));
        }
        Context inner = context.inTrigger(trigger.namespace(), new Scope(context, null, fields));
        Scalar condition = definition.when() == null
                ? null
                : new Scope(inner, inner.triggerRows(), List.of())
                        .bind(definition.when())
                        .scalar();
        return new Routine(
                oldRow, newRow, condition, Lists.map(definition.steps(), step -> statement(step, inner, imposed)));
    }

    /** The fields of OLD, NEW or excluded. As in SQLite, only their rowid has an affinity. */
    static List<Field> pseudoTable(SchemaBinder schema, String name, List<Variable> row) {
        return Lists.map(schema.fields("", name, schema.values(row)), field -> {
            Typed value = field.value().collation() == null
                    ? field.value()
                    : field.value().withAffinity(Affinity.NONE);
            return field.aliased()
                    .with(value, value)
                    .with(field.isRowid() ? Field.Visibility.QUALIFIED_ROWID : Field.Visibility.QUALIFIED);
        });
    }

    /** The table of a name, or the columns of the virtual table or view of that name. One of them must exist. */
    public Table shapeOf(Namespace namespace, String name) {
        Table table = namespace.schema().table(name);
        if (table != null) {
            return table;
        }
        Definition.CreateVirtualTable virtual = namespace.schema().virtualTable(name);
        if (virtual != null) {
            return TableSourceBinder.shapeOf(virtual, context.catalog().connect(namespace, virtual));
        }
        Definition.CreateView view = requireNonNull(namespace.schema().view(name));
        return Table.ofView(
                view.name().name().text(),
                Lists.map(
                        new SourceBinder(context, null).view(namespace, view).outputs(),
                        output -> Column.ofView(
                                output.name(),
                                output.typeInView(),
                                output.value().affinity(),
                                output.value().collationOrBinary().name())));
    }

    /** Binds the search for the parent that a child's key refers to. As in SQLite, the parent's columns rule the comparison. */
    public KeyMatch parentsOf(Namespace namespace, Reference reference) {
        return match(
                namespace,
                reference.parent(),
                reference.parentColumns(),
                (position, key, column) -> column.compare(Comparison.EQUAL, Typed.plain(key)));
    }

    /** Binds the search for the children that refer to a parent's key. */
    public KeyMatch childrenOf(Namespace namespace, Reference reference) {
        return match(namespace, reference.child(), reference.childColumns(), (position, key, column) -> {
            Column parent = reference.parent().column(reference.parentColumns().get(position));
            Collation collation =
                    reference.parent().rowidAlias() == reference.parentColumns().get(position)
                            ? null
                            : context.catalog().collation(parent.collation());
            return new Typed(key, parent.affinity(), collation, false).compare(Comparison.EQUAL, column);
        });
    }

    private interface KeyComparison {
        Scalar of(int position, Variable key, Typed column);
    }

    private KeyMatch match(Namespace namespace, Table table, List<Integer> columns, KeyComparison comparison) {
        From.Named name = new From.Named(new QualifiedName(null, Name.of(table.name())), null, null, false);
        Relation rows = new SourceBinder(context, null).table(namespace, table, name, table.name());
        List<Variable> key = Lists.map(columns, column -> context.variables().create("key"));
        List<Scalar> conditions = IntStream.range(0, key.size())
                .mapToObj(i -> comparison.of(
                        i, key.get(i), rows.fields().get(columns.get(i)).value()))
                .toList();
        return new KeyMatch(key, new Plan.Filter(rows.plan(), conditions), ((Plan.Scan) rows.plan()).rowid());
    }

    /** Binds the expressions in a table's definition and its indexes. */
    public static TableRules rulesOf(Catalog catalog, Table table) {
        Namespace temp = catalog.namespaces().get(Namespace.TEMP);
        boolean temporary = table.equals(temp.schema().table(table.name()));
        return schemaBinder(catalog, temporary ? temp : catalog.namespaces().get(Namespace.MAIN), table)
                .rules();
    }

    /**
     * Fails if a table's new definition has anything that this connection cannot compute or compare by.
     *
     * @param before the definition that it replaces, whose faults may stay
     */
    public static void checkDefinition(Catalog catalog, Namespace home, @Nullable Table before, Table after) {
        List<Refusal> faults = schemaBinder(catalog, home, after).faults();
        if (before != null && !faults.isEmpty()) {
            schemaBinder(catalog, home, before).faults().forEach(faults::remove);
        }
        if (!faults.isEmpty()) {
            throw faults.get(0).error();
        }
    }

    private static SchemaBinder schemaBinder(Catalog catalog, Namespace home, Table table) {
        return new SchemaBinder(Context.of(catalog, new Variables()).inTable(home), table);
    }
}
