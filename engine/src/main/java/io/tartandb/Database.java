package io.tartandb;

import io.tartandb.function.Version;
import io.tartandb.io.Platform;
import io.tartandb.pager.archive.ArchiveReader;
import io.tartandb.pager.file.FileNames;
import io.tartandb.session.Conversion;
import io.tartandb.session.SqliteImport;
import io.tartandb.session.option.Location;
import io.tartandb.table.copy.ArchiveRestore;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.value.text.TimeStamps;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** An open database. Safe to share among threads. All that one JVM opens on the same file share one cache and log. */
public interface Database extends AutoCloseable {
    /**
     * Opens a file, and creates it unless the config says read-only. A SQLite file is copied into temporary storage, and
     * can only be read; so can a file that this process may not write.
     */
    static Database open(Path file, Config config) {
        return EmbeddedDatabase.open(Platform.SYSTEM, file.toString(), config);
    }

    /**
     * Opens what a name means to SQLite: a path, {@code :memory:}, nothing for a temporary database, or a {@code file:} URI. A URI
     * may have {@code mode}, {@code cache}, {@code immutable} and any option of {@link Config} as its parameters.
     */
    static Database openNamed(String name, Config config) {
        return EmbeddedDatabase.open(Platform.SYSTEM, Location.parse(name, config.options()));
    }

    /** A new, empty database that lives until it is closed. */
    static Database inMemory(Config config) {
        return openNamed(":memory:", config);
    }

    /**
     * Saves the schema and every readable row of a damaged file into a new one, which appears whole or not at all. The
     * damaged file is only read.
     */
    static RecoveryReport recover(Path damaged, Path target) {
        return recover(damaged, target, connection -> {});
    }

    /** As {@link #recover(Path, Path)}, for a schema that calls functions which {@code prepare} must first create. */
    static RecoveryReport recover(Path damaged, Path target, Consumer<Connection> prepare) {
        return recover(damaged, target, Config.defaults(), prepare);
    }

    /** As {@link #recover(Path, Path, Consumer)}, with options. An {@code encryption_key} is that of both files. */
    static RecoveryReport recover(Path damaged, Path target, Config config, Consumer<Connection> prepare) {
        return FileRecovery.run(Platform.SYSTEM, damaged.toString(), target.toString(), config.options(), prepare);
    }

    /**
     * Makes a new file from the folder that a database's {@code archive} option names. It appears whole or not at all, and is the
     * database as it was at a time. A gap in the archive at that time, or damage to what is needed, is an error.
     *
     * @param at null for the last commit that the archive has
     * @param config has the {@code encryption_key} of an encrypted archive, which the new file gets too
     * @return the time of the last commit that the file has, or of the copy that it started from if that is later
     */
    static Instant restore(Path archive, Path target, @Nullable Instant at, Config config) {
        CopyOptions options = CopyOptions.interruptible(
                        Platform.SYSTEM, config.options().cacheBytes())
                .under(config.options().passphrase());
        long atMicros = at == null ? ArchiveReader.LATEST : TimeStamps.toMicros(at);
        return Instant.EPOCH.plus(
                ArchiveRestore.run(archive.toString(), target.toString(), atMicros, options), ChronoUnit.MICROS);
    }

    /**
     * Converts a SQLite file, which is only read, into a new Tartan file, which appears whole or not at all.
     *
     * @param progress is told the number of rows copied so far, and may end the work by throwing
     */
    static ConversionReport importSqlite(Path source, Path target, LongConsumer progress) {
        Conversion conversion = SqliteImport.toFile(Platform.SYSTEM, source.toString(), target.toString(), progress);
        return new ConversionReport(conversion.rows(), conversion.leftOut());
    }

    /**
     * Whether this JVM has a file open as a database, or keeps it beside one. Do not open such a file by other means, even to read it:
     * on Unix, closing it again gives up the lock that keeps other processes out.
     */
    static boolean isInUse(Path file) {
        return Platform.SYSTEM.storage().isOpen(file.toString())
                || Platform.SYSTEM.storage().isOpen(FileNames.databaseOf(file.toString()));
    }

    /** Tartan's own version. */
    static String version() {
        return Version.TARTAN;
    }

    /** The version of SQLite whose dialect Tartan speaks. */
    static String sqliteVersion() {
        return Version.SQLITE;
    }

    /** If the file has been replaced since it was opened, this connects to the new one. After a failed sync, it recovers. */
    Connection connect();

    /** Makes every commit so far durable, whatever {@code synchronous} and {@code flush_every_ms} say. */
    void flush();

    /**
     * Folds the log into the main file, which is then whole by itself until the next commit. Returns false if the database is read-only, if a writer outlasts
     * {@code busy_timeout}, or if old snapshots need too many of the pages that it would replace.
     */
    boolean checkpoint();

    /** Writes a compact copy of the newest commit to a new file, as {@code VACUUM INTO} does. Writers need not stop. */
    void backup(Path target);

    /**
     * Writes the newest commit as a new SQLite file, which appears whole or not at all. Writers need not stop.
     *
     * @param progress is told the number of rows copied so far, and may end the work by throwing
     */
    ConversionReport exportSqlite(Path target, LongConsumer progress);

    /**
     * Gives a subscriber each change to the tables that are {@code WITH CHANGE FEED}, from a sequence number on: in commit
     * order, with no gap, and only once it is durable. The subscriber runs on a thread of its own and holds up no writer.
     *
     * @param firstSequence 1 for all changes, or {@link Subscription#FROM_NOW}. One that has been deleted, or that lies past
     *     the feed's end, is a {@code HISTORY_DELETED} error.
     * @param onFailure is told why, if the subscription ends because the subscriber throws or the feed cannot be read
     */
    Subscription subscribe(long firstSequence, Consumer<Change> subscriber, Consumer<Throwable> onFailure);

    /** Whether the file had not been closed by the last process to write it, so that opening had to read its log. */
    boolean wasRecovered();

    /** The bytes that the main file and its log take; 0 in memory. */
    long sizeOnDisk();

    StorageStatistics statistics();

    /** Closes the connections and subscriptions that were made through this object. The last to close a file folds its log into it. */
    @Override
    void close();
}
