package io.tartandb.differential;

import java.util.ArrayList;
import java.util.List;

/**
 * Makes DDL, with ANALYZE among it, on a few tables that nothing else reads. Names are picked blindly, so many
 * statements fail, and must fail alike. Indexes share the tables' names, as a stale row of statistics may too.
 */
final class SchemaChanges {
    private final Dice dice;

    SchemaChanges(Dice dice) {
        this.dice = dice;
    }

    /** A few changes, and a look at what they leave. */
    List<Step> next() {
        List<Step> steps = new ArrayList<>();
        for (int i = dice.below(6); i >= 0; i--) {
            String table = name();
            if (dice.oneIn(3)) {
                steps.add(Step.of(createTable(table)));
                steps.add(fill(table));
            }
            steps.add(Step.of(dice.oneIn(3) ? "ANALYZE" + dice.maybe(2, " " + table) : change(table)));
        }
        steps.add(Step.of(dice.pick(
                "SELECT type, name, tbl_name, sql FROM sqlite_schema WHERE tbl_name LIKE 'spare_'",
                "SELECT * FROM sqlite_stat1 WHERE tbl LIKE 'spare_'",
                "SELECT * FROM " + name())));
        return steps;
    }

    private String name() {
        return "spare" + dice.below(3);
    }

    private String createTable(String table) {
        String key = dice.pick("", ", PRIMARY KEY (a, b)", ", PRIMARY KEY (b)");
        return "CREATE TABLE " + table + "(a" + dice.pick("", " TEXT", " CONSTRAINT k NOT NULL") + ", b"
                + dice.pick("", " INT", " UNIQUE") + ", c"
                + dice.pick(
                        "",
                        " CONSTRAINT k CHECK (c IS NOT 9)",
                        " CONSTRAINT k REFERENCES " + name() + "(b) DEFERRABLE INITIALLY DEFERRED")
                + key + dice.maybe(3, ", CONSTRAINT u UNIQUE (c, a)") + ")"
                + (key.isEmpty() ? "" : dice.maybe(3, " WITHOUT ROWID"));
    }

    private Step fill(String table) {
        return Step.of("INSERT OR IGNORE INTO " + table + "(a, b, c) VALUES "
                + dice.some(
                        4,
                        () -> "(" + dice.times(2, () -> "" + dice.below(3)) + ", " + dice.pick("NULL", "NULL", "1")
                                + ")"));
    }

    private String change(String table) {
        return switch (dice.below(8)) {
            case 0, 1 -> "DROP TABLE " + table;
            case 2 -> "DROP INDEX " + table;
            case 3 -> "CREATE INDEX " + name() + " ON " + table + dice.pick("(a)", "(b, a)", "(a) WHERE b > 0");
            case 4 -> "ALTER TABLE " + table + " RENAME TO " + name();
            case 5 -> "ALTER TABLE " + table + " DROP CONSTRAINT k";
            default ->
                "ALTER TABLE " + table
                        + dice.pick(
                                " ADD COLUMN d DEFAULT 1", " DROP COLUMN d", " DROP COLUMN e", " RENAME COLUMN d TO e");
        };
    }
}
