package io.tartandb.studio.work;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.cli.assist.Secrets;
import io.tartandb.cli.importing.SqliteFiles;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** An open database, and the one thread that uses it. Jobs run in the order that they were given. */
public final class Workspace {
    private final Optional<Path> file;
    private final boolean readOnly;
    private final boolean sqlite;
    private final String key;
    private final Database database;
    private final Connection connection;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(job -> new Thread(job, "tartan-work"));

    /** Counts cancellations, so that one stops the jobs given before it and none given after. */
    private final AtomicLong cancellations = new AtomicLong();

    private volatile long cancellationsBeforeJob;

    private Workspace(Optional<Path> file, boolean readOnly, boolean sqlite, String key, Database database) {
        this.file = file;
        this.readOnly = readOnly;
        this.sqlite = sqlite;
        this.key = key;
        this.database = database;
        connection = database.connect();
    }

    public static Workspace inMemory() {
        return new Workspace(Optional.empty(), false, false, "", Database.inMemory(Config.defaults()));
    }

    /** The key is empty for a file that is not encrypted. */
    public static Workspace open(Path file, boolean readOnly, String key) {
        Config config = Config.defaults().readOnly(readOnly);
        return new Workspace(
                Optional.of(file.toAbsolutePath()),
                readOnly,
                SqliteFiles.isSqlite(file),
                key,
                Secrets.requireUnlocked(
                        Database.open(file, key.isEmpty() ? config : config.with("encryption_key", key))));
    }

    /** The one that the file was opened with, and so that of a copy. */
    public String key() {
        return key;
    }

    public Optional<Path> file() {
        return file;
    }

    public boolean isReadOnly() {
        return readOnly || sqlite;
    }

    public boolean isSqlite() {
        return sqlite;
    }

    public boolean isFile(Path other) {
        try {
            return file.isPresent() && Files.isSameFile(file.orElseThrow(), other);
        } catch (IOException e) {
            return false;
        }
    }

    public <T> CompletableFuture<T> submit(Function<Connection, T> job) {
        long before = cancellations.get();
        return CompletableFuture.supplyAsync(
                () -> {
                    cancellationsBeforeJob = before;
                    return job.apply(connection);
                },
                thread);
    }

    /** A connection that any thread can use while a job runs, and whose statements are not counted. The caller closes it. */
    public Connection connectObserver() {
        Connection observer = database.connect();
        try {
            observer.execute("PRAGMA track_statements = off");
            return observer;
        } catch (TartanException e) {
            observer.close();
            throw e;
        }
    }

    public void cancel() {
        cancellations.incrementAndGet();
        connection.cancel();
    }

    /** For a job to call between its steps, where the engine would not see a cancellation. */
    public void checkCancelled() {
        if (cancellations.get() != cancellationsBeforeJob) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted");
        }
    }

    /** Stops the work, rolls back any transaction, and closes the database. */
    public CompletableFuture<Void> close() {
        cancel();
        CompletableFuture<Void> closed = CompletableFuture.runAsync(database::close, thread);
        thread.shutdown();
        return closed;
    }
}
