package io.tartandb.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Makes a small table, and queries in the analytic syntax whose rows, and any order of them, SQL leaves in no doubt. */
final class AnalyticQueries {
    private static final List<String> KEYS = List.of("a", "b", "s", "a + b", "v % 3");
    private static final List<String> SPLITTABLE = List.of(
            "count(*)",
            "count(v)",
            "sum(v)",
            "avg(v)",
            "sum(r)",
            "avg(r)",
            "min(s)",
            "max(v)",
            "sum(v) FILTER (WHERE b > 0)");
    private static final List<String> WHOLE =
            List.of("count(DISTINCT v)", "sum(DISTINCT b)", "string_agg(s, '' ORDER BY id)");

    private final Random random;

    AnalyticQueries(long seed) {
        this.random = new Random(seed);
    }

    List<String> setup() {
        StringJoiner rows = new StringJoiner(", ", "INSERT INTO t VALUES ", "");
        for (int id = 1; id <= 150; id++) {
            String text = pick(
                    "NULL", "'x'", "'X'", "'Éa'", "'éA'", "'a%b'", "'12'", "' 7 '", "'2.5'", "'1e2'", "'3x'", "''");
            String value = id / 20 % 3 == 1 ? "NULL" : number(50);
            rows.add("(%d, %s, %s, %s, %s, %s / 4.0)".formatted(id, number(3), number(4), text, value, number(99)));
        }
        return List.of(
                "CREATE TABLE t(id INTEGER PRIMARY KEY, a INTEGER, b INTEGER, s TEXT, v INTEGER, r DOUBLE)",
                "CREATE INDEX by_a ON t(a, b)",
                rows.toString());
    }

    String next() {
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> groupingSets();
            case 3 -> correlatedSets();
            case 4, 5 -> neighbourOrFrameValue();
            case 6 -> groupByAll();
            case 7 -> qualify();
            case 8 -> compound(2) + " ORDER BY ALL" + pick("", " DESC", " LIMIT 7");
            case 9 -> pivot();
            case 10 ->
                "SELECT * EXCLUDE (" + String.join(", ", some(List.of("a", "b", "s", "v"))) + ") FROM t WHERE v "
                        + pick("IN (", "NOT IN (") + compound(1) + ")";
            default -> conversions();
        };
    }

    private String groupingSets() {
        boolean derived = random.nextInt(4) == 0;
        List<String> keys = some(derived ? List.of("a", "copy", "fixed", "next") : KEYS);
        String source = derived ? "(SELECT *, a AS copy, 1 AS fixed, a + 1 AS next FROM t)" : "t";
        String grouping = "grouping(" + String.join(", ", some(keys)) + ")";
        String query = "SELECT " + String.join(", ", keys) + ", " + aggregates() + ", " + grouping + " AS level"
                + pick("", "", ", rank() OVER (PARTITION BY " + grouping + " ORDER BY count(*))")
                + " FROM " + source + where() + " GROUP BY " + terms(keys)
                + pick(
                        "",
                        "",
                        " HAVING count(*) > 1",
                        " HAVING " + grouping + " > 0",
                        " HAVING " + keys.get(0) + " IS NULL");
        return pick(query, query + " ORDER BY ALL DESC", "SELECT * FROM (" + query + ") WHERE level < 2");
    }

    /** Terms that name each key at least once. */
    private String terms(List<String> keys) {
        String all = String.join(", ", keys);
        String first = pick(
                "ROLLUP (" + all + ")", "CUBE (" + all + ")", "GROUPING SETS ((" + all + "), " + element(keys) + ")");
        return pick(first, first, element(keys) + ", " + first);
    }

    private String element(List<String> keys) {
        String list = String.join(", ", some(keys));
        return pick(
                "()",
                keys.get(0),
                "(" + list + ")",
                "ROLLUP (" + list + ")",
                "CUBE ((" + list + "), " + keys.get(0) + ")",
                "GROUPING SETS (" + list + ", ())");
    }

    private String correlatedSets() {
        return "SELECT id, (SELECT sum(coalesce(n, 100) * (level + 1)) FROM (SELECT "
                + pick("count(*)", "sum(v)", "count(DISTINCT v)")
                + " AS n, grouping(a, b) AS level FROM t WHERE t.id <= o.id GROUP BY " + terms(List.of("a", "b"))
                + ")) FROM t o WHERE id < 6";
    }

    private String aggregates() {
        return String.join(", ", some(SPLITTABLE))
                + (random.nextInt(3) == 0 ? ", " + some(WHOLE).get(0) : "");
    }

    private String neighbourOrFrameValue() {
        String nulls = pick(" IGNORE NULLS)", " IGNORE NULLS)", " IGNORE NULLS)", " RESPECT NULLS)");
        String window = " OVER (" + pick("", "PARTITION BY a ") + "ORDER BY id" + pick("", " DESC");
        if (random.nextInt(3) == 0) {
            return "SELECT id, " + pick("lag(v", "lead(v") + pick("", ", 2", ", 0", ", 70", ", 3, -1", ", id % 3 + 1")
                    + nulls + window + ") FROM t";
        }
        return "SELECT id, " + pick("first_value(v", "last_value(v", "nth_value(v, 2", "nth_value(v, id % 4 + 1")
                + nulls + window
                + pick(" ROWS", " RANGE", " GROUPS") + " BETWEEN "
                + pick("UNBOUNDED PRECEDING", "80 PRECEDING", "2 PRECEDING", "CURRENT ROW") + " AND "
                + pick("UNBOUNDED FOLLOWING", "3 FOLLOWING", "CURRENT ROW")
                + pick("", "", " EXCLUDE CURRENT ROW", " EXCLUDE TIES") + ") FROM t";
    }

    private String groupByAll() {
        return "SELECT " + aggregates() + ", " + String.join(", ", some(KEYS)) + pick("", ", 7") + " FROM t" + where()
                + " GROUP BY ALL";
    }

    private String qualify() {
        String rank =
                pick("rank()", "dense_rank()", "count(*)") + " OVER (PARTITION BY a ORDER BY b" + pick(")", " DESC)");
        String test = pick(" <= 2", " = 1", " > 2 AND b > 1", " < 3 OR a IS NULL");
        return pick(
                "SELECT id, " + rank + " AS place FROM t" + where() + " QUALIFY place" + test,
                "SELECT DISTINCT a, b FROM t QUALIFY " + rank + test,
                "SELECT a, b, sum(v) AS amount FROM t GROUP BY a, b QUALIFY " + rank + test);
    }

    /** Each operator has its own parentheses, since the two engines give INTERSECT different precedence. */
    private String compound(int depth) {
        Supplier<String> term = () -> "("
                + (depth > 0 && random.nextBoolean()
                        ? compound(depth - 1)
                        : "SELECT " + pick("a", "b", "v") + " FROM t" + where())
                + pick("", " ORDER BY 1 LIMIT 20", " ORDER BY 1 DESC LIMIT 9 OFFSET 2") + ")";
        return term.get() + pick(" UNION ", " UNION ALL ", " EXCEPT ", " INTERSECT ") + term.get();
    }

    private String pivot() {
        String source = pick("t", "(SELECT a, b, s, v, r FROM t" + where() + ")");
        String aggregates = pick("sum(v)", "count(*) AS n, max(r)", "min(v + r) AS m");
        String axis = pick("a IN (0, 2, NULL)", "s IN ('x', '12' AS twelve)");
        String groupBy = pick("", " GROUP BY r");
        return pick(
                "SELECT * FROM " + source + " PIVOT (" + aggregates + " FOR " + pick(axis, "(a, b) IN ((0, 1), (1, 1))")
                        + groupBy + ")",
                "PIVOT " + source + " ON " + axis + " USING " + aggregates + groupBy);
    }

    private String conversions() {
        return "SELECT id, s " + pick("ILIKE ", "NOT ILIKE ")
                + pick("'x'", "'é%'", "'_a'", "'A$%%' ESCAPE '$'", "'%'", "upper(s)") + ", TRY_CAST("
                + pick("s", "r", "v * 9") + " AS " + pick("BIGINT", "TINYINT", "DOUBLE", "DECIMAL(4, 2)", "BOOLEAN")
                + ") FROM t";
    }

    private String where() {
        return pick("", "", " WHERE id < 0", " WHERE v > 20", " WHERE a = 1");
    }

    private String number(int bound) {
        return random.nextInt(5) == 0 ? "NULL" : Integer.toString(random.nextInt(bound));
    }

    /** From one to three of the choices, in any order. */
    private List<String> some(List<String> choices) {
        List<String> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, 1 + random.nextInt(Math.min(3, choices.size())));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
