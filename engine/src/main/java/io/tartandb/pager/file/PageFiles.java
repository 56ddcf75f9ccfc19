package io.tartandb.pager.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.Host;
import io.tartandb.io.Latch;
import io.tartandb.io.LazyTemporaryFile;
import io.tartandb.io.Passphrase;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.io.TemporaryFiles;
import io.tartandb.pager.cache.LogIndex;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.log.Recovery;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A database's two files, and the order of writes and syncs that keeps them consistent through any crash. Any thread may
 * load a page, sync the log or strike out its own commit. A checkpoint's pass may write and sync the main file. Only the
 * holder of the writer's turn may do anything else.
 */
public final class PageFiles {
    private static final Comparator<PageVersion> BY_PAGE_NUMBER = new ByPageNumber();

    /** Null for a temporary database. */
    private final @Nullable FileNames names;

    private final DatabaseFile main;
    private final boolean hadLog;
    private final boolean wasLeftOpen;
    private final List<TartanException> damageAtOpening = new ArrayList<>();

    /** A failure is reported to only one of two syncs of a file that overlap, so they take turns. */
    private final Latch logSyncLock = new Latch();

    private final Latch mainSyncLock = new Latch();

    /** Held while the header is being changed. */
    private final Latch headerLock = new Latch();

    private FileHeader header;
    private volatile @Nullable Log log;
    private @Nullable Recovery unsettledRecovery;
    private boolean areNamesDurable;
    private volatile boolean lacksLog;
    private volatile boolean overwritten;
    private volatile boolean hasUnsyncedGrowth;
    private volatile @Nullable Throwable failure;

    private PageFiles(
            @Nullable FileNames names,
            DatabaseFile main,
            FileHeader header,
            @Nullable StorageFile log,
            boolean hadLog) {
        this.names = names;
        this.main = main;
        this.header = header;
        this.hadLog = hadLog;
        this.wasLeftOpen = header.hasLog();
        this.log = log == null ? null : newLog(log, header.logSalt());
    }

    private Log newLog(StorageFile file, long salt) {
        Encryption encryption = main.encryption();
        return new Log(file, salt, encryption == null ? null : encryption.cipher);
    }

    public @Nullable Encryption encryption() {
        return main.encryption();
    }

    /** Opens and locks the files that are there, and writes to neither. */
    public static PageFiles open(
            Storage storage, String name, boolean writable, Tolerance tolerance, @Nullable Passphrase passphrase) {
        StorageFile file = storage.open(name, writable);
        StorageFile log = null;
        try {
            DatabaseFile main = new DatabaseFile(file);
            FileNames names = new FileNames(storage, name, file.identity());
            boolean hasLog = names.hasLogOfAnyFormat();
            FileHeader header = tolerance == Tolerance.DAMAGE ? main.guessHeader(name) : main.readHeader(name, hasLog);
            main.unlock(passphrase, name, hasLog);
            main.noteHeader();
            log = names.openLog(header, writable);
            PageFiles files = new PageFiles(names, main, header, log, hasLog);
            if (tolerance == Tolerance.DAMAGE) {
                files.tolerate(tolerance, () -> main.readHeader(name, hasLog));
            }
            return files;
        } catch (RuntimeException | Error e) {
            file.close();
            if (log != null) {
                log.close();
            }
            throw e;
        }
    }

    public static PageFiles temporary(TemporaryFiles files) {
        DatabaseFile main = new DatabaseFile(new LazyTemporaryFile(files));
        return new PageFiles(null, main, FileHeader.EMPTY, new LazyTemporaryFile(files), false);
    }

    /** Null for a temporary database. */
    public @Nullable FileNames names() {
        return names;
    }

    /** Whether the last process to write ended without closing. */
    public boolean wasLeftOpen() {
        return wasLeftOpen;
    }

    /** Enters whatever the log holds in its index, and returns the roots of the newest commit. */
    public Roots recover(LogIndex index, Tolerance tolerance) {
        if (!wasLeftOpen) {
            return header.roots();
        }
        Roots logged = null;
        if (log != null) {
            Recovery recovery = log().recovery(header.format());
            logged = recovery.replay(index);
            tolerate(tolerance, recovery::checkThatTheRestWasNeverSynced);
            unsettledRecovery = logged == null ? null : recovery;
        }
        if (logged == null && (log == null || (header.format() > 1 && !log().matches(header.logSalt())))) {
            lacksLog = true;
            tolerate(tolerance, () -> checkMayLackLog(tolerance));
        }
        return logged == null ? header.roots() : logged;
    }

    /**
     * Refuses an opener who does not accept it if the file is without the log that it names. The release that wrote format 1 went on
     * without asking, and programs may rely on that.
     */
    public void checkMayLackLog(Tolerance tolerance) {
        if (!lacksLog) {
            return;
        }
        String name = requireNonNull(names).name();
        String problem = name + " was not closed, and its latest commits are in its log, "
                + FileNames.logOf(name, header.format())
                + (log == null ? ", which is missing" : ", but the file of that name is not that log");
        if (header.format() > 1 && tolerance != Tolerance.MISSING_LOG) {
            throw new TartanException(
                    ErrorCode.CANNOT_OPEN,
                    "unable to open database file: " + problem
                            + ". Put the log back, or give up those commits by opening"
                            + " with ignore_missing_log=on");
        }
        Host.warn(problem + ". Going on without those commits; run PRAGMA integrity_check", null);
    }

    private void tolerate(Tolerance tolerance, Runnable check) {
        try {
            check.run();
        } catch (TartanException e) {
            if (tolerance != Tolerance.DAMAGE) {
                throw e;
            }
            damageAtOpening.add(e);
        }
    }

    public List<TartanException> damageAtOpening() {
        return damageAtOpening;
    }

    /** Locks other processes out. If that fails, the files can still be read. */
    public void lockForWriting() {
        if (lacksLog
                && (requireNonNull(names).hasAnotherLog(header) || (log != null && log().matches(header.logSalt())))) {
            throw new TartanException(
                    ErrorCode.FILE_LOCKED,
                    "database is locked: the log of " + requireNonNull(names).name()
                            + " has been put back, and connections that opened without it must close first");
        }
        main.makeWritable();
        if (unsettledRecovery != null) {
            log().makeWritable();
        }
    }

    /** Makes durable what opening found. The process that wrote it may have died before its sync. */
    public void settle() {
        if (hadLog) {
            main.settleHeader(header);
        }
        if (unsettledRecovery != null) {
            unsettledRecovery.makeDurable();
            unsettledRecovery = null;
        }
    }

    /** Whether the header names a log, which must be folded in before the main file is whole. */
    public boolean isLogInUse() {
        return header.hasLog();
    }

    /** Swaps the log, which must not be in use, for a new file. */
    public void replaceLog() {
        logSyncLock.lock();
        try {
            if (hadLog) {
                main.dropUnfinishedHeader();
            }
            requireNonNull(names).deleteLog();
            closeLog();
            StorageFile created = requireNonNull(names).createLog();
            try {
                log = newLog(created, FileHeader.NO_LOG);
            } finally {
                if (log == null) {
                    created.close();
                }
            }
            areNamesDurable = false;
            lacksLog = false;
        } finally {
            logSyncLock.unlock();
        }
    }

    public byte[] load(int pageNumber, long location) {
        if (location == PageVersion.HOME) {
            return main.read(pageNumber);
        }
        Log current = log;
        if (current == null) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: the log has been closed");
        }
        return current.read(pageNumber, location);
    }

    /** What is not in memory is read from the log, past the cache. Nothing may be moving the version. */
    private byte[] contentOf(PageVersion version, byte[] spare) {
        byte[] content = version.content;
        return content != null ? content : log().readInto(version.pageNumber, version.location, spare);
    }

    /** Reads up to so many pages of the main file, unchecked, and returns how many there were. */
    public int readRun(int firstPageNumber, int count, byte[] target) {
        return main.readRun(firstPageNumber, count, target);
    }

    public Log log() {
        return requireNonNull(log);
    }

    /** The log, ready for frames. Before the header names it, both files must be sure to exist and the log to say whose it is. */
    public Log activeLog(Roots roots) {
        checkHealthy();
        if (!header.hasLog()) {
            FileHeader next = FileHeader.withNewLog(roots);
            log().restart(next.logSalt());
            log().flush();
            syncLog();
            syncNames();
            switchHeader(next, null);
        }
        return log();
    }

    private void syncNames() {
        try {
            if (names != null && !areNamesDurable) {
                names.sync();
            }
            areNamesDurable = true;
        } catch (TartanException e) {
            refuseWrites(e);
            throw e;
        }
    }

    /**
     * Gives the new pages of a commit their places in the main file, before the commit is sealed. A checkpoint then never
     * needs room that a full disk would not have. They lie past the end of every committed state, so no crash can show them.
     *
     * @param firstPlaced pages from this one on are not in the log, and so are made durable now
     */
    public void makeRoom(List<PageVersion> versions, Roots before, Roots after, int firstPlaced) {
        activeLog(before);
        boolean places = firstPlaced < after.pageCount();
        int first = names == null ? after.pageCount() : places ? firstPlaced : main.pagesWithRoom(after.pageCount());
        if (first == after.pageCount()) {
            return;
        }
        List<PageVersion> added = new ArrayList<>();
        for (PageVersion version : versions) {
            if (version.pageNumber >= first) {
                added.add(version);
            }
            if (version.content == null) {
                log().flush();
            }
        }
        try {
            place(added);
        } catch (TartanException e) {
            main.trimTo(first);
            throw e;
        }
        main.noteLength(after.pageCount());
        if (places) {
            syncMainFile();
        }
    }

    /** Writes pages that lie past the end of every committed state, in any order. */
    public void place(List<PageVersion> versions) {
        if (!versions.isEmpty()) {
            versions.sort(BY_PAGE_NUMBER);
            hasUnsyncedGrowth = true;
            writeHome(versions);
        }
    }

    /** The length of the main file, in whole pages. */
    public int mainFilePages() {
        return main.pagesWithRoom(Integer.MAX_VALUE);
    }

    /**
     * Seals the frames since the last commit, and returns the seal's offset. They are handed to the operating system now,
     * unless a sync follows that is likely to be shared, and can do that for its whole group with one write. A temporary
     * database's are left until they are read or fill the buffer.
     */
    public long commit(Roots roots, boolean syncFollows, boolean shared) {
        checkHealthy();
        long offset = log().appendCommit(roots, syncFollows);
        try {
            if (names != null) {
                log().handOver(syncFollows && shared);
            }
            log().endCommit();
        } catch (RuntimeException | Error e) {
            strikeOut(offset, e);
            throw e;
        }
        return offset;
    }

    /**
     * Makes sure that recovery will not find a commit that is about to be reported as failed, since a write or sync that
     * failed may still have happened. If it cannot, it throws that the outcome is unknown.
     */
    public void strikeOut(long commitOffset, Throwable cause) {
        logSyncLock.lock();
        try {
            log().revoke(commitOffset);
        } catch (RuntimeException | Error e) {
            refuseWrites(e);
            throw UnknownOutcome.after(cause);
        } finally {
            logSyncLock.unlock();
        }
    }

    /** Allocates nothing but what a write needs, which waits for it. */
    public void syncLog() {
        logSyncLock.lock();
        try {
            checkHealthy();
            if (log != null) {
                log().sync();
            }
        } catch (RuntimeException | Error e) {
            refuseWrites(e);
            throw e;
        } finally {
            logSyncLock.unlock();
        }
    }

    /** Copies pages home, given in ascending order. Until the header changes, the log still has the last word on them. */
    public void writeHome(List<PageVersion> versions) {
        checkHealthy();
        byte[] spare = new byte[Page.SIZE];
        main.write(versions, version -> contentOf(version, spare));
        for (int i = 0; i < versions.size(); i++) {
            versions.get(i).isCopiedHome = true;
        }
    }

    public boolean hasUnsyncedGrowth() {
        return hasUnsyncedGrowth;
    }

    public void syncMainFile() {
        mainSyncLock.lock();
        try {
            checkHealthy();
            hasUnsyncedGrowth = false;
            main.sync();
        } catch (RuntimeException | Error e) {
            refuseWrites(e);
            throw e;
        } finally {
            mainSyncLock.unlock();
        }
    }

    /**
     * Empties the log, whose pages have all been written home, by giving the header a new salt or none.
     *
     * @param stopReadingLog runs once the main file is durable, before the log's frames become unreadable. It cannot fail.
     */
    public void emptyLog(Roots roots, boolean keepInUse, Runnable stopReadingLog) {
        switchHeader(keepInUse ? header.withNextSalt(roots) : header.withoutLog(roots), stopReadingLog);
        logSyncLock.lock();
        try {
            if (log != null) {
                log().restart(header.logSalt());
            }
        } finally {
            logSyncLock.unlock();
        }
    }

    private void switchHeader(FileHeader next, @Nullable Runnable afterwards) {
        byte[] bytes = next.toBytes(main.encryption());
        main.writeSpareHeader(bytes);
        headerLock.lock();
        try {
            syncMainFile();
            main.writeHeader(bytes);
            syncMainFile();
            header = next;
            if (afterwards != null) {
                afterwards.run();
            }
        } catch (RuntimeException | Error e) {
            refuseWrites(e);
            throw e;
        } finally {
            headerLock.unlock();
        }
    }

    /** For the writer, before each commit. It throws if the main file has been overwritten. */
    public FileNames.Placement placement() {
        if (names == null || !names.isCheckDue()) {
            return FileNames.Placement.IN_PLACE;
        }
        if (isOverwritten()) {
            checkHealthy();
        }
        return names.check();
    }

    /**
     * Any thread may ask whether another database has been copied over the main file. Writes are then refused, since the log would
     * ruin it.
     */
    public boolean isOverwritten() {
        if (names != null && isHealthy() && headerLock.tryLock()) {
            try {
                if (isHealthy() && main.isOverwritten()) {
                    overwritten = true;
                    refuseWrites(
                            new TartanException(ErrorCode.IO, names.name() + " was overwritten while it was open"));
                }
            } catch (TartanException | OutOfMemoryError cannotTell) {
                // Whoever needs the file next meets the same fault.
            } finally {
                headerLock.unlock();
            }
        }
        return overwritten;
    }

    /** Whether the file that has taken the database's name cannot do without the log: it is a copy, or was restored with its own. */
    public boolean isLogNeededBySuccessor() {
        Log current = log;
        FileHeader successor = names == null || current == null ? null : names.headerOfSuccessor();
        return successor != null
                && successor.hasLog()
                && (successor.logSalt() == header.logSalt()
                        || requireNonNull(current).matches(successor.logSalt()));
    }

    public boolean hasLogOpen() {
        return log != null;
    }

    public void trimMainFile(int pageCount) {
        main.trimTo(pageCount);
    }

    /** After a failed sync the kernel may have dropped the data and yet report the next sync as good. */
    public void refuseWrites(Throwable cause) {
        failure = failure == null ? cause : failure;
    }

    public boolean isHealthy() {
        return failure == null;
    }

    public void checkHealthy() {
        Throwable cause = failure;
        if (cause != null) {
            throw new TartanException(
                    ErrorCode.IO,
                    "writes are refused until the database is reopened, after: " + cause.getMessage(),
                    cause);
        }
    }

    public long sizeBytes() {
        Log current = log;
        return main.sizeBytes() + (current == null ? 0 : current.sizeBytes());
    }

    public long logBytes() {
        Log current = log;
        return current == null ? 0 : current.committedBytes();
    }

    private void closeLog() {
        Log open = log;
        log = null;
        if (open != null) {
            open.close();
        }
    }

    /**
     * Closes both files. The main file's lock goes last, so that nobody else can be using the log when it is deleted. The log
     * is deleted while it is open, or another file might have been given its identity.
     */
    public void close(boolean deleteLog) {
        try {
            if (deleteLog && names != null) {
                main.dropUnfinishedHeader();
                names.deleteLog();
            }
        } finally {
            try {
                if (log != null) {
                    log().close();
                }
            } finally {
                main.close();
            }
        }
    }

    private static final class ByPageNumber implements Comparator<PageVersion> {
        @Override
        public int compare(PageVersion one, PageVersion other) {
            return Integer.compare(one.pageNumber, other.pageNumber);
        }
    }
}
