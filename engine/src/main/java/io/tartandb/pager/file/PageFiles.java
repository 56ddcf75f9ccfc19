package io.tartandb.pager.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.SharedFile;
import io.tartandb.io.StorageFile;
import io.tartandb.io.lock.Latch;
import io.tartandb.io.temporary.LazyTemporaryFile;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.log.Seal;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.pager.share.Peers;
import io.tartandb.pager.share.SharedHeader;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A database's main file and logs, and the order of writes and syncs that keeps them consistent through any crash. Any thread may
 * load a page, sync the logs or strike out its own commit. A checkpoint may write the main file and drop the sealed log. Only the
 * holder of the writer's turn may do anything else.
 */
public final class PageFiles {
    private static final Comparator<PageVersion> BY_PAGE_NUMBER = new ByPageNumber();

    /** Null for a temporary database. */
    private final @Nullable FileNames names;

    private final @Nullable Peers peers;
    private final DatabaseFile main;
    private final Logs logs;
    private final MainHeader header;
    private final FileHealth health;
    private final Latch mainSyncLock = new Latch();
    private volatile boolean isExclusive;
    private volatile boolean areNamesDurable;
    private volatile boolean hasUnsyncedGrowth;

    PageFiles(
            @Nullable FileNames names,
            @Nullable Peers peers,
            DatabaseFile main,
            Logs logs,
            FileHeader found,
            @Nullable SharedHeader published) {
        this.names = names;
        this.peers = peers;
        this.main = main;
        this.logs = logs;
        this.health = new FileHealth(peers);
        this.header = new MainHeader(this, main, peers, found, published);
    }

    public static PageFiles temporary(TemporaryFiles files) {
        DatabaseFile main = new DatabaseFile(new LazyTemporaryFile(files));
        return new PageFiles(null, null, main, new Logs(new LazyTemporaryFile(files)), FileHeader.EMPTY, null);
    }

    public @Nullable Encryption encryption() {
        return main.encryption();
    }

    /** Null for a temporary database. */
    public @Nullable FileNames names() {
        return names;
    }

    /** Null unless other processes may have the database open. */
    public @Nullable Peers peers() {
        return peers;
    }

    public Logs logs() {
        return logs;
    }

    public MainHeader header() {
        return header;
    }

    public FileHealth health() {
        return health;
    }

    /** Lets the files be written. Unless they are shared, that locks other processes out. If it fails, they can still be read. */
    public void lockForWriting() {
        if (peers == null) {
            main.file.makeWritable();
        } else {
            peers.becomeWriter((SharedFile) main.file);
        }
        logs.makeWritable();
    }

    /** Locks other processes out of files that were opened to be shared, or lets them in again. */
    public void setExclusive(boolean exclusive) {
        if (peers != null && exclusive) {
            main.file.makeWritable();
        } else if (peers != null) {
            ((SharedFile) main.file).share();
        }
        isExclusive = exclusive;
    }

    public boolean isExclusive() {
        return peers == null || isExclusive;
    }

    /** Makes durable what a process has left that may have died before its sync, or had it fail. The header has been settled. */
    public void settleLogs() {
        logs.settle();
        areNamesDurable = false;
        syncNames();
    }

    /** Swaps the logs, which the header must not name, for a new file. */
    public void replaceLogs() {
        requireNonNull(names).checkDatabaseIsInPlace();
        dropUnfinishedHeader();
        areNamesDurable = false;
        logs.createFirstFile();
    }

    /** Gives the file the current format, once it has a new log. That must be sure to exist, in case the header is torn. */
    public void migrate(Snapshot latest) {
        syncNames();
        header.write(FileHeader.withoutLog(latest.roots()), latest.commit(), MainHeader.SAME_LIMIT, () -> {});
    }

    /** Frees the logs' names for the database that has taken this one's. */
    public void setLogsAside() {
        requireNonNull(names).doubt();
        logs.setAside();
    }

    /** Deletes the logs, which the header must not name. */
    public void deleteLogs() {
        dropUnfinishedHeader();
        logs.delete(peers != null && requireNonNull(names).isDatabaseInPlace());
    }

    /**
     * Comes before the logs go. A file that has one and seems empty may have been cut before a sync that failed, and only cutting it
     * again gets that to the disk. Meanwhile the log must be sure to be found.
     */
    private void dropUnfinishedHeader() {
        if (main.sizeBytes() == 0 && requireNonNull(names).hasLog()) {
            areNamesDurable = false;
            syncNames();
            main.file.write(0, Page.ZEROS, 0, 1);
        }
        main.dropUnfinishedHeader();
    }

    @NotInlined
    public byte[] load(int pageNumber, long location) {
        return location == PageVersion.HOME ? main.read(pageNumber) : logs.read(pageNumber, location);
    }

    /** What is not in memory is read from the log, past the cache. Nothing may be moving the version. */
    private byte[] contentOf(PageVersion version, byte[] spare) {
        byte[] content = version.content;
        return content != null ? content : logs.readInto(version.pageNumber, version.location, spare);
    }

    /** Reads up to so many pages of the main file, unchecked, and returns how many there were. */
    public int readRun(int firstPageNumber, int count, byte[] target) {
        return main.readRun(firstPageNumber, count, target);
    }

    /** The active log, ready for frames. Before the header names it, both files must be sure to exist and the log to say whose it is. */
    public Log activeLog(Snapshot latest) {
        health.check();
        if (!header.hasLog()) {
            if (!logs.hasFirstFile()) {
                replaceLogs();
            }
            FileHeader next = FileHeader.withNewLog(latest.roots());
            try {
                logs.start(next.logSalt());
                syncLog();
                syncNames();
                header.write(next, latest.commit(), MainHeader.SAME_LIMIT, () -> {});
            } finally {
                header.dropUnnamedLogs();
            }
        }
        return logs.active();
    }

    /** Comes before the commit that ends the active log, after which recovery will insist on the next. */
    public void prepareNextLog() {
        if (!logs.isNextReady()) {
            Log next = logs.writeNextHeader();
            try {
                next.sync();
            } catch (RuntimeException | Error e) {
                health.refuseWrites(e);
                throw e;
            }
            areNamesDurable = false;
            syncNames();
        }
    }

    private void syncNames() {
        try {
            if (names != null && !areNamesDurable) {
                names.sync();
            }
            areNamesDurable = true;
        } catch (TartanException e) {
            health.refuseWrites(e);
            throw e;
        }
    }

    /**
     * Gives the new pages of a commit their places in the main file, before the commit is sealed. A checkpoint then never
     * needs room that a full disk would not have. They lie past the end of every committed state, so no crash can show them.
     *
     * @param firstPlaced pages from this one on are not in the log, and so are made durable now
     */
    @NotInlined
    public void makeRoom(List<PageVersion> versions, Snapshot before, Roots after, int firstPlaced) {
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
                logs.active().flush();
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
            // Another process would copy a logged page home again under a new nonce, and might die with half of it
            // written.
            boolean staysWhole = peers == null || encryption() == null;
            for (int i = 0; i < versions.size(); i++) {
                versions.get(i).isCopiedHome = staysWhole;
            }
        }
    }

    /** The length of the main file, in whole pages. */
    public int mainFilePages() {
        return main.pagesWithRoom(Integer.MAX_VALUE);
    }

    /**
     * Seals the frames since the last commit, and returns the seal's location. They are handed to the operating system now,
     * unless a sync follows that is likely to be shared, and can do that for its whole group with one write. A temporary
     * database's are left until they are read or fill the buffer.
     */
    public long commit(Seal seal, boolean syncFollows, boolean shared) {
        health.check();
        Log log = logs.active();
        long location = log.appendCommit(seal, syncFollows);
        try {
            if (names != null) {
                log.handOver(syncFollows && shared && !seal.endsLog());
            }
            health.checkIsNotEvicted();
            log.endCommit();
        } catch (RuntimeException | Error e) {
            strikeOut(location, e);
            throw e;
        }
        return location;
    }

    /**
     * Makes sure that recovery will not find a commit that is about to be reported as failed, since a write or sync that
     * failed may still have happened. If it cannot, it throws that the outcome is unknown.
     */
    public void strikeOut(long commitLocation, Throwable cause) {
        try {
            health.checkIsNotEvicted();
            logs.revoke(commitLocation);
        } catch (RuntimeException | Error e) {
            health.refuseWrites(e);
            throw UnknownOutcome.after(cause);
        }
    }

    public void syncLog() {
        logs.sync(true, health);
    }

    public void syncSealedLog() {
        logs.sync(false, health);
    }

    /** Copies pages home, given in ascending order. Until the header changes, the log still has the last word on them. */
    public void writeHome(List<PageVersion> versions) {
        health.check();
        byte[] spare = new byte[Page.SIZE];
        main.write(versions, version -> contentOf(version, spare));
    }

    public boolean hasUnsyncedGrowth() {
        return hasUnsyncedGrowth;
    }

    public void syncMainFile() {
        mainSyncLock.lock();
        try {
            health.check();
            hasUnsyncedGrowth = false;
            main.sync();
        } catch (RuntimeException | Error e) {
            health.refuseWrites(e);
            throw e;
        } finally {
            mainSyncLock.unlock();
        }
    }

    /** For the writer, before each commit. It throws if the main file has been overwritten. */
    @NotInlined
    public FileNames.Placement placement() {
        if (names == null || !names.isCheckDue()) {
            return FileNames.Placement.IN_PLACE;
        }
        if (header.isOverwritten()) {
            health.check();
        }
        return names.check(logs);
    }

    /** Whether the file that has taken the database's name cannot do without the logs: it is a copy, or was restored with its own. */
    public boolean areLogsNeededBySuccessor() {
        FileHeader successor = names == null || !logs.areOpen() ? null : names.headerOfSuccessor();
        return successor != null
                && successor.hasLog()
                && (successor.logSalt() == header.current().logSalt() || logs.anyMatches(successor.logSalt()));
    }

    public void trimMainFile(int pageCount) {
        main.trimTo(pageCount);
    }

    public long sizeBytes() {
        return main.sizeBytes() + logs.sizeBytes();
    }

    public void close() {
        try {
            logs.close();
        } finally {
            closeMainFileAndLeave(main.file, peers);
        }
    }

    static void closeMainFileAndLeave(@Nullable StorageFile file, @Nullable Peers group) {
        try {
            if (file != null) {
                file.close();
            }
        } finally {
            if (group != null) {
                group.close();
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
