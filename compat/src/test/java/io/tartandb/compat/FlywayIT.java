package io.tartandb.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Database;
import io.tartandb.jdbc.TartanDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;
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
