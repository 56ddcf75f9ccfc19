package io.tartandb.differential;

import java.util.ArrayList;
import java.util.List;

/** Makes expressions over some columns. None can fail, since whether a row is reached depends on the plan. */
final class Expressions {
    private final Dice dice;
    private final List<String> columns;
    private final List<MixedTable> tables;
    private final boolean parameters;

    /** @param tables those that subqueries may read */
    Expressions(Dice dice, List<String> columns, List<MixedTable> tables, boolean parameters) {
        this.dice = dice;
        this.columns = columns;
        this.tables = tables;
        this.parameters = parameters;
    }

    String column() {
        return dice.pick(columns);
    }

    String constant() {
        return parameters && dice.oneIn(5) ? "?" + (1 + dice.below(2)) : dice.literal();
    }

    /** A value that is never a bare integer, which ORDER BY and GROUP BY would take for a position. */
    String key() {
        return switch (dice.below(8)) {
            case 0 -> column() + dice.collation();
            case 1, 2 -> computed(1);
            default -> column();
        };
    }

    String value(int depth) {
        if (depth <= 0 || dice.oneIn(2)) {
            return dice.oneIn(4) ? constant() : column();
        }
        return switch (dice.below(8)) {
            case 0 -> "(" + column() + dice.collation() + ")";
            case 1 -> condition(depth - 1);
            case 2 -> tables.isEmpty() ? column() : scalarQuery(depth - 1);
            default -> computed(depth);
        };
    }

    private String computed(int depth) {
        String left = dice.oneIn(2) ? column() : "(" + column() + dice.pick(" + ", " || ") + value(depth - 1) + ")";
        String right = value(depth - 1);
        return switch (dice.below(10)) {
            case 0, 1, 2 ->
                "(" + left + dice.pick(" + ", " - ", " * ", " / ", " % ", " || ", " & ", " >> ") + right + ")";
            case 3 -> "(" + dice.pick("+", "- ", "~") + left + ")";
            case 4 -> "CAST(" + left + " AS " + dice.pick("INTEGER", "REAL", "TEXT", "NUMERIC") + ")";
            case 5 ->
                dice.pick("coalesce", "ifnull", "nullif", "max", "min", "instr") + "(" + left + ", " + right + ")";
            case 6 -> dice.pick("typeof", "length", "lower", "upper", "trim", "sign", "hex") + "(" + left + ")";
            case 7 -> "(CASE " + left + " WHEN " + right + " THEN " + value(0) + " ELSE " + value(0) + " END)";
            case 8 ->
                "(CASE WHEN " + condition(depth - 1) + " THEN " + left + dice.maybe(2, " ELSE " + right) + " END)";
            default -> "substr(" + left + ", " + (dice.below(4) - 1) + ", 2)";
        };
    }

    String condition(int depth) {
        return "(" + (depth > 0 && dice.oneIn(2) ? compound(depth - 1) : test(depth)) + ")";
    }

    private String compound(int depth) {
        return switch (dice.below(tables.isEmpty() ? 6 : 9)) {
            case 0, 1, 2 -> condition(depth) + " AND " + condition(depth);
            case 3, 4 -> condition(depth) + " OR " + condition(depth);
            case 5 ->
                dice.oneIn(2)
                        ? "NOT " + condition(depth)
                        : condition(depth) + " IS " + not() + dice.pick("TRUE", "FALSE");
            default -> queryTest(depth);
        };
    }

    private String test(int depth) {
        String left = dice.oneIn(4) ? value(depth) : column();
        return switch (dice.below(14)) {
            case 0 -> left + " IS " + not() + "NULL";
            case 1 -> left + " " + not() + "BETWEEN " + operand() + " AND " + operand();
            case 2, 3 -> left + " " + not() + "IN (" + operand() + ", " + dice.some(4, this::constant) + ")";
            case 4 -> left + " " + not() + dice.pick("LIKE 'a%'", "LIKE '1%'", "LIKE '_'", "GLOB 'a*'", "LIKE '%B'");
            case 5 -> "(" + column() + ", " + column() + ")" + comparison() + "(" + operand() + ", " + operand() + ")";
            case 6 -> value(depth) + comparison() + left;
            case 7 -> left + comparison() + value(depth);
            case 8 -> left + comparison() + operand() + dice.collation();
            default -> left + comparison() + operand();
        };
    }

    private String operand() {
        return dice.oneIn(4) ? column() : constant();
    }

    String comparison() {
        return dice.pick(" = ", " = ", " = ", " = ", " < ", " <= ", " > ", " >= ", " <> ", " IS ", " IS NOT ");
    }

    private String not() {
        return dice.maybe(3, "NOT ");
    }

    /** An aggregate whose value does not depend on the order of its rows. */
    String exactAggregate() {
        return dice.oneIn(4)
                ? "count(*)"
                : dice.oneIn(3) ? "count(" + key() + ")" : dice.pick("sum", "total", "avg") + "(" + key() + " % 1000)";
    }

    private record Subquery(String alias, Expressions own, String from) {}

    private Subquery subquery(int depth) {
        MixedTable table = dice.pick(tables);
        String alias = "s" + columns.size();
        List<String> inner = table.columnsOf(alias);
        List<String> visible = new ArrayList<>(inner);
        visible.addAll(columns);
        Expressions own = new Expressions(dice, inner, List.of(), parameters);
        String where = switch (dice.below(5)) {
            case 0 -> "";
            case 1 -> " WHERE " + own.condition(depth);
            case 2 -> " WHERE " + new Expressions(dice, visible, tables, parameters).condition(depth);
            default -> " WHERE " + own.key() + comparison() + column() + dice.maybe(3, " AND " + own.condition(0));
        };
        return new Subquery(alias, own, " FROM " + table.name() + " " + alias + where);
    }

    private String restOfRowTest(Subquery query) {
        String not = not();
        return not + "IN (SELECT " + dice.times(2, query.own::column) + query.from + "), " + (not.isEmpty() ? 0 : 1)
                + ")";
    }

    private String queryTest(int depth) {
        Subquery query = subquery(depth);
        return switch (dice.below(5)) {
            case 0, 1 -> not() + "EXISTS (SELECT 1" + query.from + ")";
            // SQLite can take a row with a NULL to be absent where it might be present, so that is not told apart.
            case 2 -> "coalesce((" + dice.times(2, this::column) + ") " + restOfRowTest(query);
            // SQLite ignores a COLLATE here when it goes through an index, and heeds it otherwise.
            default ->
                key() + " " + not() + "IN (SELECT " + query.own.key().replaceFirst(" COLLATE \\w+$", "") + query.from
                        + ")";
        };
    }

    private String scalarQuery(int depth) {
        Subquery query = subquery(depth);
        return dice.oneIn(2)
                ? "(SELECT " + query.own.exactAggregate() + query.from + ")"
                : "(SELECT " + query.own.key() + query.from + " ORDER BY " + query.own.key() + dice.direction() + ", "
                        + query.alias + ".id)";
    }
}
