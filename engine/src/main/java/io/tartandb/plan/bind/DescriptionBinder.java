package io.tartandb.plan.bind;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Column;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.plan.AggregateCall;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Binds DESCRIBE and SHOW TABLES, whose rows are constants of the schema, and SUMMARIZE, which is one aggregate. */
final class DescriptionBinder {
    private static final List<String> DESCRIPTION =
            List.of("column_name", "column_type", "null", "key", "default", "extra");

    /** A column of SUMMARIZE, as an expression of the described column {@code x} and its {@code number}, which is NULL for text. */
    private record Statistic(String name, String sql) {}

    private static final String NUMBER = "CASE WHEN typeof(x) IN ('integer', 'real') THEN x END";
    private static final List<Statistic> STATISTICS = List.of(
            new Statistic("min", "min(x)"),
            new Statistic("max", "max(x)"),
            new Statistic("approx_unique", "approx_count_distinct(x)"),
            new Statistic("avg", "avg(number)"),
            new Statistic("std", "stddev_samp(number)"),
            new Statistic("q25", "quantile_cont(number, 0.25)"),
            new Statistic("q50", "quantile_cont(number, 0.5)"),
            new Statistic("q75", "quantile_cont(number, 0.75)"),
            new Statistic("count", "count(*)"),
            new Statistic("null_percentage", "round(100.0 * (count(*) - count(x)) / count(*), 2)"));

    private final Context context;
    private final @Nullable Scope outer;

    DescriptionBinder(Context context, @Nullable Scope outer) {
        this.context = context;
        this.outer = outer;
    }

    BoundQuery tableNames() {
        context.variables().noteNamedSource();
        Set<String> names = new TreeSet<>();
        for (int number : new int[] {Namespace.MAIN, Namespace.TEMP}) {
            Schema schema = context.catalog().namespaces().get(number).schema();
            for (CatalogEntry entry : schema.entries()) {
                boolean relation =
                        entry.type() == Definition.ObjectType.TABLE || entry.type() == Definition.ObjectType.VIEW;
                if (relation && !Schema.isReservedName(entry.name())) {
                    names.add(entry.name());
                }
            }
        }
        return table(List.of("name"), Lists.map(List.copyOf(names), name -> List.of(text(name))));
    }

    BoundQuery bind(From.Description description) {
        BoundQuery subject = new QueryBinder(description.query(), context, outer).bind();
        if (description.statistics()) {
            return summary(subject.keeping(Scalars::isCopyable, context.variables()));
        }
        List<Plan.Scan> scans = Usage.of(subject.plan(), List.of()).scans();
        return table(DESCRIPTION, Lists.map(subject.outputs(), output -> describe(output, scans)));
    }

    private static List<Scalar> describe(BoundQuery.Output output, List<Plan.Scan> scans) {
        boolean nullable = !output.origin().notNull();
        String key = null;
        String defaultText = null;
        for (Plan.Scan scan : scans) {
            Table table = scan.table();
            int position = table.name().equals(output.origin().table())
                    ? table.columnPosition(output.origin().column())
                    : -1;
            if (position >= 0 && position < table.rowidPosition()) {
                Column column = table.column(position);
                nullable &= position != table.rowidAlias();
                key = column.primaryKeyPosition() > 0 ? "PRI" : isUnique(table, position) ? "UNI" : null;
                defaultText = column.defaultValue() == null
                        ? null
                        : column.defaultValue().text();
                break;
            }
        }
        return List.of(
                text(output.name()),
                typeOf(output),
                text(nullable ? "YES" : "NO"),
                text(key),
                text(defaultText),
                Scalar.Constant.NULL);
    }

    private static boolean isUnique(Table table, int position) {
        return table.indexes().stream()
                .anyMatch(index -> index.origin() == Index.Origin.UNIQUE
                        && index.terms().stream().anyMatch(term -> term.column() == position));
    }

    /** The aggregate gives one wide row, and VALUES on the right of a join turns that into a row for each column. */
    private BoundQuery summary(BoundQuery subject) {
        List<Expression> statistics = Lists.map(STATISTICS, statistic -> SqlParser.parseExpression(statistic.sql));
        Expression numeric = SqlParser.parseExpression(NUMBER);
        Context own = Context.of(context.catalog(), context.variables());
        List<AggregateCall> calls = new ArrayList<>();
        List<List<Scalar>> rows = new ArrayList<>();
        for (BoundQuery.Output output : subject.outputs()) {
            Field x = field("x", output.value());
            Typed number = output.value().affinity() == Affinity.TEXT
                    ? Typed.constant(Value.NULL)
                    : new Scope(own, null, List.of(x)).bind(numeric);
            Scope scope = new Scope(own, null, List.of(x, field("number", number)));
            scope.allowsAggregates = true;
            rows.add(Lists.concat(
                    List.of(text(output.name()), typeOf(output)),
                    Lists.map(statistics, statistic -> scope.bind(statistic).scalar())));
            calls.addAll(scope.aggregates);
        }
        BoundQuery table = table(Lists.concat(DESCRIPTION.subList(0, 2), Lists.map(STATISTICS, Statistic::name)), rows);
        Plan totals = new Plan.Aggregate(subject.plan(), List.of(), List.of(), calls, Plan.Grouping.HASH_THEN_SORT);
        return new BoundQuery(new Plan.Join(Plan.JoinKind.CROSS, totals, table.plan(), List.of()), table.outputs());
    }

    private static Field field(String name, Typed value) {
        return Field.of("", "", name, value, Field.Visibility.NORMAL, OutputColumn.Origin.COMPUTED);
    }

    private BoundQuery table(List<String> names, List<List<Scalar>> rows) {
        List<Variable> columns = Lists.map(names, name -> context.variables().create(name));
        return new BoundQuery(
                new Plan.Values(rows, columns),
                Lists.map(
                        columns,
                        column -> new BoundQuery.Output(
                                column.toString(), Typed.plain(column), OutputColumn.Origin.COMPUTED)));
    }

    private static Scalar typeOf(BoundQuery.Output output) {
        return text(output.origin().declaredType());
    }

    private static Scalar text(@Nullable String text) {
        return new Scalar.Constant(Value.of(text));
    }
}
