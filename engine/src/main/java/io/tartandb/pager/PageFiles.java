package io.tartandb.pager;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.LazyTemporaryFile;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A database's two files, and the order of writes and syncs that keeps them consistent through any crash. Any thread may
 * load a page, sync the log or abandon its own commit. A checkpoint's pass may write and sync the main file. Only the
 * holder of the writer's turn may do anything else.
 */
final class PageFiles {
    static final String LOG_SUFFIX = "-wal";

    /** How the files are opened. */
    enum Access {
        WRITE,
        READ,
        /** Reading, with the best guess in place of a damaged header, and a damaged log as far as it is sound. */
        SALVAGE
    }

    private final Storage storage;
    private final @Nullable String name;
    private final DatabaseFile main;
    private final @Nullable Log log;
    private final FileHeader openingHeader;

    /** A failure is reported to only one of two syncs that overlap, so they take turns. */
    private final ReentrantLock logSyncLock = new ReentrantLock();

    private final List<TartanException> damageAtOpening = new ArrayList<>();

    private volatile @Nullable Throwable failure;

    private PageFiles(
            Storage storage, @Nullable String name, DatabaseFile main, FileHeader header, @Nullable StorageFile log) {
        this.storage = storage;
        this.name = name;
        this.main = main;
        this.openingHeader = header;
        this.log = log == null ? null : new Log(log, header.logSalt());
    }

    /** Opens and locks both files. A file that turns out not to be a database is left as it was, with no log. */
    static PageFiles open(Storage storage, String name, Access access) {
        boolean writable = access == Access.WRITE;
        DatabaseFile main = new DatabaseFile(storage.open(name, writable));
        StorageFile log = null;
        try {
            boolean hasLog = storage.exists(name + LOG_SUFFIX);
            FileHeader header = access == Access.SALVAGE ? main.guessHeader(name) : main.readHeader(name, hasLog);
            log = writable || hasLog ? storage.open(name + LOG_SUFFIX, writable) : null;
            if (writable && hasLog) {
                main.settleHeader(header);
            }
            PageFiles files = new PageFiles(storage, name, main, header, log);
            if (access == Access.SALVAGE) {
                files.tolerate(access, () -> main.readHeader(name, hasLog));
            }
            return files;
        } catch (RuntimeException | Error e) {
            main.close();
            if (log != null) {
                log.close();
            }
            throw e;
        }
    }

    static PageFiles temporary(Storage storage) {
        DatabaseFile main = new DatabaseFile(new LazyTemporaryFile(storage));
        return new PageFiles(storage, null, main, FileHeader.EMPTY, new LazyTemporaryFile(storage));
    }

    boolean isTemporary() {
        return name == null;
    }

    /** Whether the last process to write ended without closing. */
    boolean wasLeftOpen() {
        return openingHeader.logSalt() != FileHeader.NO_LOG;
    }

    /** Enters whatever the log holds in the cache, and returns the roots of the newest commit. */
    Roots recover(PageCache cache, Access access) {
        if (!wasLeftOpen() || log == null) {
            return openingHeader.roots();
        }
        Recovery recovery = log.recovery();
        Roots logged = recovery.replay(cache);
        tolerate(access, recovery::checkThatTheRestWasNeverSynced);
        if (access == Access.WRITE) {
            recovery.makeDurable();
        }
        return logged == null ? openingHeader.roots() : logged;
    }

    private void tolerate(Access access, Runnable check) {
        try {
            check.run();
        } catch (TartanException e) {
            if (access != Access.SALVAGE) {
                throw e;
            }
            damageAtOpening.add(e);
        }
    }

    List<TartanException> damageAtOpening() {
        return damageAtOpening;
    }

    byte[] load(int pageNumber, long location) {
        return location == PageVersion.HOME ? main.read(pageNumber) : log().read(pageNumber, location);
    }

    /** Reads up to so many pages of the main file, unchecked, and returns how many there were. */
    int readRun(int firstPageNumber, int count, byte[] target) {
        return main.readRun(firstPageNumber, count, target);
    }

    Log log() {
        return requireNonNull(log);
    }

    Scratch newScratch() {
        return new Scratch(storage);
    }

    /** The log, ready for frames. Before its first, the header must name its salt and both files must be sure to exist. */
    Log activeLog(Roots roots) {
        checkHealthy();
        if (!log().isActive()) {
            String file = name;
            if (file != null) {
                refuseWritesIfItFails(() -> storage.syncDirectoryOf(file));
            }
            restartLog(new FileHeader(newSalt(), roots), () -> {});
        }
        return log();
    }

    /**
     * Seals the frames since the last commit, and returns the seal's offset. They are handed to the operating system now,
     * unless a sync follows that is likely to be shared, and can do that for its whole group with one write.
     */
    long commit(Roots before, Roots after, boolean syncFollows, boolean shared) {
        Log active = activeLog(before);
        long offset = active.appendCommit(after, syncFollows);
        try {
            active.endCommit(syncFollows && shared);
        } catch (RuntimeException | Error e) {
            revoke(offset);
            throw e;
        }
        return offset;
    }

    /** Gives up on a commit that was written and that later ones may build on, and so on all writing. */
    void abandon(long commitOffset, Throwable cause) {
        if (isHealthy()) {
            // A sync or a checkpoint may be passing over the commit at this moment, so it has to stay.
            failure = cause;
        } else {
            revoke(commitOffset);
        }
    }

    /** A write or sync that failed may still have happened, and recovery must not find a commit reported as failed. */
    private void revoke(long commitOffset) {
        logSyncLock.lock();
        try {
            log().revoke(commitOffset);
        } catch (RuntimeException | Error e) {
            failure = isHealthy() ? e : failure;
        } finally {
            logSyncLock.unlock();
        }
    }

    void syncLog() {
        logSyncLock.lock();
        try {
            refuseWritesIfItFails(log()::sync);
        } finally {
            logSyncLock.unlock();
        }
    }

    /** Copies pages home. Until the header changes, the log still has the last word on them. */
    void writeHome(List<PageVersion> versions, Function<PageVersion, byte[]> contents) {
        checkHealthy();
        main.write(versions, contents);
    }

    void syncMainFile() {
        refuseWritesIfItFails(main::sync);
    }

    /**
     * Empties the log, whose pages have all been written home, by giving the header a new salt.
     *
     * @param stopReadingLog runs once the main file is durable, before the log's frames become unreadable
     */
    void restartLog(FileHeader header, Runnable stopReadingLog) {
        main.writeSpareHeader(header);
        refuseWritesIfItFails(() -> {
            main.sync();
            main.writeHeader(header);
            main.sync();
            stopReadingLog.run();
            log().restart(header.logSalt());
        });
    }

    static long newSalt() {
        return ThreadLocalRandom.current().nextLong() | 1;
    }

    void trimMainFile(int pageCount) {
        main.trimTo(pageCount);
    }

    /** After a failed sync the kernel may have dropped the data and yet report the next sync as good. */
    private void refuseWritesIfItFails(Runnable step) {
        checkHealthy();
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            failure = e;
            throw e;
        }
    }

    boolean isHealthy() {
        return failure == null;
    }

    void checkHealthy() {
        Throwable cause = failure;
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
            if (logIsEmpty && name != null) {
                main.dropUnfinishedHeader();
                storage.delete(name + LOG_SUFFIX);
            }
        } finally {
            main.close();
        }
    }
}
