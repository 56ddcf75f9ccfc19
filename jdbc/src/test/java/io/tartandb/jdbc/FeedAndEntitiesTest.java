package io.tartandb.jdbc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Subscription;
import io.tartandb.entity.Entities;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class FeedAndEntitiesTest {
    private final BlockingQueue<String> told = new LinkedBlockingQueue<>();

    private Subscription subscribe(Connection connection) throws SQLException {
        return connection
                .unwrap(io.tartandb.Connection.class)
                .subscribe(
                        Subscription.FROM_NOW,
                        change -> told.add(change.after().get("v").asText()),
                        failure -> told.add(failure.toString()));
    }

    private static void run(Connection connection, String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
    }

    @Test
    void aPrivateDatabaseInMemoryHasSubscribers() throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:tartan::memory:")) {
            run(connection, "CREATE TABLE t(v) WITH CHANGE FEED; INSERT INTO t VALUES ('before')");
            connection.setAutoCommit(false);
            Subscription subscription = subscribe(connection);
            run(connection, "INSERT INTO t VALUES ('undone')");
            connection.rollback();
            run(connection, "INSERT INTO t VALUES ('kept')");
            connection.commit();
            assertEquals("kept", told.take());
            subscription.close();
        }
    }

    @Test
    void aSubscriptionOutlivesTheConnectionThatADataSourceLent() throws Exception {
        DataSource source = new TartanDataSource("jdbc:tartan:file:feed-test?mode=memory&cache=shared");
        Subscription subscription;
        try (Connection connection = source.getConnection()) {
            run(connection, "CREATE TABLE t(v) WITH CHANGE FEED");
            subscription = subscribe(connection);
        }
        try (Connection connection = source.getConnection()) {
            run(connection, "INSERT INTO t VALUES ('later')");
        }
        assertEquals("later", told.take());
        subscription.close();
    }

    @Test
    void setObjectFindsAnEntity() throws SQLException {
        record Visit(UUID id, OffsetDateTime at) {}
        Visit visit = new Visit(new UUID(-3, 9), OffsetDateTime.parse("2026-03-01T08:00-05:30"));
        try (Connection connection = DriverManager.getConnection("jdbc:tartan::memory:")) {
            Entities.of(connection.unwrap(io.tartandb.Connection.class), Visit.class)
                    .put(visit);
            try (PreparedStatement find = connection.prepareStatement("SELECT * FROM Visit WHERE id = ? AND at = ?")) {
                find.setObject(1, visit.id);
                find.setObject(2, visit.at);
                ResultSet rows = find.executeQuery();
                assertTrue(rows.next());
                assertEquals(visit, new Visit(rows.getObject(1, UUID.class), rows.getObject(2, OffsetDateTime.class)));
            }
        }
    }
}
