package io.tartandb.pager.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.Host;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.share.LogCondition;
import io.tartandb.pager.share.Peers;
import io.tartandb.pager.share.SharedHeader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The opening of a database's files: their locks, the header, and what is wrong with them. It writes to none but the lock file. */
public final class Opening {
    public final PageFiles files;

    private final String name;
    private final boolean hadLog;
    private final boolean wasLeftOpen;
    private final List<TartanException> damage = new ArrayList<>();
    private final Tolerance tolerance;

    /** Serves while the files are not shared. */
    private volatile LogCondition logCondition = LogCondition.SOUND;

    private Opening(Storage storage, String name, OpenMode mode, StorageFile file, @Nullable Peers peers) {
        this.name = name;
        this.tolerance = mode.tolerance();
        DatabaseFile main = new DatabaseFile(file);
        FileNames names = new FileNames(storage, name, file.identity());
        SharedHeader published = peers == null || peers.isFirst() ? null : peers.header();
        FileHeader header;
        this.hadLog = published == null && FileNames.hasAnyLog(storage, name);
        if (published != null) {
            header = FileHeader.parse(published.bytes(), name);
            main.unlock(published.bytes(), mode.passphrase(), name);
        } else {
            header = tolerance == Tolerance.DAMAGE ? main.guessHeader(name) : main.readHeader(name, hadLog);
            main.unlock(mode.passphrase(), name, hadLog);
        }
        main.noteHeader();
        if (tolerance == Tolerance.DAMAGE) {
            tolerate(() -> main.readHeader(name, hadLog));
        }
        Logs logs = new Logs(names, header, mode.writable(), peers != null, Encryption.cipherOf(main.encryption()));
        if (hadLog) {
            logs.checkAreNotLocked();
        }
        this.wasLeftOpen = published == null && header.hasLog();
        this.files = new PageFiles(names, peers, main, logs, header, published);
    }

    /** Other processes cannot open the files until {@link #finish}. Where there can be no lock file, they are not shared. */
    public static Opening begin(Storage storage, String name, OpenMode mode) {
        Peers peers = null;
        StorageFile file = null;
        try {
            boolean mayShare = mode.shared() && storage.allowsSideFiles();
            if (mayShare) {
                createIfAskedTo(storage, name, mode);
                peers = storage.exists(name)
                        ? Peers.join(storage, name, () -> !FileNames.hasAnyLog(storage, name))
                        : null;
            }
            if (peers != null) {
                file = storage.openShared(name, mode.writable());
                peers.attach(file);
                if (!peers.isFirst()) {
                    peers.admitOthers();
                }
            } else {
                file = storage.open(name, mode.writable());
                if (mayShare) {
                    Host.warn(
                            "there can be no " + Peers.lockFileOf(name) + ", so other processes cannot share " + name,
                            null);
                }
                keepOutGroups(storage, name, file, mode.writable());
            }
            return new Opening(storage, name, mode, file, peers);
        } catch (RuntimeException | Error e) {
            PageFiles.closeMainFileAndLeave(file, peers);
            throw e;
        }
    }

    private static void createIfAskedTo(Storage storage, String name, OpenMode mode) {
        if (mode.writable() && !storage.exists(name)) {
            storage.createIfMissing(name);
        }
    }

    /** A group that has lost its locks on the main file, or whose file had this name before, still has its lock file. */
    private static void keepOutGroups(Storage storage, String name, StorageFile file, boolean writable) {
        String lockFile = Peers.lockFileOf(name);
        if (!writable) {
            Peers.keepOutAllWriters(file, name);
        } else if (storage.exists(lockFile) && !storage.isReadOnly(lockFile)) {
            try (StorageFile leftover = storage.open(lockFile, true)) {
                if (leftover.size() > 0) {
                    storage.delete(lockFile);
                }
            }
        }
    }

    /** Whether no other process has the files open, so that this one must recover them. */
    public boolean isFirst() {
        Peers peers = files.peers();
        return peers == null || peers.isFirst();
    }

    /** Whether the last process to write ended without folding its log in. */
    public boolean wasLeftOpen() {
        return wasLeftOpen;
    }

    /** Passes over what a check finds if damage is tolerated. */
    public void tolerate(Runnable check) {
        try {
            check.run();
        } catch (TartanException e) {
            if (tolerance != Tolerance.DAMAGE) {
                throw e;
            }
            damage.add(e);
        }
    }

    public List<TartanException> damage() {
        return damage;
    }

    /** For the first process, once it has read the logs. */
    public void publishWhatWasFound() {
        boolean isOld = files.header().current().format() < FileHeader.FORMAT;
        if (wasLeftOpen && !files.logs().findActive()) {
            setLogCondition(LogCondition.MISSING);
        } else if (hadLog || isOld) {
            setLogCondition(LogCondition.LEFT_OVER);
        }
        if (files.peers() != null) {
            files.header().publishAsFound();
        }
    }

    public LogCondition logCondition() {
        Peers peers = files.peers();
        return peers == null ? logCondition : peers.logCondition();
    }

    public void setLogCondition(LogCondition condition) {
        logCondition = condition;
        if (files.peers() != null) {
            files.peers().setLogCondition(condition);
        }
    }

    /**
     * Refuses an opener who does not accept it if the file is without a log that it needs. The release that wrote format 1 went on
     * without asking, and programs may rely on that.
     */
    public void checkMayLackLog(Tolerance accepted) {
        if (logCondition() != LogCondition.MISSING) {
            return;
        }
        String log = files.logs().activeName();
        String problem = name + " was not closed, and its latest commits are in its log, " + log
                + (requireNonNull(files.names()).storage.exists(log)
                        ? ", but the file of that name is not that log"
                        : ", which is missing");
        if (files.header().current().format() > 1 && accepted != Tolerance.MISSING_LOG) {
            throw new TartanException(
                    ErrorCode.CANNOT_OPEN,
                    "unable to open database file: " + problem
                            + ". Put the log back, or give up those commits by opening with ignore_missing_log=on");
        }
        Host.warn(problem + ". Going on without those commits; run PRAGMA integrity_check", null);
    }

    /** Writing would delete a log that was missing and has come back. */
    public void checkLogHasNotReturned() {
        if (logCondition() == LogCondition.MISSING && files.logs().findActive()) {
            throw new TartanException(
                    ErrorCode.FILE_LOCKED,
                    "database is locked: the log of " + name
                            + " has been put back, and connections that opened without it must close first");
        }
    }

    public void finish() {
        if (files.peers() != null) {
            files.peers().admitOthers();
        }
    }
}
