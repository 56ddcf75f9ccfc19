package io.tartandb.jdbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.List;
import java.util.TimeZone;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commit times are instants, whatever the JVM's zone and however the connection stores dates. */
class SystemTimeTest {
    private static final Instant FIRST = Instant.parse("2024-03-31T00:30:00.000001Z");
    private static final Instant SECOND = Instant.parse("2024-03-31T01:30:00.123456Z");

    private final TimeZone usualZone = TimeZone.getDefault();

    @AfterEach
    void restoreZone() {
        TimeZone.setDefault(usualZone);
    }

    @ParameterizedTest
    @CsvSource({"UTC, integer", "America/St_Johns, text", "Pacific/Kiritimati, real", "Europe/London, integer"})
    void theyAreBoundAndReadExactly(String zone, String dateClass) throws SQLException {
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try (Connection connection = DriverManager.getConnection("jdbc:tartan::memory:?date_class=" + dateClass);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE t(id INTEGER PRIMARY KEY, n) WITH SYSTEM VERSIONING, WITH CHANGE FEED");
            try (PreparedStatement load = connection.prepareStatement("INSERT HISTORY INTO t VALUES (?, ?, 1, ?)")) {
                addBatch(load, Timestamp.from(FIRST), Timestamp.from(SECOND), 1);
                addBatch(load, SECOND, null, 2);
                load.executeBatch();
            }
            Instant justBefore = SECOND.minusNanos(1000);
            for (Function<Instant, Object> form : List.<Function<Instant, Object>>of(
                    Timestamp::from,
                    time -> time,
                    time -> time.atOffset(ZoneOffset.ofHours(-7)),
                    time -> time.atZone(ZoneId.systemDefault()))) {
                assertEquals(2, number(connection, "SELECT n FROM t FOR SYSTEM_TIME AS OF ?", form.apply(SECOND)));
                assertEquals(1, number(connection, "SELECT n FROM t FOR SYSTEM_TIME AS OF ?", form.apply(justBefore)));
                assertEquals(
                        1, number(connection, "SELECT count(*) FROM t WHERE row_start > ?", form.apply(justBefore)));
                assertEquals(0, number(connection, "SELECT count(*) FROM t WHERE row_start > ?", form.apply(SECOND)));
                assertEquals(
                        1,
                        number(
                                connection,
                                "SELECT n FROM (SELECT n, row_end AS until FROM t FOR SYSTEM_TIME ALL) WHERE until = ?",
                                form.apply(SECOND)));
            }
            for (String query : List.of(
                    "SELECT row_start FROM t",
                    "SELECT max(row_start) FROM t FOR SYSTEM_TIME ALL",
                    "SELECT row_start FROM t UNION SELECT row_start FROM t")) {
                try (ResultSet row = statement.executeQuery(query)) {
                    assertTrue(row.next());
                    assertEquals(SECOND, row.getTimestamp(1).toInstant());
                    assertEquals(
                            SECOND,
                            row.getTimestamp(1, Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo")))
                                    .toInstant());
                    assertEquals(SECOND, row.getObject(1, Instant.class));
                    assertEquals(SECOND, row.getObject(1, OffsetDateTime.class).toInstant());
                    assertEquals("2024-03-31 01:30:00.123456", row.getString(1));
                }
            }
            try (PreparedStatement trim = connection.prepareStatement("DELETE HISTORY FROM t BEFORE SYSTEM_TIME ?")) {
                trim.setTimestamp(1, Timestamp.from(SECOND));
                assertEquals(1, trim.executeUpdate());
            }
            checkACommitOfNow(connection, statement);
        }
    }

    private static void checkACommitOfNow(Connection connection, Statement statement) throws SQLException {
        connection.setAutoCommit(false);
        try (PreparedStatement who = connection.prepareStatement("SET TRANSACTION AUTHOR ?")) {
            who.setString(1, "ann");
            who.execute();
        }
        statement.execute("UPDATE t SET n = 3");
        connection.commit();
        assertEquals(
                3,
                number(
                        connection,
                        "SELECT n FROM t FOR SYSTEM_TIME AS OF CURRENT_TIMESTAMP WHERE row_author = ?",
                        "ann"));
        try (ResultSet change =
                statement.executeQuery("SELECT commit_time FROM sqlite_changes WHERE commit_author = 'ann'")) {
            assertTrue(change.next());
            assertEquals(3, number(connection, "SELECT n FROM t WHERE row_start = ?", change.getTimestamp(1)));
        }
    }

    private static void addBatch(PreparedStatement statement, Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        statement.addBatch();
    }

    private static int number(Connection connection, String sql, Object parameter) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            query.setObject(1, parameter);
            try (ResultSet row = query.executeQuery()) {
                assertTrue(row.next(), sql);
                return row.getInt(1);
            }
        }
    }
}
