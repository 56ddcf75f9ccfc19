package io.tartandb.jdbc.differential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.TreeSet;

/** Connects by each form of URL, and with each option. */
final class UrlCalls {
    private static final List<String> LOCATIONS = List.of(
            "",
            ":memory:",
            "file::memory:",
            "file::memory:?cache=shared",
            "file:named?mode=memory",
            "file:named?mode=memory&cache=shared",
            "DIR/plain",
            "DIR/with space",
            "file:DIR/uri",
            "file://DIR/escaped%20uri",
            "DIR/no/folder",
            "file:DIR/absent?mode=ro",
            "file:DIR/absent?mode=rw",
            "DIR/absent?open_mode=1",
            "DIR/created?open_mode=6",
            "DIR/plain?open_mode=1",
            "file:DIR/uri?mode=ro",
            "file:DIR/uri?immutable=1",
            "DIR/tuned?journal_mode=WAL&temp_store=MEMORY");
    private static final List<String> OPTIONS = List.of(
            "foreign_keys=true",
            "foreign_keys=ON",
            "foreign_keys=0",
            "busy_timeout=1234",
            "synchronous=NORMAL",
            "synchronous=off",
            "cache_size=-4000",
            "user_version=7",
            "application_id=9",
            "recursive_triggers=true",
            "legacy_alter_table=true",
            "journal_mode=MEMORY");

    private UrlCalls() {}

    static void locations(Transcript log, Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "urls");
        for (String form : LOCATIONS) {
            String location = form.replace("DIR", folder.toString());
            log.ask("a second connection to [" + form + "] sees", () -> {
                try (Connection first = log.connect(location);
                        Connection second = log.connect(location)) {
                    log.attempt(
                            "write to [" + form + "]",
                            () -> first.createStatement().execute("CREATE TABLE t" + LOCATIONS.indexOf(form) + " (a)"));
                    return second.createStatement()
                            .executeQuery("SELECT count(*) FROM sqlite_schema")
                            .getInt(1);
                }
            });
        }
        log.ask("files", () -> new TreeSet<>(List.of(folder.toFile().list())));
    }

    static void options(Transcript log) throws SQLException {
        for (String option : OPTIONS) {
            try (Connection db = log.connect(":memory:?" + option)) {
                log.ask(
                        option,
                        () -> db.createStatement().executeQuery("PRAGMA " + option.substring(0, option.indexOf('='))));
            }
        }
    }

    static void dataVersion(Transcript log, Path parent) throws Exception {
        String location =
                Files.createTempDirectory(parent, "version").resolve("db").toString();
        try (Connection watcher = log.connect(location);
                Connection other = log.connect(location)) {
            List<Connection> writers = List.of(watcher, other, watcher, other);
            for (int i = 0; i < writers.size(); i++) {
                long before = dataVersion(watcher);
                writers.get(i).createStatement().execute("CREATE TABLE t" + i + " (a)");
                log.ask("data_version moves at commit " + i, () -> dataVersion(watcher) != before);
            }
            long before = dataVersion(watcher);
            other.createStatement().execute("INSERT INTO t0 VALUES (1)");
            watcher.createStatement().execute("INSERT INTO t0 VALUES (2)");
            log.ask("data_version moves though our own commit followed", () -> dataVersion(watcher) != before);
        }
    }

    private static long dataVersion(Connection connection) throws SQLException {
        try (ResultSet row = connection.createStatement().executeQuery("PRAGMA data_version")) {
            return row.getLong(1);
        }
    }
}
