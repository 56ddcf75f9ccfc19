package io.tartandb.cli;

import static io.tartandb.cli.Run.assertFails;
import static io.tartandb.cli.Run.printed;
import static io.tartandb.cli.Run.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestoreCommandTest {
    @TempDir
    Path directory;

    private String path(String name) {
        return directory.resolve(name).toString();
    }

    /** Archives two commits, and returns a time between them. */
    private Instant archive() {
        try (Database database =
                Database.open(directory.resolve("live"), Config.defaults().with("archive", path("vault")))) {
            Connection connection = database.connect();
            connection.execute("CREATE TABLE t AS SELECT 'early' AS v");
            Instant between = Instant.now();
            connection.execute("UPDATE t SET v = 'late'");
            return between;
        }
    }

    private void assertRestored(String value, String file, Run restore) {
        assertEquals(0, restore.status(), restore.err());
        assertEquals(printed(value + "\n"), run("", file, "SELECT v FROM t"));
    }

    @Test
    void restoresTheLastCommitOrAMoment() {
        Instant between = archive();
        assertRestored("late", path("last"), run("", "restore", path("vault"), path("last")));
        String utc = between.toString().replace('T', ' ').replace("Z", "");
        assertRestored("early", path("utc"), run("", "restore", path("vault"), path("utc"), "--at", utc));
        String offset = "--at=" + between.atOffset(ZoneOffset.ofHours(5));
        assertRestored("early", path("offset"), run("", "restore", offset, path("vault"), path("offset")));
    }

    @Test
    void badArgumentsMakeNoFileAndHarmNone() {
        archive();
        String vault = path("vault");
        String target = path("new");
        assertFails("usage", run("", "restore", vault));
        assertFails("usage", run("", "restore", vault, target, "extra"));
        assertFails("usage", run("", "restore", vault, target, "--at"));
        assertFails("usage", run("", "restore", vault, "--force"));
        assertFails("--at needs a time", run("", "restore", vault, target, "--at", "yesterday"));
        assertFails("archive", run("", "restore", vault, target, "--at", "2001-01-01 00:00:00"));
        assertFails("no such file or directory", run("", "restore", path("missing"), target));
        assertFalse(Files.exists(Path.of(target)));
        assertFails("exists", run("", "restore", vault, path("live")));
        assertEquals(printed("late\n"), run("", path("live"), "SELECT v FROM t"));
    }
}
