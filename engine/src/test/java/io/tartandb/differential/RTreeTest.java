package io.tartandb.differential;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Seed;
import io.tartandb.durability.Sql;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random writes and searches of an R*Tree, against SQLite's. */
class RTreeTest {
    private static final String[] ODD_VALUES = {
        "NULL",
        "'12'",
        "'1x'",
        "'abc'",
        "x'31'",
        "0.1",
        "-1e-50",
        "1e300",
        "-1e300",
        "9e999",
        "-9e999",
        "16777217",
        "3e9"
    };
    private static final String[] OPERATORS = {"<", "<=", ">", ">=", "<", ">", "=", "IS", "<>"};
    private static final String[] CONFLICTS = {"", "", "OR IGNORE", "OR REPLACE", "OR FAIL"};
    private static final int IDS = 5000;

    private Random random = new Random(0);
    private int dimensions;

    @ParameterizedTest
    @CsvSource({"rtree, 1", "rtree, 2", "rtree, 5", "rtree_i32, 3"})
    void writesAndSearchesAgree(String module, int dimensionCount) throws SQLException {
        random = Seed.random(module + dimensionCount);
        dimensions = dimensionCount;
        try (Reference sqlite = new Reference();
                Subject tartan = new Subject(Setup.INDEXED_ROWS)) {
            for (String sql : script(module)) {
                Step step = Step.of(sql);
                assertEquals(Optional.empty(), tartan.check(step, sqlite.run(step)), sql);
            }
        }
    }

    /** The tree grows to three levels, churns, and shrinks to nothing. */
    private List<String> script(String module) {
        List<String> script = new ArrayList<>(
                List.of(definition(module), fill(3000), "SELECT rtreedepth(data) FROM r_node WHERE nodeno = 1"));
        for (int i = 0; i < Seed.rounds(200); i++) {
            script.add(random.nextBoolean() ? write() : search());
            if (i % 100 == 99) {
                script.addAll(List.of("SELECT rowid, * FROM r", "SELECT rtreecheck('r')"));
            }
        }
        for (int divisor = 5; divisor > 0; divisor--) {
            script.addAll(List.of("DELETE FROM r WHERE id % " + divisor + " = 0", search(), "PRAGMA integrity_check"));
        }
        script.add(
                "SELECT *, (SELECT count(*) FROM r_parent), (SELECT count(*) FROM r_rowid) FROM (SELECT nodeno, length(data) FROM r_node)");
        return script;
    }

    private String definition(String module) {
        StringJoiner columns = new StringJoiner(", ", "(id, ", ", +note)");
        for (int i = 0; i < 2 * dimensions; i++) {
            columns.add("c" + i);
        }
        return "CREATE VIRTUAL TABLE r USING " + module + columns;
    }

    private String fill(int rows) {
        StringJoiner values = new StringJoiner(", ", "SELECT i, ", ", 'row ' || i FROM numbers");
        for (int i = 0; i < dimensions; i++) {
            String min = "i * " + (1 + random.nextInt(9000)) + " % 9973 / 10.0";
            values.add(min).add(min + " + i % " + (2 + random.nextInt(30)));
        }
        return Sql.withNumbers(rows) + "INSERT INTO r " + values;
    }

    private String write() {
        String conflict = pick(CONFLICTS);
        String column = column();
        return switch (random.nextInt(8)) {
            case 0 -> "DELETE FROM r WHERE id = " + id();
            case 1 -> "DELETE FROM r WHERE " + slice();
            case 2 -> "UPDATE " + conflict + " r SET id = " + id() + " WHERE rowid = " + id();
            case 3 -> "UPDATE " + conflict + " r SET " + column + " = " + value() + " WHERE id = " + id();
            case 4 -> "UPDATE OR IGNORE r SET " + column + " = " + column + " + 3, note = note || '!' WHERE " + slice();
            default -> "INSERT " + conflict + " INTO r VALUES " + row() + ", " + row() + ", " + row();
        };
    }

    private String row() {
        StringJoiner values = new StringJoiner(", ", "(" + id() + ", ", ", " + value() + ")");
        for (int i = 0; i < dimensions; i++) {
            double min = random.nextDouble() * 1000;
            boolean odd = random.nextInt(10) == 0;
            values.add(odd ? value() : String.valueOf(min))
                    .add(odd ? value() : String.valueOf(min + random.nextInt(40)));
        }
        return values.toString();
    }

    private String search() {
        StringJoiner conditions = new StringJoiner(" AND ");
        for (int i = random.nextInt(4); i >= 0; i--) {
            conditions.add(
                    switch (random.nextInt(10)) {
                        case 0 -> "a.id IN (" + id() + ", " + id() + ")";
                        case 1 -> "a.id " + pick(OPERATORS) + " " + id();
                        default -> "a." + column() + " " + pick(OPERATORS) + " " + value();
                    });
        }
        return random.nextInt(5) > 0
                ? "SELECT count(*), total(id), total(length(note)), max(c0) FROM r AS a WHERE " + conditions
                : "SELECT b.* FROM r AS a, r AS b WHERE a.id = " + id() + " AND b.c0 <= a.c1 AND b.c1 >= a.c0";
    }

    private String slice() {
        int from = random.nextInt(1000);
        return column() + " BETWEEN " + from + " AND " + (from + random.nextInt(15));
    }

    private String column() {
        return "c" + random.nextInt(2 * dimensions);
    }

    private String id() {
        return random.nextInt(20) == 0 ? pick("NULL", "'12'", "7.0", "7.5", "-3") : String.valueOf(random.nextInt(IDS));
    }

    private String value() {
        return random.nextInt(4) == 0 ? pick(ODD_VALUES) : random.nextInt(1000) + pick("", "", ".5", ".1");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Test
    void shadowTablesCopiedEitherWayAreASoundTree() throws SQLException {
        random = Seed.random("copied trees");
        dimensions = 2;
        try (Reference sqlite = new Reference();
                Database database = Database.inMemory(Config.defaults());
                Connection tartan = database.connect()) {
            sqlite.run(Step.of(definition("rtree")));
            sqlite.run(Step.of(fill(3000)));
            tartan.execute(definition("rtree"));
            for (String copy : sqlite.run(Step.of(dump(), Step.Match.ORDERED)).rows()) {
                tartan.execute(copy.substring(1, copy.length() - 1));
            }
            tartan.execute("DELETE FROM r WHERE id % 3 > 0");
            Sql.assertIntact(tartan);
            Sql.rows(tartan, dump()).forEach(copy -> sqlite.run(Step.of(copy)));
            sqlite.run(Step.of("DELETE FROM r WHERE id % 2 > 0"));
            assertEquals(
                    List.of("500|'ok'"),
                    sqlite.run(Step.of("SELECT count(*), rtreecheck('r') FROM r WHERE c0 >= 0"))
                            .rows());
        }
    }

    /** A query for the statements that would copy the shadow tables. */
    private static String dump() {
        return """
                VALUES ('DELETE FROM r_node'), ('DELETE FROM r_parent'), ('DELETE FROM r_rowid')
                UNION ALL SELECT format('INSERT INTO r_node VALUES (%d, %s)', nodeno, quote(data)) FROM r_node
                UNION ALL SELECT format('INSERT INTO r_parent VALUES (%d, %d)', nodeno, parentnode) FROM r_parent
                UNION ALL SELECT format('INSERT INTO r_rowid VALUES (%d, %d, %Q)', rowid, nodeno, a0) FROM r_rowid""";
    }

    @Test
    void damagedShadowTablesGiveOnlyTypedErrors() {
        random = Seed.random("damaged trees");
        dimensions = 2;
        int noticed = 0;
        try (Database database = Database.inMemory(Config.defaults());
                Connection connection = database.connect()) {
            connection.execute(definition("rtree"));
            connection.execute(fill(2500));
            for (int round = 0; round < Seed.rounds(40); round++) {
                connection.execute("BEGIN");
                for (int faults = random.nextInt(20); faults >= 0; faults--) {
                    connection.execute(damage());
                }
                for (String sql : List.of(
                        search(), write(), write(), "DELETE FROM r WHERE " + slice(), "SELECT rtreecheck('r')")) {
                    try {
                        Sql.rows(connection, sql);
                    } catch (TartanException e) {
                        assertTrue(
                                e.code() == ErrorCode.CORRUPT || e.code().name().startsWith("CONSTRAINT"), e::toString);
                        noticed += e.code() == ErrorCode.CORRUPT ? 1 : 0;
                    }
                }
                connection.execute("ROLLBACK");
            }
        }
        assertTrue(noticed > 0);
    }

    private String damage() {
        int node = 1 + random.nextInt(1 << random.nextInt(8));
        int at = random.nextInt(1 << random.nextInt(11));
        String written = HexFormat.of().toHexDigits((byte) random.nextInt(1 << random.nextInt(9)));
        return switch (random.nextInt(12)) {
            case 0 -> "DELETE FROM " + pick("r_node", "r_parent", "r_rowid") + " WHERE rowid = " + node;
            case 1 ->
                "UPDATE r_node SET data = " + pick("NULL", "7", "hex(data)", "substr(data, 1, " + at + ")")
                        + " WHERE nodeno = " + node;
            case 2 -> "UPDATE r_parent SET parentnode = " + random.nextInt(9) + " WHERE nodeno = " + node;
            case 3 -> "UPDATE r_rowid SET nodeno = " + node + " WHERE rowid % 100 = " + random.nextInt(100);
            default ->
                "UPDATE r_node SET data = unhex(hex(substr(data, 1, " + at + ")) || '" + written
                        + "' || hex(substr(data, " + (at + 2) + "))) WHERE nodeno = " + node;
        };
    }
}
