package io.tartandb.spark;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2ScanRelation;

/** What a query gave, and how, in forms that are easy to compare. */
final class Results {
    private Results() {}

    /** Each row as its values between bars, sorted. */
    static List<String> rows(Dataset<Row> query) {
        return query.collectAsList().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i) instanceof byte[] bytes
                                ? "x" + HexFormat.of().formatHex(bytes)
                                : String.valueOf(row.get(i)))
                        .collect(Collectors.joining("|")))
                .sorted()
                .toList();
    }

    static boolean pushesFilter(Dataset<Row> query) {
        return scan(query).filter(scan -> !scan.filters().isEmpty()).isPresent();
    }

    static boolean pushesAggregate(Dataset<Row> query) {
        return scan(query).map(TartanScan::aggregation).isPresent();
    }

    /** Empty if Spark has found that it need not read at all. */
    static Optional<TartanScan> scan(Dataset<Row> query) {
        return query.queryExecution().optimizedPlan().collectLeaves().head()
                        instanceof DataSourceV2ScanRelation relation
                ? Optional.of((TartanScan) relation.scan())
                : Optional.empty();
    }
}
