package io.tartandb.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.connector.expressions.Expression;
import org.apache.spark.sql.connector.expressions.aggregate.Aggregation;
import org.apache.spark.sql.connector.expressions.aggregate.Avg;
import org.apache.spark.sql.connector.expressions.filter.Predicate;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownAggregates;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.connector.read.SupportsPushDownV2Filters;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Takes from Spark's plan the work that every one of the files can do exactly. */
final class TartanScanBuilder
        implements SupportsPushDownV2Filters, SupportsPushDownAggregates, SupportsPushDownRequiredColumns {
    /** Keeps the SQL within the engine's limits on depth and on parameters. */
    private static final int MAX_FILTER_TERMS = 900;

    private final TartanTable table;
    private final List<Predicate> filters = new ArrayList<>();
    private StructType schema;
    private @Nullable Aggregation aggregation;
    private boolean averages;

    TartanScanBuilder(TartanTable table) {
        this.table = table;
        this.schema = table.fields();
    }

    @Override
    public Predicate[] pushPredicates(Predicate[] predicates) {
        List<Predicate> left = new ArrayList<>();
        for (Predicate predicate : predicates) {
            boolean pushed = filters.stream().mapToInt(TartanScanBuilder::terms).sum() + terms(predicate)
                            <= MAX_FILTER_TERMS
                    && table.files().stream()
                            .allMatch(file ->
                                    new Filters(file).translate(predicate).isPresent());
            (pushed ? filters : left).add(predicate);
        }
        return left.toArray(Predicate[]::new);
    }

    private static int terms(Expression expression) {
        return 1
                + Arrays.stream(expression.children())
                        .mapToInt(TartanScanBuilder::terms)
                        .sum();
    }

    @Override
    public Predicate[] pushedPredicates() {
        return filters.toArray(Predicate[]::new);
    }

    /**
     * Spark asks this first, and then offers each average as an integer sum and a count. That is not how it averages by
     * itself, which is in doubles, and only here can the two be told apart.
     */
    @Override
    public boolean supportCompletePushDown(Aggregation offered) {
        averages |= Arrays.stream(offered.aggregateExpressions()).anyMatch(Avg.class::isInstance);
        return false;
    }

    @Override
    public boolean pushAggregation(Aggregation offered) {
        List<Expression> results = PartitionPlanner.results(offered);
        if (averages
                || !table.files().stream()
                        .allMatch(file -> results.stream()
                                .allMatch(result -> Output.of(result, file).isPresent()))) {
            return false;
        }
        aggregation = offered;
        schema = new StructType();
        for (Expression result : results) {
            schema = schema.add(
                    result.describe(),
                    Output.of(result, table.files().get(0)).orElseThrow().type().sparkType());
        }
        return true;
    }

    @Override
    public void pruneColumns(StructType required) {
        if (aggregation == null) {
            schema = required;
        }
    }

    @Override
    public Scan build() {
        return new TartanScan(table, schema, List.copyOf(filters), aggregation);
    }
}
