package io.tartandb.plan.bind;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.function.source.TableSource;
import io.tartandb.plan.Catalog;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Binds one item of a FROM clause: a table, view, common table, subquery, file or table-valued function. */
final class SourceBinder {
    private static final int CATALOG_NAME_COLUMN = 1;

    private final Context context;
    private final @Nullable Scope outer;

    SourceBinder(Context context, @Nullable Scope outer) {
        this.context = context;
        this.outer = outer;
    }

    Relation bind(From item, List<Field> before) {
        if (item instanceof From.Derived derived) {
            String alias = derived.alias() == null ? "" : derived.alias().text();
            return relationOf(
                    new QueryBinder(derived.query(), context, outer).bind().namedAsWritten(alias, List.of()),
                    "",
                    alias);
        }
        if (item instanceof From.Call call) {
            return function(call.name(), call.arguments(), labelOf(call.name(), call.alias()), before);
        }
        if (item instanceof From.Versions versions) {
            return versions(versions, before);
        }
        if (!(item instanceof From.Named named)) {
            return analytic(item);
        }
        String label = labelOf(named.name(), named.alias());
        for (CommonTable table : named.name().schema() == null ? context.commonTables() : List.<CommonTable>of()) {
            if (table.name().is(named.name().name().text())) {
                return relationOf(table.use(outer), "", withoutIndex(named, label));
            }
        }
        return stored(named, label);
    }

    private Relation analytic(From item) {
        if (item instanceof From.TableOrQuery either) {
            QualifiedName name = either.table().name();
            boolean exists = context.catalog().searchRelation(context.qualify(name)) != null
                    || context.catalog().tableSources().apply(name.name().text()) != null
                    || context.commonTables().stream()
                            .anyMatch(table -> table.name().is(name.name().text()));
            return bind(exists ? either.table() : new From.Derived(either.query(), either.alias()), List.of());
        }
        if (item instanceof From.CopiedFile file) {
            return new FileBinder(context).copied(file);
        }
        if (item instanceof From.Pivot pivot) {
            String alias = pivot.alias() == null ? "" : pivot.alias().text();
            return relationOf(
                    new PivotBinder(pivot, context, outer).bind().namedAsWritten(alias, List.of()), "", alias);
        }
        DescriptionBinder binder = new DescriptionBinder(context, outer);
        return relationOf(
                item instanceof From.Description description ? binder.bind(description) : binder.tableNames(), "", "");
    }

    private Relation versions(From.Versions from, List<Field> before) {
        context.variables().noteNamedSource();
        QualifiedName name = context.qualify(from.name());
        if (from.name().schema() == null
                && context.commonTables().stream()
                        .anyMatch(table -> table.name().is(name.name().text()))) {
            throw Errors.invalid(from.name() + " has no history: it is a common table");
        }
        Scope scope = new Scope(context, outer, before);
        Supplier<List<Scalar>> times = () -> Lists.map(from.times(), time -> HistoryBinder.time(scope.bind(time)));
        Namespace home = context.catalog().searchRelation(name);
        Definition.CreateView view =
                home == null ? null : home.schema().view(name.name().text());
        if (home == null || view == null) {
            return versions(name, from.alias(), times.get());
        }
        HistoryBinder.ViewPeriod period = new HistoryBinder.ViewPeriod(times);
        BoundQuery query = new SourceBinder(context.during(period), outer).view(home, view);
        if (!period.isUsed()) {
            throw Errors.invalid(name + " has no history: it reads the present of no table WITH SYSTEM VERSIONING");
        }
        return relationOf(query, home.name(), labelOf(name, from.alias()));
    }

    private Relation versions(QualifiedName name, @Nullable Name alias, List<Scalar> times) {
        Namespace namespace = context.catalog().homeOfVersioned(name);
        Table table = namespace.schema().requiredTable(name.name().text());
        context.note(mentions -> mentions.noteTable(name.name(), table));
        Relation relation = new HistoryBinder(context, namespace, table, labelOf(name, alias)).versions(times);
        return alias == null ? relation : new Relation(relation.plan(), Lists.map(relation.fields(), Field::aliased));
    }

    static String labelOf(QualifiedName name, @Nullable Name alias) {
        return (alias == null ? name.name() : alias).text();
    }

    private static String withoutIndex(From.Named named, String label) {
        if (named.indexedBy() != null) {
            throw Errors.invalid("no such index: " + named.indexedBy());
        }
        return label;
    }

    private Relation stored(From.Named named, String label) {
        context.variables().noteNamedSource();
        QualifiedName name = context.qualify(named.name());
        String text = name.name().text();
        Namespace namespace = context.catalog().searchRelation(name);
        if (namespace == null
                && FileBinder.isFileName(named.name())
                && context.catalog().tableSources().apply(text) == null) {
            return new FileBinder(context).named(withoutIndex(named, text), named.alias());
        }
        if (namespace == null) {
            return Schema.isReservedName(text)
                    ? catalogTable(named, name, label)
                    : function(name, List.of(), label, List.of());
        }
        Table table = namespace.schema().table(text);
        if (table != null && table.isVersioned() && context.period() != null) {
            return versions(name, named.alias(), context.period().use());
        }
        if (table != null) {
            return table(namespace, table, named, label);
        }
        if (namespace.schema().virtualTable(text) != null) {
            return function(name, List.of(), withoutIndex(named, label), List.of());
        }
        return relationOf(
                view(namespace, requireNonNull(namespace.schema().view(text))),
                namespace.name(),
                withoutIndex(named, label));
    }

    private Relation catalogTable(From.Named named, QualifiedName name, String label) {
        Catalog catalog = context.catalog();
        boolean temp = Schema.isTempCatalogName(name.name().text());
        Namespace namespace = name.schema() == null
                ? catalog.namespaces().get(temp ? Namespace.TEMP : Namespace.MAIN)
                : catalog.findNamespace(name.schema().text());
        if (namespace == null
                || !(temp
                        ? namespace.number() == Namespace.TEMP
                        : Schema.isCatalogName(name.name().text()))) {
            throw Errors.noSuchTable(name);
        }
        Table table = namespace.schema().catalogTable();
        Relation relation = table(namespace, table, named, label);
        List<Field> fields = named.alias() != null
                ? relation.fields()
                : Lists.map(
                        relation.fields(),
                        field -> field.alsoIn("sqlite_master")
                                .alsoIn("sqlite_schema")
                                .alsoIn(namespace.number() == Namespace.TEMP ? "sqlite_temp_master" : label));
        return new Relation(
                table.rootPage() == 0
                        ? new Plan.Values(List.of(), relation.plan().defines())
                        : listedUnder(name.name().text(), table, relation.plan()),
                fields);
    }

    /**
     * Tools that were written for SQLite read the catalog as {@code sqlite_master}, and take each table there that they do not know
     * for the user's, to be dropped or copied. So the change feed is not listed under that name.
     */
    private static Plan listedUnder(String catalogName, Table catalog, Plan entries) {
        if (!Ascii.equalsIgnoreCase(catalogName, catalog.name())) {
            return entries;
        }
        Scalar feed = new Scalar.Constant(Value.of(Schema.CHANGES_TABLE));
        Scalar name = entries.defines().get(CATALOG_NAME_COLUMN);
        return Plan.Filter.of(entries, List.of(new Scalar.Compare(Comparison.IS_NOT, name, feed, Collation.BINARY)));
    }

    Relation table(Namespace namespace, Table table, From.Named named, String label) {
        context.note(mentions -> mentions.noteTable(named.name().name(), table));
        SchemaBinder binder = new SchemaBinder(context.inTable(namespace), table);
        List<Variable> row = binder.newRow();
        List<Typed> values = binder.withVirtualColumns(row);
        List<Plan.BoundIndex> indexes = new ArrayList<>();
        for (Index index : table.indexes()) {
            boolean ordersTable = table.withoutRowid() && index.origin() == Index.Origin.PRIMARY_KEY;
            if (named.indexedBy() != null ? named.indexedBy().is(index.name()) : !named.notIndexed() || ordersTable) {
                Plan.BoundIndex bound = binder.indexForQuery(index, values);
                Collation unknown = bound.index().unknownCollation();
                if (unknown == null || context.isForNamesOnly()) {
                    indexes.add(bound);
                } else if (named.indexedBy() != null) {
                    unknown.requireKnown();
                }
            }
        }
        if (indexes.isEmpty()) {
            withoutIndex(named, label);
        }
        List<Field> fields = binder.fields(namespace.name(), label, values);
        if (table.isVersioned()) {
            fields = Lists.concat(fields, new HistoryBinder(context, namespace, table, label).periodOf(row));
        } else if (table.name().equals(Schema.CHANGES_TABLE)) {
            fields = HistoryBinder.ofFeed(namespace, table, fields);
        }
        return new Relation(
                new Plan.Scan(namespace.number(), table, label, row, indexes, named.indexedBy() != null, null),
                named.alias() == null || !context.isForNamesOnly() ? fields : Lists.map(fields, Field::aliased));
    }

    BoundQuery view(Namespace namespace, Definition.CreateView view) {
        return new QueryBinder(view.query(), context.inView(namespace, view), null)
                .bind()
                .named(view.name().name().text(), view.columns());
    }

    /** Cheap columns stay expressions, so that a simple subquery leaves no trace in the plan. */
    Relation relationOf(BoundQuery query, String schema, String label) {
        BoundQuery kept = query.keeping(Scalars::isCopyable, context.variables());
        return new Relation(
                kept.plan(),
                Lists.map(
                        kept.outputs(),
                        output -> Field.of(
                                schema,
                                label,
                                output.name(),
                                output.value().asColumn(),
                                Field.Visibility.NORMAL,
                                output.origin())));
    }

    private Relation function(QualifiedName name, List<Expression> arguments, String label, List<Field> before) {
        context.variables().noteNamedSource();
        Namespace home = context.catalog().searchRelation(context.qualify(name));
        if (home != null && home.schema().virtualTable(name.name().text()) != null) {
            return new TableSourceBinder(context, new Scope(context, outer, before), label).bind(home, name, arguments);
        }
        TableSource source = context.catalog().tableSources().apply(name.name().text());
        String format = source == null && home == null ? FileBinder.formatOf(name.name()) : null;
        if (format != null && !arguments.isEmpty()) {
            return new FileBinder(context).call(name.name(), format, arguments, label);
        }
        if (source == null) {
            throw home == null
                    ? Errors.noSuchTable(context.qualify(name))
                    : Errors.invalid("'" + name + "' is not a function");
        }
        return new TableSourceBinder(context, new Scope(context, outer, before), label).bind(source, name, arguments);
    }
}
