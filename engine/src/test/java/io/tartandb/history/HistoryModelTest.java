package io.tartandb.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Seed;
import io.tartandb.SimulatedMachine;
import io.tartandb.durability.Sql;
import io.tartandb.io.SimulatedStorage;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.TimeStamps;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random transactions on a table with a history, a feed and asynchronous indexes, held to recorded snapshots. The table is altered and parts of its past are erased on the way, and times are asked for in three zones. */
class HistoryModelTest {
    private static final int KEYS = 40;
    private static final long START_MICROS = 1_700_000_000_000_000L;

    private static final List<ZoneId> ZONES =
            List.of(ZoneOffset.UTC, ZoneId.of("America/St_Johns"), ZoneId.of("Pacific/Kiritimati"));

    private record Snapshot(long micros, List<String> rows) {}

    private final SimulatedMachine machine = new SimulatedMachine(new SimulatedStorage(Seed.random("disk")));
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final Map<String, String> replica = new TreeMap<>();
    private Random random;
    private Connection connection;
    private long clockMicros = START_MICROS;
    private long horizonMicros;
    private long nextSequence = 1;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(k INTEGER PRIMARY KEY, n INT, s TEXT)",
                "(k INT PRIMARY KEY DESC, n INT, s TEXT)",
                "(k INT, n INT, s TEXT, PRIMARY KEY (k)) WITHOUT ROWID,",
                "(k INT UNIQUE, n INT, s TEXT)"
            })
    void everyPastStateIsKeptAndTheFeedRebuildsTheTable(String columns) {
        random = Seed.random(columns);
        machine.setClock(clockMicros);
        for (int life = 0; life < Seed.rounds(4); life++) {
            try (Database database = machine.open(
                    "db",
                    Config.defaults().with("cache_size", "32").with("columnar", life % 2 == 0 ? "auto" : "always"))) {
                connection = database.connect();
                connection.executeScript("CREATE TABLE IF NOT EXISTS t" + columns + """
                         WITH SYSTEM VERSIONING, WITH CHANGE FEED;
                        CREATE INDEX IF NOT EXISTS by_n ON t(n) WITH (maintenance = async);
                        CREATE INDEX IF NOT EXISTS by_s ON t USING HASH (s) WITH (maintenance = async)""");
                for (int step = 0; step < 60; step++) {
                    transaction();
                    noteCommit();
                    upkeep();
                    noteCommit();
                    checkIndexes();
                }
                checkPast();
                Sql.assertIntact(connection);
            }
        }
    }

    private void transaction() {
        if (random.nextBoolean()) {
            write();
            return;
        }
        connection.execute("BEGIN");
        for (int left = random.nextInt(6); left > 0; left--) {
            connection.execute("SAVEPOINT s");
            write();
            checkIndexes();
            connection.executeScript(random.nextInt(5) == 0 ? "ROLLBACK TO s; RELEASE s" : "RELEASE s");
        }
        moveClock();
        connection.execute(random.nextInt(6) == 0 ? "ROLLBACK" : "COMMIT");
    }

    private void write() {
        moveClock();
        int key = random.nextInt(KEYS);
        String range = " WHERE k BETWEEN " + key + " AND " + (key + random.nextInt(5));
        String text = "'" + "s".repeat(random.nextInt(20) == 0 ? 9000 : random.nextInt(4)) + "'";
        String row = "(" + key + ", " + random.nextInt(10) + ", " + text + ")";
        try {
            connection.execute(
                    switch (random.nextInt(12)) {
                        case 0, 1, 2 -> "REPLACE INTO t(k, n, s) VALUES " + row;
                        case 3, 4 -> "INSERT INTO t(k, n, s) VALUES (" + random.nextInt(KEYS) + ", NULL, NULL), " + row;
                        case 5 -> "INSERT INTO t(k, n, s) VALUES " + row + " ON CONFLICT DO UPDATE SET n = excluded.n";
                        case 6, 7 -> "UPDATE t SET n = (n + 1) % 10, s = " + text + range;
                        case 8 -> "UPDATE t SET k = (k + 7) % " + KEYS + range;
                        case 9 -> "UPDATE OR REPLACE t SET k = (k + 1) % " + KEYS + range;
                        default -> "DELETE FROM t" + (random.nextInt(30) == 0 ? "" : range);
                    });
        } catch (TartanException e) {
            assertEquals("23505", e.code().sqlState(), e::toString);
        }
    }

    /** The clock stands still, runs on, or steps back. */
    private void moveClock() {
        clockMicros += random.nextInt(3) == 0 ? 0 : random.nextInt(5000) - 1500;
        machine.setClock(clockMicros);
    }

    /** Replays the new entries of the feed, and records the state under their time. */
    private void noteCommit() {
        Set<String> times = new HashSet<>();
        String row = "format('%%s|%%s|%%s', %1$s ->> 'k', %1$s ->> 'n', %1$s ->> 's')";
        try (Rows changes = connection.query(
                "SELECT seq, commit_time, row_key, operation, " + row.formatted("old_row") + ", "
                        + row.formatted("new_row") + " FROM sqlite_changes WHERE seq >= ?",
                nextSequence)) {
            while (changes.next()) {
                assertEquals(nextSequence++, changes.get(0).asLong());
                times.add(changes.get(1).asText());
                String operation = changes.get(3).asText();
                String key = changes.get(2).asText();
                String before = operation.equals("delete")
                        ? replica.remove(key)
                        : replica.put(key, changes.get(5).asText());
                assertEquals(operation.equals("insert") ? null : changes.get(4).asText(), before);
            }
        }
        List<String> rows = rows("t");
        assertEquals(rows, replica.values().stream().sorted().toList());
        assertTrue(times.size() <= 1, times::toString);
        for (String time : times) {
            long micros = START_MICROS
                    + ChronoUnit.MICROS.between(Instant.ofEpochMilli(START_MICROS / 1000), TimeStamps.toInstant(time));
            assertTrue(micros >= clockMicros
                    && (snapshots.isEmpty() || micros > snapshots.get(snapshots.size() - 1).micros));
            snapshots.add(new Snapshot(micros, rows));
        }
    }

    private void upkeep() {
        switch (random.nextInt(40)) {
            case 0 -> connection.execute("VACUUM");
            case 1 -> changeDefault();
            case 2 -> connection.execute("DELETE CHANGES BEFORE ?", nextSequence - random.nextInt(10));
            case 3 -> deleteHistory();
            case 4, 5, 6 -> machine.runTimers();
            case 7 -> connection.execute("ALTER TABLE t ALTER n TYPE " + oneOf("INT", "TEXT", "NUMERIC"));
            case 8 -> connection.execute("ALTER TABLE t ALTER k TYPE " + oneOf("INTEGER", "BIGINT", "TEXT"));
            case 9 -> connection.execute("ALTER TABLE t ADD " + oneOf("UNIQUE (n, k)", "CHECK (k IS NOT NULL)"));
            case 10 -> erase();
            default -> {}
        }
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void changeDefault() {
        connection.executeScript("ALTER TABLE t ADD extra DEFAULT 1; ALTER TABLE t ALTER extra "
                + oneOf("SET DEFAULT 2", "DROP DEFAULT"));
        assertEquals(List.of(), rows("t FOR SYSTEM_TIME ALL WHERE extra IS NOT 1"));
        assertEquals(List.of(), rows("t WHERE extra IS NOT 1"));
        connection.execute("ALTER TABLE t DROP extra");
    }

    /** Ends every version that has one value of a column, and then forgets them all. */
    private void erase() {
        int column = random.nextInt(2);
        String value = String.valueOf(random.nextInt(10));
        String name = column == 0 ? "k" : "n";
        connection.execute(
                (column == 0 ? "DELETE FROM t" : "UPDATE t SET n = NULL") + " WHERE " + name + " = " + value);
        noteCommit();
        connection.execute("DELETE HISTORY FROM t WHERE " + name + " = " + value);
        snapshots.replaceAll(snapshot -> new Snapshot(
                snapshot.micros,
                snapshot.rows.stream()
                        .filter(row -> !field(row, column).equals(value))
                        .toList()));
        String holds = " WHERE CAST(new_row ->> '" + name + "' AS TEXT) = ?";
        connection.execute("DELETE CHANGES" + holds, value);
        assertEquals(List.of(), Sql.rows(connection, "SELECT seq FROM sqlite_changes" + holds, value));
    }

    private static String field(String row, int column) {
        return row.split("\\|", -1)[column];
    }

    /** A time as Java writes it in one of the zones. */
    private String inAnyZone(long micros) {
        return Instant.EPOCH
                .plus(micros, ChronoUnit.MICROS)
                .atZone(ZONES.get(random.nextInt(ZONES.size())))
                .toString();
    }

    private void deleteHistory() {
        if (snapshots.size() > 1) {
            long micros = snapshots.get(random.nextInt(snapshots.size() / 2)).micros + random.nextInt(3) - 1;
            connection.execute("DELETE HISTORY FROM t BEFORE SYSTEM_TIME ?", inAnyZone(micros));
            horizonMicros = Math.max(horizonMicros, micros);
        }
    }

    private void checkIndexes() {
        int n = random.nextInt(10);
        String order = random.nextBoolean() ? " ORDER BY n" : " ORDER BY n DESC";
        assertEquals(
                Sql.rows(connection, "SELECT n FROM t NOT INDEXED WHERE n >= " + n + order),
                Sql.rows(connection, "SELECT n FROM t INDEXED BY by_n WHERE n >= " + n + order));
        String text = " WHERE s = '" + "s".repeat(random.nextInt(4)) + "'";
        assertEquals(rows("t NOT INDEXED" + text), rows("t INDEXED BY by_s" + text));
    }

    private void checkPast() {
        List<String> before = List.of();
        for (int i = 0; i < snapshots.size(); i++) {
            Snapshot snapshot = snapshots.get(i);
            checkAt(snapshot.micros - 1, before);
            checkAt(snapshot.micros, snapshot.rows);
            if (snapshot.micros >= horizonMicros) {
                checkPeriod(snapshots.subList(i, Math.min(snapshots.size(), i + 1 + random.nextInt(9))));
            }
            before = snapshot.rows;
        }
    }

    private void checkAt(long micros, List<String> expected) {
        String time = inAnyZone(micros);
        if (micros < horizonMicros) {
            Sql.assertFails(ErrorCode.HISTORY_DELETED, () -> rows("t FOR SYSTEM_TIME AS OF ?", time));
            return;
        }
        assertEquals(expected, rows("t FOR SYSTEM_TIME AS OF ?", time), time);
        assertEquals(expected, rows("t FOR SYSTEM_TIME ALL WHERE row_start <= ?1 AND ?1 < row_end", time), time);
        int key = random.nextInt(KEYS);
        assertEquals(
                expected.stream().filter(row -> row.startsWith(key + "|")).toList(),
                rows("t FOR SYSTEM_TIME AS OF ? WHERE k = ?", time, key));
        checkIndexedAt(time, expected);
    }

    private void checkIndexedAt(String time, List<String> expected) {
        String n = String.valueOf(random.nextInt(10));
        String past = "t FOR SYSTEM_TIME AS OF ? WHERE ";
        List<String> equal =
                expected.stream().filter(row -> field(row, 1).equals(n)).toList();
        assertEquals(equal, rows(past + "n = ?", time, n));
        assertEquals(
                List.of(String.valueOf(equal.size())),
                Sql.rows(connection, "SELECT count(*) FROM " + past + "n = ?", time, n));
        assertEquals(
                expected.stream()
                        .map(row -> field(row, 1))
                        .filter(each -> each.matches("[" + n + "-9]"))
                        .sorted(Comparator.reverseOrder())
                        .toList(),
                Sql.rows(connection, "SELECT n FROM " + past + "n >= ? ORDER BY n DESC", time, n));
        String s = "s".repeat(1 + random.nextInt(3));
        assertEquals(expected.stream().filter(row -> field(row, 2).equals(s)).toList(), rows(past + "s = ?", time, s));
    }

    private void checkPeriod(List<Snapshot> period) {
        String from = inAnyZone(period.get(0).micros);
        String to = inAnyZone(period.get(period.size() - 1).micros);
        List<String> versions = rows("t FOR SYSTEM_TIME BETWEEN ? AND ?", from, to);
        assertEquals(
                period.stream().flatMap(snapshot -> snapshot.rows.stream()).collect(Collectors.toSet()),
                Set.copyOf(versions));
        String n = String.valueOf(random.nextInt(10));
        assertEquals(
                versions.stream().filter(row -> field(row, 1).equals(n)).toList(),
                rows("t FOR SYSTEM_TIME BETWEEN ? AND ? WHERE n = ?", from, to, n));
    }

    private List<String> rows(String from, Object... parameters) {
        return Sql.rows(connection, "SELECT k, n, s FROM " + from, parameters).stream()
                .sorted()
                .toList();
    }
}
