package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Change;
import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.jdbc.TartanDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class FlywayIT {
    @TempDir
    Path folder;

    private static FluentConfiguration byUrl(String url) {
        return Flyway.configure().dataSource(url, null, null);
    }

    private void migrateValidateAndClean(FluentConfiguration configuration) throws SQLException {
        String url = Sql.urlIn(folder);
        Flyway flyway = configuration.cleanDisabled(false).load();
        assertEquals(3, flyway.migrate().migrationsExecuted);
        assertEquals(0, flyway.migrate().migrationsExecuted);
        flyway.validate();
        assertEquals("2", flyway.info().current().getVersion().getVersion());
        assertNotNull(flyway.info().current().getInstalledOn());
        assertEquals("GBP|120|1|20", Sql.query(url, "SELECT * FROM total, audit"));
        flyway.clean();
        assertEquals("sqlite_sequence", Sql.query(url, "SELECT name FROM sqlite_schema"));
    }

    @Test
    void byDataSource() throws SQLException {
        migrateValidateAndClean(Flyway.configure().dataSource(new TartanDataSource(Sql.urlIn(folder))));
    }

    @Test
    void byUrl() throws SQLException {
        migrateValidateAndClean(byUrl(Sql.urlIn(folder)));
    }

    @Test
    @Timeout(60)
    void aSubscriberFollowsTheFeedThroughAClean() throws Exception {
        Files.writeString(folder.resolve("V1__feeds.sql"), """
                CREATE TABLE a(v) WITH CHANGE FEED;
                CREATE TABLE b(v) WITH SYSTEM VERSIONING, WITH CHANGE FEED;
                INSERT INTO b VALUES (1);""");
        TartanDataSource source = new TartanDataSource(Sql.urlIn(folder));
        BlockingQueue<Object> told = new LinkedBlockingQueue<>();
        try (Database database = Database.open(folder.resolve("app.tartan"), Config.defaults())) {
            database.subscribe(1, change -> told.add(change.operation()), told::add);
            for (FluentConfiguration way : List.of(Flyway.configure().dataSource(source), byUrl(Sql.urlIn(folder)))) {
                Flyway flyway = way.locations("filesystem:" + folder)
                        .cleanDisabled(false)
                        .load();
                assertEquals(1, flyway.migrate().migrationsExecuted);
                flyway.clean();
                assertEquals("sqlite_changes", Sql.query(Sql.urlIn(folder), "SELECT name FROM sqlite_schema"));
                assertEquals(
                        List.of(Change.Operation.INSERT, Change.Operation.DELETE), List.of(told.take(), told.take()));
            }
        }
    }

    @Test
    void aFailedMigrationLeavesNothing() throws IOException, SQLException {
        Files.writeString(
                folder.resolve("V1__fails.sql"), "CREATE TABLE half (a NOT NULL); INSERT INTO half VALUES (NULL);");
        Flyway flyway =
                byUrl(Sql.urlIn(folder)).locations("filesystem:" + folder).load();
        FlywayException failure = assertThrows(FlywayException.class, flyway::migrate);
        assertTrue(failure.getMessage().contains("NOT NULL constraint failed: half.a"), failure.getMessage());
        assertEquals("", Sql.query(Sql.urlIn(folder), "SELECT name FROM sqlite_schema WHERE name = 'half'"));
    }

    @Test
    void aHistoryBegunOnSqliteCarriesOn() throws SQLException {
        Path original = folder.resolve("app.db");
        byUrl("jdbc:sqlite:" + original).target("1").load().migrate();
        Database.importSqlite(original, folder.resolve("app.tartan"), rows -> {});
        assertEquals("2", byUrl(Sql.urlIn(folder)).load().migrate().targetSchemaVersion);
        assertEquals("1|20", Sql.query(Sql.urlIn(folder), "SELECT * FROM audit"));
    }
}
