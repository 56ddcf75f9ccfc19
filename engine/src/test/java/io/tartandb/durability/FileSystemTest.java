package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Warnings;
import io.tartandb.io.DiskStorage;
import io.tartandb.value.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Permissions, owners, limits and missing directories, as Linux enforces them. */
@EnabledOnOs(OS.LINUX)
class FileSystemTest {
    private static final int NOBODY = 65534;
    private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");

    /** Makes permissions hold even for root. */
    private static final List<String> UNPRIVILEGED =
            IS_ROOT ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override") : List.of();

    private static final String LARGE_SORT =
            "SELECT count(*) FROM (SELECT randomblob(500) AS b FROM generate_series(1, 2000) ORDER BY b LIMIT 1999)";

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-r-----", "rw-rw-rw-"})
    void theLogAndEveryCopyFollowTheDatabase(String mode) throws IOException {
        Path file = created("db", mode);
        if (IS_ROOT) {
            Files.setAttribute(file, "unix:uid", NOBODY);
            Files.setAttribute(file, "unix:gid", NOBODY);
        }
        String expected = accessTo(file);
        try (Database database = Database.open(file, Config.defaults())) {
            database.connect().execute("PRAGMA user_version = 1");
            assertEquals(expected, accessTo(directory.resolve("db-redo")));
            assertEquals(expected, accessTo(directory.resolve("db-lock")));
            database.backup(directory.resolve("backup"));
            database.exportSqlite(directory.resolve("exported"), rows -> {});
        }
        Database.recover(file, directory.resolve("recovered"));
        Database.importSqlite(directory.resolve("exported"), directory.resolve("imported"), rows -> {});
        for (String copy : List.of("backup", "exported", "recovered", "imported")) {
            assertEquals(expected, accessTo(directory.resolve(copy)), copy);
        }
    }

    @Test
    void aCopyFollowsTheEmptyFileThatItReplaces() throws IOException {
        Path target = Files.createFile(directory.resolve("target"));
        setMode(target, "rw-------");
        String expected = accessTo(target);
        try (Database database = Database.open(created("db", "rw-r--r--"), Config.defaults())) {
            database.backup(target);
        }
        assertEquals(expected, accessTo(target));
    }

    @Test
    void aFileThatMayNotBeWrittenOpensForReading() throws IOException {
        Path protectedFile = created("db", "r--r--r--");
        Path folder = Files.createDirectory(directory.resolve("folder"));
        Path inProtectedFolder = created("folder/db", "rw-r--r--");
        setMode(folder, "r-xr-xr-x");
        try {
            for (Path file : List.of(protectedFile, inProtectedFolder)) {
                List<String> lines = ScriptRunner.runAndKill(
                        UNPRIVILEGED,
                        List.of(),
                        file,
                        "BEGIN IMMEDIATE",
                        "CREATE TEMP TABLE copy AS SELECT a FROM t",
                        "SELECT a FROM copy",
                        "DELETE FROM t");
                assertEquals(List.of("", "", "7", "READ_ONLY attempt to write a readonly database"), lines);
                assertFalse(Files.exists(Path.of(file + "-redo")));
            }
        } finally {
            setMode(folder, "rwxr-xr-x");
        }
    }

    @Test
    void withoutATemporaryDirectoryTempTablesWorkAndASpillNamesIt() throws IOException {
        Path missing = directory.resolve("missing");
        List<String> lines = ScriptRunner.runAndKill(
                List.of(),
                List.of("-Djava.io.tmpdir=" + missing),
                ":memory:",
                "CREATE TEMP TABLE t AS SELECT 1",
                "PRAGMA work_memory = '64K'",
                LARGE_SORT,
                "PRAGMA temp_store = MEMORY",
                LARGE_SORT,
                "PRAGMA temp_store = FILE",
                "PRAGMA temp_store_directory = '" + directory + "'",
                LARGE_SORT);
        assertTrue(lines.get(2).startsWith("CANNOT_OPEN") && lines.get(2).contains(missing.toString()), lines.get(2));
        assertEquals(List.of("", "", lines.get(2), "", "1999", "", "", "1999"), lines);
    }

    @Test
    void theChosenTemporaryDirectoryIsTheOneThatIsUsed() {
        String missing = directory.resolve("missing").toString();
        Config config = Config.defaults().with("temp_store_directory", missing).with("work_memory", "64K");
        try (Database database = Database.inMemory(config)) {
            Connection connection = database.connect();
            for (String sql : List.of(LARGE_SORT, "CREATE TEMP TABLE t(a)")) {
                assertTrue(Sql.assertFails(ErrorCode.CANNOT_OPEN, () -> connection.execute(sql))
                        .contains(missing));
            }
            Sql.assertFails(
                    ErrorCode.INVALID_STATEMENT,
                    () -> connection.execute("PRAGMA temp_store_directory = '" + missing + "'"));
        }
    }

    /** The file system of {@code /proc} answers EINVAL, as some network mounts do. */
    @Test
    void aDirectoryThatCannotBeSyncedIsOnlyWorthAWarning() {
        try (Warnings warnings = new Warnings()) {
            new DiskStorage().syncDirectoryOf("/proc/version");
            warnings.assertLogged("cannot sync the directory /proc");
        }
    }

    @Test
    void aLimitOnTheSizeOfFilesIsAFullDisk() throws IOException {
        List<String> lines = ScriptRunner.runAndKill(
                List.of("prlimit", "--fsize=1000001"),
                List.of("-XX:-UsePerfData"),
                created("db", "rw-------"),
                "INSERT INTO t VALUES (randomblob(2000000))",
                "INSERT INTO t VALUES (8)",
                "SELECT a FROM t");
        assertTrue(lines.get(0).startsWith("FULL"), lines.get(0));
        assertEquals("7,8", lines.get(2));
    }

    private Path created(String name, String mode) throws IOException {
        Path file = directory.resolve(name);
        try (Database database = Database.open(file, Config.defaults())) {
            database.connect().execute("CREATE TABLE t AS SELECT 7 AS a");
        }
        setMode(file, mode);
        return file;
    }

    private static void setMode(Path file, String mode) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    }

    private static String accessTo(Path file) throws IOException {
        return new TreeMap<>(Files.readAttributes(file, "unix:mode,uid,gid")).toString();
    }
}
