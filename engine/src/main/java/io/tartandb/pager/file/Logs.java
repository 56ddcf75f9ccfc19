package io.tartandb.pager.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.Cipher;
import io.tartandb.io.SharedFile;
import io.tartandb.io.StorageFile;
import io.tartandb.io.lock.Latch;
import io.tartandb.pager.log.Log;
import io.tartandb.pager.log.LogHeader;
import io.tartandb.pager.log.LogReader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A database's logs. Each has a salt, one more than the log before, and two files take turns: the first has the odd salts.
 *
 * <p>Writers add to the <em>active</em> log. When that is long, a commit ends it and it is <em>sealed</em>: writers go on in the other
 * file while a checkpoint folds it into the main file. So the header names the sealed log if there is one, and otherwise the active
 * one. A file is opened when it is first needed.
 *
 * <p>Any thread may read a page or sync. The rest is for whoever has the writer's turn, follows another process or ends a checkpoint.
 */
public final class Logs {
    /** Held while a file is synced or closed. A failure is reported to only one of two syncs of a file that overlap. */
    private final Latch syncLock = new Latch();

    /** Guards the files and the fields below, and comes after the sync lock. */
    private final Latch lock = new Latch();

    /** Both are null for a temporary database, which has one log for good. */
    private final @Nullable LogFile first;

    private final @Nullable LogFile second;
    private final boolean shared;
    private final @Nullable Cipher cipher;
    private boolean writable;
    private int format;
    private long salt;

    /** Null while its file is not open. */
    private volatile @Nullable Log active;

    private volatile @Nullable Log sealed;

    Logs(FileNames names, FileHeader header, boolean writable, boolean shared, @Nullable Cipher cipher) {
        this.first = new LogFile(names, false);
        this.second = new LogFile(names, true);
        this.writable = writable;
        this.shared = shared;
        this.cipher = cipher;
        this.format = header.format();
        this.salt = header.logSalt();
    }

    Logs(StorageFile temporary) {
        this.first = null;
        this.second = null;
        this.shared = false;
        this.cipher = null;
        this.active = new Log(temporary, false, FileHeader.FORMAT, null);
    }

    private LogFile fileOf(long logSalt) {
        return requireNonNull(format == 1 || logSalt == Log.NO_SALT || (logSalt & 1) == 1 ? first : second);
    }

    private LogFile otherFile() {
        return requireNonNull(fileOf(salt).equals(first) ? second : first);
    }

    private Log open(LogFile file) {
        Log log = file.log;
        return log != null ? log : file.open(format, writable, shared, cipher);
    }

    public Log active() {
        return requireNonNull(active);
    }

    public @Nullable Log sealed() {
        return sealed;
    }

    /** The active log, or null if the header names none or its file is missing. */
    public @Nullable Log openActive() {
        if (active != null) {
            return active;
        }
        lock.lock();
        try {
            if (active == null && salt != Log.NO_SALT && fileOf(salt).exists(format)) {
                boolean isOwn = fileOf(salt).isOwn(format);
                Log log = open(fileOf(salt));
                if (isOwn || log.matches(salt)) {
                    log.restart(salt);
                    active = log;
                } else {
                    fileOf(salt).close();
                }
            }
            return active;
        } finally {
            lock.unlock();
        }
    }

    /** Reads what the other file has of the log that would follow the active one, or returns null if there can be none. */
    public @Nullable LogReader readFollowing() {
        lock.lock();
        try {
            return format == 1 || sealed != null || !otherFile().exists(format)
                    ? null
                    : open(otherFile()).readAs(salt + 1);
        } finally {
            lock.unlock();
        }
    }

    String activeName() {
        return fileOf(salt).nameIn(format);
    }

    /** Whether the file that now has the active log's name is that log. Any other file is closed. */
    public boolean findActive() {
        syncLock.lock();
        lock.lock();
        try {
            if (active != null && !fileOf(salt).isCurrent(format)) {
                closeActive();
            }
            Log log = openActive();
            boolean found = log != null && (format == 1 || log.hasCommits() || log.matches(salt));
            if (!found) {
                closeActive();
            }
            return found;
        } finally {
            lock.unlock();
            syncLock.unlock();
        }
    }

    private void closeActive() {
        active = null;
        fileOf(salt).close();
    }

    void checkAreNotLocked() {
        requireNonNull(first).checkIsNotLocked(format);
    }

    byte[] read(int pageNumber, long location) {
        return holderOf(location).read(pageNumber, location);
    }

    byte[] readInto(int pageNumber, long location, byte[] page) {
        return holderOf(location).readInto(pageNumber, location, page);
    }

    private Log holderOf(long location) {
        Log log = active;
        log = log != null && log.holds(location) ? log : sealed;
        if (log == null || !log.holds(location)) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: the log has been closed");
        }
        return log;
    }

    /** Whether the first file is open for the next log that starts afresh. */
    public boolean hasFirstFile() {
        return first == null || first.isCurrent(FileHeader.FORMAT);
    }

    /** Makes the first file, while the header names no log. */
    void createFirstFile() {
        delete(true);
        lock.lock();
        try {
            format = FileHeader.FORMAT;
            requireNonNull(first).createIfMissing();
            active = open(first);
        } finally {
            lock.unlock();
        }
    }

    /** Starts a log in the first file, while the header names none. */
    void start(long firstSalt) {
        lock.lock();
        try {
            Log log = first == null ? active() : requireNonNull(first.log);
            log.restart(firstSalt);
            salt = firstSalt;
            active = log;
            log.flush();
        } finally {
            lock.unlock();
        }
    }

    /** Whether the next log's file is sure to be found after a crash, and to say whose it is. */
    boolean isNextReady() {
        Log next = otherFile().log;
        return next != null && next.salt() == salt + 1 && otherFile().isCurrent(format);
    }

    /** Writes the next log's header. It is ready once that and its name have been synced, and it is restarted. */
    Log writeNextHeader() {
        forgetNextIfReplaced();
        lock.lock();
        try {
            otherFile().createIfMissing();
            Log next = open(otherFile());
            try {
                next.restart(salt + 1);
                next.flush();
            } finally {
                next.restart(Log.NO_SALT);
            }
            return next;
        } finally {
            lock.unlock();
        }
    }

    /** Comes before {@link #turnOver}, for a process that has not made the next log ready itself. */
    public void forgetNextIfReplaced() {
        if (sealed == null && otherFile().log != null && !otherFile().isCurrent(format)) {
            syncLock.lock();
            lock.lock();
            try {
                otherFile().close();
            } finally {
                lock.unlock();
                syncLock.unlock();
            }
        }
    }

    /** Seals the active log, and goes on in the other file. Allocates nothing. */
    public void turnOver() {
        lock.lock();
        try {
            Log next = otherFile().log;
            salt++;
            if (next != null) {
                next.restart(salt);
            }
            sealed = active;
            active = next;
        } finally {
            lock.unlock();
        }
    }

    /** The salt of the first log that has nothing in it, and is in the active one's file. */
    long emptySalt() {
        Log log = active;
        return log != null && log.hasCommits() ? salt + LogHeader.SALT_STEP : salt;
    }

    /** For a header that names a log. One that has not been opened has no commit. */
    long stateId() {
        Log log = active;
        return Log.stateId(log == null ? salt : log.readOn().committedDigest());
    }

    /** The sealed or the active log, if it has a salt and can be opened. */
    public @Nullable Log withSalt(long wanted) {
        Log later = openActive();
        Log earlier = sealed;
        return later != null && later.salt() == wanted
                ? later
                : earlier != null && earlier.salt() == wanted ? earlier : null;
    }

    long activeSalt() {
        return salt;
    }

    /** Whether a header names a log that is neither the sealed nor the active one. */
    boolean areBefore(FileHeader header) {
        Log before = sealed;
        return header.format() != format
                || (header.logSalt() != salt && (before == null || header.logSalt() != before.salt()));
    }

    /**
     * Drops the logs before the one that a new header names. Allocates nothing.
     *
     * @param beforeReuse tells other processes. No log ends until it has run.
     */
    void dropBefore(FileHeader header, Runnable beforeReuse) {
        lock.lock();
        try {
            beforeReuse.run();
            Log before = sealed;
            if (before != null && before.salt() == header.logSalt()) {
                return;
            }
            boolean isActive = header.logSalt() == salt;
            if (before != null) {
                // Its file's header serves the log after the active one, but none later.
                before.restart(isActive ? salt + 1 : Log.NO_SALT);
            }
            sealed = null;
            if (!isActive && active != null) {
                active.restart(header.logSalt());
            }
            salt = header.logSalt();
        } finally {
            lock.unlock();
        }
    }

    /** Starts again from a header that another process has written, whose files may be other ones. */
    void startAfresh(FileHeader header) {
        syncLock.lock();
        lock.lock();
        try {
            close();
            format = header.format();
            salt = header.logSalt();
        } finally {
            lock.unlock();
            syncLock.unlock();
        }
    }

    /** Syncs them in their order, or only the sealed one. Allocates nothing but what a write needs, which waits for it. */
    void sync(boolean activeToo, FileHealth health) {
        syncLock.lock();
        try {
            health.check();
            Log later = active;
            Log earlier = sealed;
            if (earlier != null && !earlier.isSynced()) {
                earlier.sync();
            }
            if (activeToo && later != null) {
                later.sync();
            }
        } catch (RuntimeException | Error e) {
            health.refuseWrites(e);
            throw e;
        } finally {
            syncLock.unlock();
        }
    }

    void revoke(long commitLocation) {
        syncLock.lock();
        try {
            holderOf(commitLocation).revoke(commitLocation);
        } finally {
            syncLock.unlock();
        }
    }

    /** Makes the commits durable that a failed process has left, and removes all other frames. */
    void settle() {
        syncLock.lock();
        lock.lock();
        try {
            if (sealed != null) {
                sealed.settle(false);
            } else if (salt != Log.NO_SALT && format > 1 && otherFile().isOwn(format)) {
                Log idle = open(otherFile());
                idle.restart(Log.NO_SALT);
                idle.settle(true);
            }
            if (salt != Log.NO_SALT && openActive() != null) {
                active().settle(true);
            }
        } finally {
            lock.unlock();
            syncLock.unlock();
        }
    }

    void makeWritable() {
        lock.lock();
        try {
            for (Log log : openLogs()) {
                if (shared) {
                    ((SharedFile) log.file()).allowWrites();
                } else {
                    log.file().makeWritable();
                }
            }
            writable = true;
        } finally {
            lock.unlock();
        }
    }

    private List<Log> openLogs() {
        List<Log> open = new ArrayList<>(2);
        for (Log log : new Log[] {first == null ? active : first.log, second == null ? null : second.log}) {
            if (log != null) {
                open.add(log);
            }
        }
        return open;
    }

    public boolean areOpen() {
        return !openLogs().isEmpty();
    }

    boolean anyMatches(long otherSalt) {
        return openLogs().stream().anyMatch(log -> log.matches(otherSalt));
    }

    /** Whether the logs that hold commits still have their names. */
    public boolean seemInPlace() {
        lock.lock();
        try {
            return (active == null || salt == Log.NO_SALT || fileOf(salt).seemsInPlace())
                    && (sealed == null || otherFile().seemsInPlace());
        } finally {
            lock.unlock();
        }
    }

    /** Forgets the frames that no commit has sealed. */
    public void discardUncommitted() {
        Log log = active;
        if (log != null) {
            log.discardUncommitted();
        }
    }

    /** Gives back the room past the commits, if a file has more than so much. One that holds no commit has a limit of its own. */
    public void trim(long spareBytes, long spareBytesIfEmpty) {
        if (first == null) {
            trim(active, spareBytes, spareBytesIfEmpty);
        } else {
            trim(first.log, spareBytes, spareBytesIfEmpty);
            trim(requireNonNull(second).log, spareBytes, spareBytesIfEmpty);
        }
    }

    /** An idle file keeps its header, on which another process may count. */
    private void trim(@Nullable Log log, long spareBytes, long spareBytesIfEmpty) {
        if (log != null) {
            log.trim(salt == Log.NO_SALT ? 0 : LogHeader.BYTES, log.hasCommits() ? spareBytes : spareBytesIfEmpty);
        }
    }

    /** Opens and measures both files, which another process may have written, so that {@link #trim} misses nothing. */
    public void measure() {
        lock.lock();
        try {
            for (LogFile file : shared ? List.of(requireNonNull(first), requireNonNull(second)) : List.<LogFile>of()) {
                if (file.isOwn(format)) {
                    open(file).measure();
                }
            }
        } finally {
            lock.unlock();
        }
    }

    /** How much their commits take. */
    public long committedBytes() {
        Log later = active;
        Log earlier = sealed;
        return (later == null ? 0 : later.committedBytes()) + (earlier == null ? 0 : earlier.committedBytes());
    }

    long sizeBytes() {
        lock.lock();
        try {
            return openLogs().stream().mapToLong(Log::sizeBytes).sum();
        } finally {
            lock.unlock();
        }
    }

    void setAside() {
        lock.lock();
        try {
            requireNonNull(first).setAside();
            requireNonNull(second).setAside();
        } finally {
            lock.unlock();
        }
    }

    /** Deletes the files that are open, and if asked to any others of their names. The header must name no log. */
    void delete(boolean leftoversToo) {
        syncLock.lock();
        lock.lock();
        try {
            active = null;
            requireNonNull(first).delete();
            requireNonNull(second).delete();
            if (leftoversToo) {
                first.deleteLeftover(format);
                first.deleteLeftover(FileHeader.FORMAT);
                second.deleteLeftover(FileHeader.FORMAT);
            }
        } finally {
            lock.unlock();
            syncLock.unlock();
        }
    }

    void close() {
        Log temporary = first == null ? active : null;
        active = null;
        sealed = null;
        if (temporary != null) {
            temporary.close();
        } else if (first != null) {
            try {
                first.close();
            } finally {
                requireNonNull(second).close();
            }
        }
    }
}
