package io.tartandb.differential;

import java.util.List;

/** Random reports over the tables of {@link #SETUP}, each of which can run in batches from top to bottom. */
final class ReportQueries {
    /** Reals are quarters, so that their sums do not depend on the order of adding. */
    static final String SETUP = """
            CREATE TABLE fact(id INTEGER PRIMARY KEY, few INTEGER, many INTEGER, wide INTEGER, amount REAL, kind TEXT, note TEXT, mixed);
            INSERT INTO fact SELECT
              value,
              nullif(value * 7 % 11, 3),
              value * 7919 % 1501 - 700,
              nullif((value * 104729 % 977 - 488) * 18000000000000000, 0),
              nullif(value * 31 % 401 - 200, 5) / 4.0,
              CASE WHEN value % 13 > 0 THEN substr('aAbB', 1 + value % 4, 1 + value % 3) || substr('  ', 1, value % 2) END,
              CASE WHEN value % 17 = 0 THEN NULL WHEN value < 3000 THEN 'early ' || (value % 40)
                ELSE 'a long common start ' || char(224 + value % 5, 65 + value % 2 * 32) || (value * 389 % 4001) END,
              CASE value % 6 WHEN 0 THEN value % 9 WHEN 1 THEN value % 9 + 0.5 WHEN 2 THEN 't' || (value % 9)
                WHEN 3 THEN x'00ff' WHEN 4 THEN NULL ELSE -(value % 5) END
            FROM generate_series(1, 12000);
            CREATE TABLE part AS SELECT * FROM fact WHERE id % 29 = 0;
            """;

    private static final List<String> COLUMNS = List.of("few", "many", "wide", "amount", "kind", "note", "mixed");

    private final Dice dice;

    ReportQueries(Dice dice) {
        this.dice = dice;
    }

    /** A query whose order is settled. */
    String next() {
        return switch (dice.below(11)) {
            case 0 -> "SELECT id, " + value() + " FROM fact" + where() + " ORDER BY " + order() + limit();
            case 1, 2 -> "SELECT id, " + dice.some(3, this::window) + " FROM fact" + where();
            case 3 -> topOfEach();
            case 4 -> compound();
            case 5 -> fullJoin();
            case 6 -> sharedTable();
            case 7 -> wholePartitions();
            case 8 -> subqueries();
            case 9 -> orderedAggregates();
            default -> groups();
        };
    }

    private String column() {
        return dice.pick(COLUMNS);
    }

    private String number() {
        return dice.pick("few", "many", "amount", "many % 7", "CAST(amount AS INTEGER)");
    }

    private String value() {
        return switch (dice.below(12)) {
            case 0 -> column() + " || " + dice.pick("'-'", column());
            case 1 ->
                "CASE WHEN " + condition() + " THEN " + column() + " WHEN " + condition() + " THEN "
                        + dice.pick("'x'", "1", "2.5") + dice.maybe(2, " ELSE " + column()) + " END";
            case 2 -> "coalesce(" + column() + ", " + column() + ")";
            case 3 -> "CAST(" + column() + " AS " + dice.pick("INTEGER", "REAL", "NUMERIC", "TEXT") + ")";
            case 4 -> dice.pick("length(", "upper(", "typeof(", "trim(") + column() + ")";
            case 5 -> number();
            default -> column();
        };
    }

    private String condition() {
        return switch (dice.below(7)) {
            case 0 -> column() + " IS" + dice.maybe(2, " NOT") + " NULL";
            case 1 -> column() + dice.pick(" < ", " >= ", " <> ") + column();
            case 2 -> "(" + condition() + dice.pick(" OR ", " AND ") + condition() + ")";
            case 3 -> dice.pick("kind", "note") + dice.pick(" > 'a'", " LIKE '%a%'", " = 'early 7'", " <> ''");
            case 4 -> "wide > " + (dice.below(900) - 450) + "000000000000000";
            default -> number() + dice.pick(" > ", " <= ", " <> ") + (dice.below(12) - 4);
        };
    }

    private String where() {
        return dice.maybe(2, " WHERE " + condition());
    }

    private String key() {
        return "(" + value() + ")" + dice.maybe(5, dice.pick(" COLLATE NOCASE", " COLLATE RTRIM"));
    }

    private String order() {
        return dice.some(
                3, () -> key() + dice.maybe(2, " DESC") + dice.maybe(4, dice.pick(" NULLS FIRST", " NULLS LAST")));
    }

    private String limit() {
        return dice.maybe(
                2, " LIMIT " + (1 + dice.below(300)) + dice.maybe(2, " OFFSET " + dice.pick("5", "9000", "25000")));
    }

    private String partition() {
        return dice.oneIn(4) ? "" : "PARTITION BY " + dice.some(2, this::key);
    }

    private String aggregate() {
        return dice.pick(
                        "count(*)",
                        "sum(" + number() + ")",
                        "avg(" + number() + ")",
                        "min(note)",
                        "max(wide)",
                        "max(kind)")
                + dice.maybe(5, " FILTER (WHERE " + condition() + ")");
    }

    private String window() {
        String ordered = "OVER (" + partition() + " ORDER BY " + order();
        String frame = dice.maybe(
                2,
                dice.pick(" ROWS", " GROUPS") + " BETWEEN " + dice.pick("UNBOUNDED", "1", "3") + " PRECEDING AND "
                        + dice.pick("CURRENT ROW", "2 FOLLOWING", "UNBOUNDED FOLLOWING"));
        return switch (dice.below(6)) {
            case 0 ->
                dice.pick("row_number() ", "rank() ", "dense_rank() ", "cume_dist() ", "ntile(7) ") + ordered + ")";
            case 1 ->
                dice.pick("lag(", "lead(") + value() + dice.maybe(2, ", 2, " + column())
                        + dice.maybe(4, " IGNORE NULLS") + ") " + ordered + ")";
            case 2 -> dice.pick("first_value(", "last_value(") + value() + ") " + ordered + frame + ")";
            case 3 ->
                aggregate() + " OVER (" + partition() + " ORDER BY " + number()
                        + " RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING)";
            default -> aggregate() + " " + ordered + frame + ")";
        };
    }

    private String topOfEach() {
        return "SELECT * FROM (SELECT id, " + dice.pick("row_number()", "rank()") + " OVER (" + partition()
                + " ORDER BY "
                + number() + dice.maybe(2, " DESC") + dice.maybe(3, " NULLS LAST") + dice.maybe(2, ", " + order())
                + ") AS n FROM fact) WHERE n " + dice.pick("<=", "<", "=") + " " + (1 + dice.below(9));
    }

    private String compound() {
        int width = 1 + dice.below(3);
        StringBuilder query =
                new StringBuilder("SELECT " + dice.times(width, this::key) + " FROM fact WHERE " + condition());
        for (int i = dice.below(3); i >= 0; i--) {
            query.append(dice.pick(" UNION", " UNION ALL", " EXCEPT", " INTERSECT"))
                    .append(" SELECT ")
                    .append(dice.times(width, this::column))
                    .append(" FROM fact WHERE ")
                    .append(condition());
        }
        return query.toString();
    }

    private String fullJoin() {
        String key = dice.pick("many", "wide", "note");
        return "SELECT f.id, p.id, p." + column() + " FROM fact f FULL JOIN part p ON f." + key + " = p." + key
                + dice.maybe(2, " AND f.few > p.few");
    }

    private String sharedTable() {
        String key = dice.pick("many", "wide", "note");
        return "WITH s AS (SELECT " + key + " AS k, few, " + aggregate() + " AS v FROM fact GROUP BY 1, 2) "
                + "SELECT a.k, a.v, b.v, c.v FROM s a JOIN s b ON b.k = a.k " + dice.pick("JOIN", "LEFT JOIN")
                + " s c ON c.k = a.k AND c.few = " + dice.below(11) + " WHERE a.few = " + dice.below(11)
                + dice.maybe(2, " AND b.few > " + dice.below(11)) + " ORDER BY 1, 2, 3, 4";
    }

    private String wholePartitions() {
        return "SELECT few, count(v), sum(length(v)), max(v) FROM (SELECT few, " + aggregate() + " OVER (" + partition()
                + ") AS v FROM fact" + where() + ") GROUP BY 1";
    }

    private String subqueries() {
        String key = dice.pick("many", "wide", "note");
        String test = switch (dice.below(3)) {
            case 0 ->
                key + dice.maybe(2, " NOT") + " IN (SELECT a." + key + " FROM fact a JOIN part b ON a.many = b.many)";
            case 1 ->
                dice.maybe(2, "NOT ") + "EXISTS (SELECT 1 FROM fact g WHERE g." + key + " = f." + key
                        + " AND g.few = 4)";
            default -> "amount > (SELECT avg(amount) FROM fact)";
        };
        return "SELECT few, count(*), sum(many) FROM fact f WHERE " + condition() + " OR " + test + " GROUP BY 1";
    }

    private String orderedAggregates() {
        return "SELECT " + dice.some(2, this::orderedAggregate) + " FROM fact" + where()
                + (dice.oneIn(4) ? "" : " GROUP BY " + dice.some(2, this::key));
    }

    private String orderedAggregate() {
        return dice.pick("group_concat(", "json_group_array(", "any_value(", "count(") + dice.maybe(3, "DISTINCT ")
                + dice.pick("id", "many", "kind", "note") + " ORDER BY " + order() + ")"
                + dice.maybe(4, " FILTER (WHERE " + condition() + ")");
    }

    private String groups() {
        return "SELECT " + dice.some(3, this::aggregate) + ", count(DISTINCT " + column()
                + "), group_concat(few) FROM fact" + where() + " GROUP BY " + dice.some(4, this::key) + limit();
    }
}
