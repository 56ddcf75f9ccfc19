package io.tartandb.spark;

import io.tartandb.spark.TartanPartition.Overflow;
import io.tartandb.spark.TartanPartition.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.expressions.Expression;
import org.apache.spark.sql.connector.expressions.aggregate.Aggregation;
import org.apache.spark.sql.connector.expressions.aggregate.Sum;
import org.jspecify.annotations.Nullable;

/** Writes the queries for one slice of one file. */
record PartitionPlanner(TartanScan scan, FileTable table, Sql slice) {
    /** A little under 2^63, to allow for rounding. */
    private static final String SAFE_SUM = "9e18";

    /** In the order that Spark expects them. */
    static List<Expression> results(Aggregation aggregation) {
        return Stream.concat(
                        Arrays.stream(aggregation.groupByExpressions()),
                        Arrays.stream(aggregation.aggregateExpressions()))
                .toList();
    }

    TartanPartition plan() {
        List<Sql> conditions = conditions(scan.filters().stream());
        Aggregation aggregation = scan.aggregation();
        if (aggregation == null) {
            List<FileColumn> columns = Arrays.stream(scan.readSchema().fieldNames())
                    .map(table::column)
                    .toList();
            return new TartanPartition(table.file(), misfits(List.of()), read(columns, conditions), null);
        }
        List<Expression> results = results(aggregation);
        List<Output> outputs = results.stream()
                .map(result -> Output.of(result, table).orElseThrow())
                .toList();
        List<String> groups = outputs.stream().map(Output::ofGroup).toList();
        List<String> keys = groups.subList(0, aggregation.groupByExpressions().length);
        Sql grouped = table.select(groups, conditions)
                .between("", keys.isEmpty() ? "" : " GROUP BY " + String.join(", ", keys));
        Sql ungrouped = table.select(outputs.stream().map(Output::ofRow).toList(), conditions);
        List<String> risks = columnsOf(results.stream().filter(Sum.class::isInstance))
                .map(PartitionPlanner::mayOverflow)
                .toList();
        Overflow overflow = risks.isEmpty()
                ? null
                : new Overflow(
                        table.select(List.of(String.join(" OR ", risks)), conditions), query(ungrouped, outputs));
        return new TartanPartition(table.file(), misfits(results), query(grouped, outputs), overflow);
    }

    private static String mayOverflow(FileColumn column) {
        return "count(*) * max(1.0 * max(%1$s), -1.0 * min(%1$s)) > %2$s".formatted(column.sql(), SAFE_SUM);
    }

    /** Looks in every row but those which a filter on sound columns leaves out. Null if there can be none. */
    private @Nullable Query misfits(List<Expression> results) {
        List<FileColumn> doubtful = columnsOf(Stream.concat(scan.filters().stream(), results.stream()))
                .filter(column -> !column.alwaysFits())
                .toList();
        if (doubtful.isEmpty()) {
            return null;
        }
        List<Sql> conditions = conditions(scan.filters().stream()
                .filter(filter -> columnsOf(Stream.of(filter)).allMatch(FileColumn::alwaysFits)));
        conditions.add(Sql.of(doubtful.stream()
                .map(column -> column.type().misfit(column.sql()))
                .collect(Collectors.joining(" OR ", "(", ")"))));
        return read(doubtful, conditions);
    }

    private List<Sql> conditions(Stream<? extends Expression> filters) {
        List<Sql> conditions = new ArrayList<>(List.of(slice));
        filters.forEach(
                filter -> conditions.add(new Filters(table).translate(filter).orElseThrow()));
        return conditions;
    }

    private Stream<FileColumn> columnsOf(Stream<? extends Expression> expressions) {
        return expressions
                .flatMap(expression -> Arrays.stream(expression.references()))
                .map(reference -> table.pushableColumn(reference).orElseThrow())
                .distinct();
    }

    private Query read(List<FileColumn> columns, List<Sql> conditions) {
        return new Query(
                table.select(columns.stream().map(FileColumn::sql).toList(), conditions),
                columns.stream()
                        .map(column -> table.name() + "." + column.name())
                        .toList(),
                columns.stream().map(FileColumn::type).toList());
    }

    private Query query(Sql sql, List<Output> outputs) {
        return new Query(
                sql,
                List.of(scan.readSchema().fieldNames()),
                outputs.stream().map(Output::type).toList());
    }
}
