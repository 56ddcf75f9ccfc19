package io.tartandb.cli;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.cli.importing.SqliteFiles;
import io.tartandb.files.output.WholeFiles;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The database that the shell is working on, which {@code .open} can swap for another. */
final class OpenDatabase implements AutoCloseable {
    static final String MEMORY = ":memory:";

    private static final String URI_SCHEME = "file:";

    private record Opened(String name, Database database, Connection connection) {}

    private final boolean alwaysReadOnly;
    private final Keys keys;

    /** Volatile for {@link #cancel}, which a signal calls from its own thread. */
    private volatile Opened current;

    OpenDatabase(String name, boolean alwaysReadOnly, Keys keys) {
        this.alwaysReadOnly = alwaysReadOnly;
        this.keys = keys;
        current = open(name, alwaysReadOnly);
    }

    Keys keys() {
        return keys;
    }

    private static Database open(String name, Config config) {
        if (isMemory(name)) {
            return Database.inMemory(config);
        }
        return name.startsWith(URI_SCHEME)
                ? Database.openNamed(name, config)
                : Database.open(ShellException.path(name), config);
    }

    private Opened open(String name, boolean readOnly) {
        Database database = keys.open(name, config -> open(name, config.readOnly(readOnly)));
        Connection connection = database.connect();
        return new Opened(name.startsWith(URI_SCHEME) ? fileOf(connection) : name, database, connection);
    }

    private static String fileOf(Connection connection) {
        try (Rows databases = connection.query("PRAGMA database_list")) {
            return databases.next() ? databases.get("file").asText() : MEMORY;
        }
    }

    private static boolean isMemory(String name) {
        return name.equals(MEMORY) || name.isEmpty();
    }

    Connection connection() {
        return current.connection;
    }

    /** Names what an open SQLite file has that cannot be queried. */
    void warnOfLeftOut(Output output) {
        try {
            SqliteFiles.leftOut(connection()).forEach(item -> output.warning("left out " + item));
        } catch (TartanException ignored) {
            // A damaged catalog must not keep the shell from starting, since .recover is run from it.
        }
    }

    void cancel() {
        current.connection.cancel();
    }

    /** If another file cannot be opened, the present database stays. */
    void switchTo(String name, boolean readOnly) {
        if (connection().inTransaction()) {
            throw new ShellException("a transaction is open: COMMIT or ROLLBACK first");
        }
        if (isCurrentFile(ShellException.path(name))) {
            close(); // Its lock may be of the wrong kind for the new mode.
        }
        Opened next = open(name, readOnly || alwaysReadOnly);
        close();
        current = next;
    }

    /** The path of a file to be read or written as text. */
    Path otherFile(String name) {
        Path file = ShellException.path(name);
        if (isCurrentFile(file) || Database.isInUse(file)) {
            throw new ShellException(name + " belongs to an open database");
        }
        return file;
    }

    /** The open database's file. */
    Path file() {
        if (isMemory(current.name)) {
            throw new ShellException("the database is in memory, and has no file");
        }
        return ShellException.path(current.name);
    }

    /** As {@link #saveTo}, replacing a file unasked only if it is a Tartan database, as an older backup is. */
    void backUpTo(String name) {
        Path target = ShellException.path(name);
        if (Files.isRegularFile(target) && !isCurrentFile(target)) {
            if (SqliteFiles.isSqlite(target)) {
                throw new ShellException(name + " is a SQLite file; to replace it, use .save --force");
            }
            Database.open(target, Config.defaults().readOnly(true)).close();
        }
        saveTo(name, true);
    }

    /** Writes a copy of the database. A file that is to be replaced stays whole until the copy is. */
    void saveTo(String name, boolean replace) {
        Path target = ShellException.path(name);
        if (isCurrentFile(target)) {
            throw new ShellException(name + " is the open database, and every commit is already saved in it");
        }
        if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new ShellException(name + " already exists; to replace it, use .save --force");
        }
        WholeFiles.copyDatabase(connection(), target);
    }

    private boolean isCurrentFile(Path file) {
        try {
            return !isMemory(current.name) && Files.exists(file) && Files.isSameFile(file, Path.of(current.name));
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() {
        current.database.close();
    }
}
