package io.tartandb.differential;

import java.util.ArrayList;
import java.util.List;

/**
 * A small table that holds values of any type. {@code id} is its key, {@code u} may be unique, {@code p} may refer to
 * the table before, and {@code g} may be generated.
 */
record MixedTable(String name, String definition) {
    static final List<String> FREE_COLUMNS = List.of("a", "b", "c");
    static final List<String> COLUMNS = List.of("id", "a", "b", "c", "u", "p", "g");

    static MixedTable random(Dice dice, int number) {
        boolean withoutRowid = dice.oneIn(4);
        List<String> parts = new ArrayList<>();
        parts.add("id INTEGER PRIMARY KEY" + (withoutRowid ? dice.maybe(2, " DESC") : ""));
        FREE_COLUMNS.forEach(column -> parts.add(column + type(dice) + dice.maybe(12, " NOT NULL DEFAULT 1")));
        parts.add("u" + type(dice) + dice.maybe(2, " UNIQUE"));
        parts.add("p INTEGER" + (number > 0 ? dice.maybe(2, reference(dice, number - 1)) : ""));
        String generated = new Expressions(dice, FREE_COLUMNS, List.of(), false).key();
        parts.add(
                dice.oneIn(2)
                        ? "g DEFAULT 2"
                        : "g" + type(dice) + " AS (coalesce(" + generated + ", 0))" + dice.maybe(2, " STORED"));
        if (dice.oneIn(6)) {
            parts.add("CHECK (a IS NOT 3)");
        }
        String name = "t" + number;
        return new MixedTable(
                name,
                "CREATE TABLE " + name + "(" + String.join(", ", parts) + ")" + (withoutRowid ? " WITHOUT ROWID" : ""));
    }

    private static String type(Dice dice) {
        return dice.pick("", " INTEGER", " INTEGER", " TEXT", " TEXT", " REAL", " NUMERIC", " BLOB")
                + dice.maybe(4, dice.collation());
    }

    private static String reference(Dice dice, int parent) {
        return " REFERENCES t" + parent + " ON DELETE " + dice.pick("CASCADE", "SET NULL", "NO ACTION", "RESTRICT")
                + " ON UPDATE " + dice.pick("CASCADE", "SET NULL", "NO ACTION")
                + dice.maybe(4, " DEFERRABLE INITIALLY DEFERRED");
    }

    List<String> columnsOf(String alias) {
        return COLUMNS.stream().map(column -> alias + "." + column).toList();
    }

    String index(Dice dice, int number) {
        Expressions own = new Expressions(dice, COLUMNS, List.of(), false);
        return "CREATE INDEX i" + number + " ON " + name + dice.maybe(3, " USING HASH") + "("
                + dice.some(3, () -> own.key() + dice.maybe(3, " DESC")) + ")"
                + dice.maybe(4, " WHERE " + own.column() + dice.pick(" IS NOT NULL", " > 1", " = 1", " = 'a'"));
    }

    /** A trigger that logs or refuses a row, and so does the same in whichever order rows come. */
    String trigger(Dice dice, int number) {
        String event = dice.pick("INSERT", "UPDATE", "UPDATE OF a", "DELETE");
        String row = event.equals("INSERT") ? "new" : event.equals("DELETE") ? "old" : dice.pick("old", "new");
        Expressions own = new Expressions(dice, List.of(row + ".a", row + ".b", row + ".u"), List.of(), false);
        String body = dice.oneIn(5)
                ? "SELECT RAISE(ABORT, 'refused') WHERE " + row + ".c = 4"
                : "INSERT INTO log VALUES (" + number + ", " + own.value(1) + ")";
        return "CREATE TRIGGER r" + number + dice.pick(" BEFORE ", " AFTER ") + event + " ON " + name
                + dice.maybe(2, " WHEN " + own.condition(0)) + " BEGIN " + body + "; END";
    }
}
