package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.LazyTemporaryFile;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A database's two files, and the order of writes and syncs that keeps them consistent through any crash. Any thread
 * may load a page or sync the log. Only the holder of the writer's turn may do anything else.
 */
final class PageFiles {
    static final String LOG_SUFFIX = "-wal";

    private final DatabaseFile main;
    private final @Nullable StorageFile logFile;
    private final @Nullable Log log;
    private final Runnable syncDirectory;
    private final Runnable deleteLog;
    private final FileHeader openingHeader;
    private volatile @Nullable TartanException failure;

    private PageFiles(
            DatabaseFile main,
            FileHeader header,
            @Nullable StorageFile logFile,
            Runnable syncDirectory,
            Runnable deleteLog) {
        this.main = main;
        this.openingHeader = header;
        this.logFile = logFile;
        this.log = logFile == null ? null : new Log(logFile, header.logSalt());
        this.syncDirectory = syncDirectory;
        this.deleteLog = deleteLog;
    }

    /** Opens and locks both files. A file that turns out not to be a database is left as it was, with no log. */
    static PageFiles open(Storage storage, String name, boolean writable) {
        String logName = name + LOG_SUFFIX;
        DatabaseFile main = new DatabaseFile(storage.open(name, writable));
        StorageFile log = null;
        try {
            boolean hasLog = storage.exists(logName);
            FileHeader header = main.readHeader(name, hasLog);
            log = writable || hasLog ? storage.open(logName, writable) : null;
            return new PageFiles(main, header, log, () -> storage.syncDirectoryOf(name), () -> storage.delete(logName));
        } catch (RuntimeException e) {
            main.close();
            if (log != null) {
                log.close();
            }
            throw e;
        }
    }

    static PageFiles temporary(Storage storage) {
        return new PageFiles(
                new DatabaseFile(new LazyTemporaryFile(storage)),
                FileHeader.EMPTY,
                new LazyTemporaryFile(storage),
                () -> {},
                () -> {});
    }

    /** Whether the last process to write ended without closing. */
    boolean wasLeftOpen() {
        return openingHeader.logSalt() != FileHeader.NO_LOG;
    }

    /** Enters whatever the log holds in the cache, and returns the roots of the newest commit. */
    Roots recover(PageCache cache) {
        Roots logged =
                wasLeftOpen() && logFile != null ? Recovery.replay(logFile, openingHeader.logSalt(), cache) : null;
        return logged == null ? openingHeader.roots() : logged;
    }

    byte[] load(int pageNumber, long location) {
        return location == PageVersion.HOME ? main.read(pageNumber) : log().read(pageNumber, location);
    }

    Log log() {
        return requireNonNull(log);
    }

    /** The log, ready for frames. Before its first, the header must name its salt and both files must be sure to exist. */
    Log activeLog(Roots roots) {
        if (!log().isActive()) {
            refuseWritesIfItFails(syncDirectory);
            restartLog(roots, newSalt());
        }
        return log();
    }

    void syncLog() {
        refuseWritesIfItFails(log()::sync);
    }

    /** Copies pages home and makes them durable. Until the header changes, the log still has the last word on them. */
    void writeHome(int[] pageNumbers, IntFunction<byte[]> contents) {
        main.write(pageNumbers, contents);
        refuseWritesIfItFails(main::sync);
    }

    /** Empties the log, whose pages are all home, by giving the header a new salt. */
    void restartLog(Roots roots, long salt) {
        refuseWritesIfItFails(() -> {
            main.writeHeader(new FileHeader(salt, roots));
            main.sync();
        });
        log().restart(salt);
    }

    static long newSalt() {
        return ThreadLocalRandom.current().nextLong() | 1;
    }

    void trim(int pageCount, long logBytes) {
        main.trimTo(pageCount);
        log().trimTo(logBytes);
    }

    /** After a failed sync the kernel may have dropped the data and yet report the next sync as good. */
    private void refuseWritesIfItFails(Runnable step) {
        checkHealthy();
        try {
            step.run();
        } catch (TartanException e) {
            failure = e;
            throw e;
        }
    }

    boolean isHealthy() {
        return failure == null;
    }

    void checkHealthy() {
        TartanException cause = failure;
        if (cause != null) {
            throw new TartanException(
                    ErrorCode.IO,
                    "writes are refused until the database is reopened, after: " + cause.getMessage(),
                    cause);
        }
    }

    long sizeBytes() {
        return main.sizeBytes() + (log == null ? 0 : log.sizeBytes());
    }

    /** Closes both files. The main file's lock goes last, so that nobody else can be using the log when it is deleted. */
    void close(boolean logIsEmpty) {
        try {
            if (log != null) {
                log.close();
            }
            if (logIsEmpty) {
                deleteLog.run();
            }
        } finally {
            main.close();
        }
    }
}
