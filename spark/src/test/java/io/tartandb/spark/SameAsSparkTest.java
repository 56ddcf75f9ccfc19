package io.tartandb.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Script;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random queries give the same over Tartan files as over the same rows held by Spark. */
class SameAsSparkTest {
    /** A value as it is stored, as Spark is to see it, and as a literal in Spark's SQL. */
    private record Sample(Object stored, Object seen, String literal) {}

    private record Column(String name, String declared, String type, List<Sample> samples) {
        String quoted() {
            return "`" + name.replace("`", "``") + "`";
        }
    }

    private static final List<Sample> INTEGERS =
            integers(0, 1, -1, 2, 10, 1L << 53, (1L << 53) + 1, Long.MAX_VALUE, Long.MIN_VALUE);
    private static final List<Sample> REALS =
            reals(0, 0.1, 0.2, 1, -1.5, 1e16, -1e300, Double.MIN_VALUE, Double.POSITIVE_INFINITY);
    private static final List<Sample> TEXTS = texts(
            "", "a", "A", "a ", "ab", "aB", "b", "a\0b", "%", "a_", "'", "1", "01", "10", "9", "é", "É", "\uFF21",
            "😀");
    private static final List<Column> COLUMNS = List.of(
            new Column("big", "INTEGER", "BIGINT", INTEGERS),
            new Column("small", "INT", "BIGINT", integers(-2, 0, 1, 2, 3, 1000)),
            new Column("real", "REAL", "DOUBLE", REALS),
            new Column("price", "DECIMAL(9, 2)", "DOUBLE", reals(0, 1, 2, 2.5, -3, 0x1p53)),
            new Column(
                    "flag", "BOOLEAN", "BOOLEAN", List.of(new Sample(1, true, "true"), new Sample(0, false, "false"))),
            new Column("text", "TEXT", "STRING", TEXTS),
            new Column("no \"case`.?", "TEXT COLLATE NOCASE", "STRING", TEXTS),
            new Column("padded", "VARCHAR(9) COLLATE RTRIM", "STRING", TEXTS),
            new Column("day", "DATE", "STRING", join(texts("2024-01-31", "a"), numbersAsText(9, 10, 1.5))),
            new Column("mixed", "COLLATE NOCASE", "STRING", join(TEXTS, numbersAsText(1, 1.0, 9, 10, -2.5))),
            new Column(
                    "bytes",
                    "BLOB",
                    "BINARY",
                    join(
                            blobs("", "00", "61", "6162", "7f", "80", "ff00"),
                            List.of(new Sample("a", new byte[] {'a'}, "X'61'")))));

    private static final int ROWS_PER_FILE = 150;

    private final long seed = Long.getLong("tartan.seed", 1);
    private final Random random = new Random(seed);

    @Test
    void randomQueries(@TempDir Path directory) {
        System.out.println("SameAsSparkTest: replay with -Dtartan.seed=" + seed);
        SparkSession spark = ProcessCluster.newSession();
        // Sums wrap, so that their order does not matter; and compiling each query would take most of the time.
        spark.conf().set("spark.sql.ansi.enabled", false);
        spark.conf().set("spark.sql.codegen.wholeStage", false);
        spark.conf().set("spark.sql.codegen.factoryMode", "NO_CODEGEN");
        List<Row> rows = new ArrayList<>(fill(directory.resolve("plain.tartan"), false));
        rows.addAll(fill(directory.resolve("indexed.tartan"), true));
        String schema = COLUMNS.stream()
                .map(column -> column.quoted() + " " + column.type())
                .collect(Collectors.joining(", "));
        spark.createDataFrame(rows, StructType.fromDDL(schema)).coalesce(1).createOrReplaceTempView("held");
        List<String> paths = List.of("always", "off");
        for (String path : paths) {
            spark.read()
                    .format("tartan")
                    .option("table", "t")
                    .option("columnar", path)
                    .option("partition_bytes", 50_000)
                    .load(directory.toString())
                    .createOrReplaceTempView("columnar_" + path);
        }

        int rounds = 80 * Integer.getInteger("tartan.scale", 1);
        int filters = 0;
        int aggregates = 0;
        for (int round = 0; round < rounds; round++) {
            String query = query();
            Dataset<Row> actual = spark.sql(query.replace("$table", "columnar_" + pick(paths)));
            assertEquals(Results.rows(spark.sql(query.replace("$table", "held"))), Results.rows(actual), query);
            filters += Results.pushesFilter(actual) ? 1 : 0;
            aggregates += Results.pushesAggregate(actual) ? 1 : 0;
        }
        assertTrue(filters > rounds / 3 && aggregates > rounds / 10, "pushed only " + filters + " and " + aggregates);
    }

    private List<Row> fill(Path file, boolean indexed) {
        List<Row> rows = new ArrayList<>();
        try (Database database = Database.open(file, Config.defaults().with("synchronous", "off"));
                Connection connection = database.connect()) {
            connection.execute(COLUMNS.stream()
                    .map(column -> Script.quoteName(column.name()) + " " + column.declared())
                    .collect(Collectors.joining(", ", "CREATE TABLE t (", ")")));
            for (int i = 0; indexed && i < COLUMNS.size(); i++) {
                connection.execute("CREATE INDEX i" + i + " ON t ("
                        + Script.quoteName(COLUMNS.get(i).name()) + ")");
            }
            for (int i = 0; i < ROWS_PER_FILE; i++) {
                List<Sample> row = COLUMNS.stream()
                        .map(column -> random.nextInt(6) == 0 ? new Sample(null, null, "NULL") : pick(column.samples()))
                        .toList();
                connection.execute(
                        "INSERT INTO t VALUES (?" + ", ?".repeat(row.size() - 1) + ")",
                        row.stream().map(Sample::stored).toArray());
                rows.add(RowFactory.create(row.stream().map(Sample::seen).toArray()));
            }
        }
        return rows;
    }

    private String query() {
        String from = " FROM $table" + (random.nextInt(6) == 0 ? "" : " WHERE " + predicate(2));
        if (random.nextBoolean()) {
            return "SELECT " + list(1 + random.nextInt(3), () -> pick(COLUMNS).quoted()) + from;
        }
        String aggregates = list(1 + random.nextInt(4), this::aggregate);
        String keys = list(random.nextInt(3), () -> pick(COLUMNS).quoted());
        return keys.isEmpty()
                ? "SELECT " + aggregates + from
                : "SELECT " + keys + ", " + aggregates + from + " GROUP BY " + keys;
    }

    private String aggregate() {
        String column = pick(COLUMNS).quoted();
        if (random.nextInt(10) == 0) {
            return pick(
                    List.of("count(DISTINCT " + column + ")", "avg(small)", "sum(DISTINCT small)", "sum(small + 1)"));
        }
        return pick(List.of("count(*)", "count(?)", "min(?)", "max(?)", "sum(big)", "sum(small)"))
                .replace("?", column);
    }

    private String predicate(int depth) {
        return switch (depth == 0 ? -1 : random.nextInt(6)) {
            case 0 -> "(" + predicate(depth - 1) + " AND " + predicate(depth - 1) + ")";
            case 1, 2 -> "(" + predicate(depth - 1) + " OR " + predicate(depth - 1) + ")";
            case 3 -> "NOT (" + predicate(depth - 1) + ")";
            default -> test(pick(COLUMNS));
        };
    }

    private String test(Column column) {
        String name = column.quoted();
        int kind = random.nextInt(column.type().equals("STRING") ? 13 : 8);
        return switch (kind) {
            case 0 -> name + pick(List.of(" IS NULL", " IS NOT NULL"));
            case 1, 2 -> name + " IN (" + list(pick(List.of(2, 3, 30)), () -> literal(column)) + ")";
            case 8, 9 ->
                pick(List.of("startswith", "contains", "endswith")) + "(" + name + ", " + literal(column) + ")";
            case 10, 11 ->
                name + " LIKE " + pick(List.of("'a%'", "'%B%'", "'%b'", "'a_'", "'1%'", "'%\\\\%%'", "'é%'"));
            case 12 -> name + " COLLATE UTF8_LCASE = " + literal(column);
            default -> name + pick(List.of(" = ", " <> ", " < ", " <= ", " > ", " >= ", " <=> ")) + literal(column);
        };
    }

    private String literal(Column column) {
        if (random.nextInt(8) > 0) {
            return pick(column.samples()).literal();
        }
        return switch (column.type()) {
            case "DOUBLE" -> pick(List.of("double('NaN')", "double('-0.0')", "9007199254740993L", "NULL"));
            case "BIGINT" -> pick(List.of("1.5", "9007199254740992D", "NULL"));
            case "STRING" -> pick(List.of("string(X'c3')", "NULL"));
            default -> "NULL";
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String list(int count, Supplier<String> item) {
        return Stream.generate(item).limit(count).collect(Collectors.joining(", "));
    }

    private static List<Sample> integers(long... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new Sample(value, value, value + "L"))
                .toList();
    }

    private static List<Sample> reals(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new Sample(value, value, "double('" + value + "')"))
                .toList();
    }

    private static List<Sample> texts(String... values) {
        return Arrays.stream(values)
                .map(value -> new Sample(value, value, "'" + value.replace("'", "\\'") + "'"))
                .toList();
    }

    private static List<Sample> numbersAsText(Number... values) {
        return Arrays.stream(values)
                .map(value -> new Sample(value, value.toString(), "'" + value + "'"))
                .toList();
    }

    private static List<Sample> blobs(String... values) {
        return Arrays.stream(values)
                .map(hex ->
                        new Sample(HexFormat.of().parseHex(hex), HexFormat.of().parseHex(hex), "X'" + hex + "'"))
                .toList();
    }

    private static List<Sample> join(List<Sample> first, List<Sample> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
