package io.tartandb.differential;

import java.util.List;

/**
 * Makes writes to mixed tables. One that could meet a conflict takes its rows in a fixed order or has only one, and
 * subqueries read only tables that the write cannot change.
 */
final class Writes {
    private static final int KEYS = 16;
    private static final String TARGET = "(id, a, b, c, u, p)";

    private final Dice dice;
    private final List<MixedTable> tables;

    Writes(Dice dice, List<MixedTable> tables) {
        this.dice = dice;
        this.tables = tables;
    }

    static Step control(Dice dice) {
        return Step.of(dice.pick(
                "BEGIN",
                "BEGIN",
                "COMMIT",
                "COMMIT",
                "ROLLBACK",
                "SAVEPOINT s",
                "SAVEPOINT z",
                "RELEASE s",
                "ROLLBACK TO s",
                "ROLLBACK TO z"));
    }

    Step fill(MixedTable table) {
        return Step.of("INSERT OR IGNORE INTO " + table.name() + TARGET + " VALUES " + row());
    }

    Step next() {
        int number = dice.below(tables.size());
        MixedTable table = tables.get(number);
        String name = table.name();
        Expressions own = new Expressions(dice, table.columnsOf(name), tables.subList(0, number), true);
        String sql = switch (dice.below(10)) {
            case 0, 1, 2 -> "INSERT" + conflict() + " INTO " + name + TARGET + " VALUES " + dice.some(3, this::row);
            case 3 -> "INSERT INTO " + name + TARGET + " VALUES " + dice.some(3, this::row) + upsert();
            case 4 -> "INSERT" + conflict() + " INTO " + name + TARGET + copy(number);
            case 5, 6 ->
                "UPDATE " + name + " SET " + dice.some(2, () -> assignment(own)) + " WHERE " + own.condition(1);
            case 7, 8 ->
                "UPDATE" + conflict() + " " + name + " SET "
                        + dice.pick("id = " + key(), "p = " + key(), "u = " + own.value(0)) + " WHERE id = " + key();
            default -> "DELETE FROM " + name + " WHERE " + own.condition(1) + " AND " + own.condition(0);
        };
        return Step.of(sql + dice.maybe(4, " RETURNING id, a, u"), Step.Match.GROUPS);
    }

    private String assignment(Expressions expressions) {
        return dice.pick(MixedTable.FREE_COLUMNS) + " = " + expressions.value(1);
    }

    private String conflict() {
        return dice.pick(
                "", " OR IGNORE", " OR IGNORE", " OR REPLACE", " OR REPLACE", dice.pick(" OR FAIL", " OR ROLLBACK"));
    }

    private int key() {
        return dice.below(KEYS) - 2;
    }

    private String row() {
        return "(" + key() + ", " + dice.times(4, dice::literal) + ", " + (dice.oneIn(2) ? "NULL" : key()) + ")";
    }

    /** Whether SQLite has applied affinity to {@code excluded} yet depends on the table's other constraints. */
    private String upsert() {
        Expressions both =
                new Expressions(dice, List.of("a", "b", "u", "excluded.id", "(excluded.c IS NULL)"), List.of(), true);
        return dice.oneIn(4)
                ? " ON CONFLICT DO NOTHING"
                : " ON CONFLICT (id) DO UPDATE SET " + dice.pick(assignment(both), "b = excluded.b")
                        + dice.maybe(2, " WHERE " + both.condition(0));
    }

    /** A later table could lose rows to a cascade while it is being read. */
    private String copy(int target) {
        MixedTable source = tables.get(dice.below(target + 1));
        Expressions from = new Expressions(dice, source.columnsOf("f"), List.of(), true);
        return " SELECT (f.id + " + key() + ") % " + KEYS + ", " + dice.times(4, () -> from.value(1)) + ", NULL FROM "
                + source.name() + " f WHERE " + from.condition(1) + " ORDER BY f.id";
    }
}
