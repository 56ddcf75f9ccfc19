package io.tartandb.pager.archive;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.BackgroundFailures;
import io.tartandb.io.Platform;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.io.lock.Mutex;
import io.tartandb.io.lock.Polling;
import io.tartandb.pager.Pager;
import io.tartandb.pager.ReadTransaction;
import io.tartandb.pager.follow.LogTail;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.share.Peers;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a database's archive, in steps that run beside its writers and never on their behalf. Safe for any thread.
 *
 * <p>Each step copies the new commits from the database's logs to the newest {@link Series}, and some more of its base if that is not
 * whole. A new series starts when the log has outgrown the base or the retention, and those that no restore within the retention needs
 * are deleted. Of the processes that name one folder, the one that has locked it does this, and the others stand by.
 *
 * <p>A failure is reported, and the work starts again after a pause: where it left off if the database's logs still lead from there,
 * and otherwise with a new series that says that it follows a gap.
 */
public final class Archiver {
    /** How often {@link #step} should run. */
    public static final long INTERVAL_MILLIS = 250;

    private static final long RETRY_MICROS = 2_000_000;

    /** So many pages of a base are copied between two looks at the log. */
    private static final int PAGES_PER_STEP = 4096;

    /** A series lasts until its log is so many times the database's size, which bounds the work of a restore. */
    private static final int LOG_SHARE = 4;

    private static final long SHORTEST_FULL_LOG_BYTES = 256 << 20;

    /** A checkpoint goes on without an archive whose folder has hung. */
    private static final long CHECKPOINT_PATIENCE_MILLIS = 5000;

    /**
     * How the archive is faring.
     *
     * @param archivedMicros when the archive last had every commit and a base to start from, or 0
     * @param failure why it is not being kept now, if it is not
     */
    public record Status(
            String folder,
            boolean isKeptHere,
            long archivedMicros,
            @Nullable String failure) {}

    private final Mutex lock = new Mutex();
    private final Pager pager;
    private final Storage storage;
    private final String folder;
    private final LongSupplier clockMicros;
    private volatile long retentionMicros;
    private volatile Status status;
    private volatile boolean isCheckpointWaiting;
    private volatile boolean isCopyingBase;
    private @Nullable StorageFile claim;
    private @Nullable LogTail tail;
    private @Nullable SeriesWriter writer;
    private long retryMicros = Long.MIN_VALUE;
    private long nextExpiryMicros;
    private boolean closed;

    /** What a step does besides catching up. */
    private enum Step {
        CATCH_UP(0),
        COPY_SOME(PAGES_PER_STEP),
        CLOSE(Integer.MAX_VALUE);

        final int basePages;

        Step(int basePages) {
            this.basePages = basePages;
        }
    }

    /**
     * It starts at once, so that no commit of this process comes before the archive. It refuses a new database whose folder has an
     * archive already: the file has probably been lost, and the archive is all that is left of it.
     */
    public Archiver(Pager pager, Platform platform, String folder, long retentionMicros) {
        this.pager = pager;
        this.storage = platform.storage();
        this.folder = folder;
        this.clockMicros = platform.clockMicros();
        this.retentionMicros = retentionMicros;
        this.status = new Status(folder, false, 0, null);
        if (holdsData() && pager.hasNeverBeenWritten()) {
            throw new TartanException(
                    ErrorCode.CANNOT_OPEN,
                    pager.name() + " is empty, but " + folder
                            + " holds an archive: restore that, or name another folder");
        }
        pager.runBeforeCheckpoints(this::beforeCheckpoint);
        take(Step.CATCH_UP);
    }

    private boolean holdsData() {
        try {
            Manifest newest = newestManifest();
            return newest != null && newest.end().stateId() != 0;
        } catch (TartanException reportedByTheFirstStep) {
            return false;
        }
    }

    private @Nullable Manifest newestManifest() {
        List<Series> all = Series.in(storage, folder);
        return all.isEmpty() ? null : all.get(all.size() - 1).manifest();
    }

    /** Only a database of the same name may start a series there. */
    private void checkIsOwnFolder() {
        Manifest newest = newestManifest();
        if (newest != null
                && newest.end().source().nameHash() != Manifest.Source.of(pager).nameHash()) {
            throw new TartanException(ErrorCode.CANNOT_OPEN, folder + " holds the archive of another database");
        }
    }

    public Status status() {
        return status;
    }

    public void setRetention(long micros) {
        retentionMicros = micros;
    }

    /** Catches up, and copies a base until it is whole, or a checkpoint or the caller wants it to stop. Never throws. */
    public void step(BooleanSupplier mustStop) {
        do {
            take(Step.COPY_SOME);
        } while (isCopyingBase && !isCheckpointWaiting && !mustStop.getAsBoolean());
    }

    private void take(Step step) {
        lock.lock();
        try {
            if (!closed && (writer != null || clockMicros.getAsLong() >= retryMicros)) {
                work(step);
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(e);
        } finally {
            lock.unlock();
        }
    }

    private void work(Step step) {
        if (claim == null && !claimFolder()) {
            return;
        }
        ReadTransaction snapshot = pager.newReader();
        try {
            long seenMicros = clockMicros.getAsLong();
            snapshot.begin();
            // No commit in the snapshot is later than this, so a base never shows its time's future.
            long now = clockMicros.getAsLong();
            Peers peers = pager.peers();
            boolean isLast = step == Step.CLOSE && (peers == null || !peers.hasOtherWriters());
            boolean isContinuous = (writer != null || resume(snapshot))
                    && requireNonNull(writer).append(requireNonNull(tail), snapshot.commit(), seenMicros, isLast);
            if (!isContinuous || needsBase(snapshot, now)) {
                ReadTransaction base = snapshot;
                snapshot = null;
                startSeries(base, now, isContinuous);
            }
            SeriesWriter current = requireNonNull(writer);
            if (current.isCopyingBase() && step != Step.CATCH_UP) {
                current.copyBase(step.basePages);
                nextExpiryMicros = Long.MIN_VALUE;
            }
            if (isLast && !current.manifest().end().isClosed()) {
                current.append(requireNonNull(tail), tail.commit(), seenMicros, true);
            }
            isCopyingBase = current.isCopyingBase();
            boolean canRestore = !isCopyingBase || current.manifest().commitsBefore() != Manifest.AFTER_GAP;
            long archivedMicros = canRestore ? current.manifest().end().wholeUntilMicros() : status.archivedMicros;
            status = new Status(folder, true, archivedMicros, null);
            if (now >= nextExpiryMicros && !isCopyingBase) {
                expire(now);
            }
        } finally {
            if (snapshot != null) {
                snapshot.close();
            }
        }
    }

    private boolean claimFolder() {
        storage.createDirectory(folder);
        String name = folder + "/lock";
        try {
            if (!storage.exists(name)) {
                storage.createLike(name, pager.name());
            }
            claim = storage.open(name, true);
            return true;
        } catch (TartanException e) {
            if (e.code() != ErrorCode.FILE_LOCKED) {
                throw e;
            }
            checkIsOwnFolder();
            status = new Status(folder, false, status.archivedMicros, null);
            return false;
        }
    }

    /** Goes on with the newest series, if it ends at a state from which the database's logs lead to a snapshot. */
    private boolean resume(ReadTransaction snapshot) {
        tail = pager.newTail();
        Series newest = newestSeries();
        Manifest manifest = newest == null ? null : newest.manifest();
        if (newest == null
                || manifest == null
                || !isOwn(manifest.end().source())
                || !tail.startAt(manifest.end().stateId(), snapshot.commit())) {
            return false;
        }
        writer = new SeriesWriter(pager, newest, manifest);
        return writer.resume();
    }

    /** A database that has been renamed may go on with its archive, but a copy of it may not. */
    private boolean isOwn(Manifest.Source archived) {
        Manifest.Source own = Manifest.Source.of(pager);
        return archived.nameHash() == own.nameHash() || archived.fileHash() == own.fileHash();
    }

    private @Nullable Series newestSeries() {
        List<Series> all = Series.in(storage, folder);
        Series newest = all.isEmpty() ? null : all.get(all.size() - 1);
        if (newest != null && newest.isUnborn()) {
            newest.delete();
            return all.size() > 1 ? all.get(all.size() - 2) : null;
        }
        return newest;
    }

    private boolean needsBase(ReadTransaction snapshot, long now) {
        SeriesWriter current = requireNonNull(writer);
        Manifest manifest = current.manifest();
        long fullLogBytes = Math.max(
                SHORTEST_FULL_LOG_BYTES, (long) LOG_SHARE * snapshot.roots().pageCount() * Page.SIZE);
        boolean isOld = manifest.end().commits() > 0 && now - manifest.startMicros() > retentionMicros;
        return !current.isCopyingBase()
                && (!manifest.hasBase() || isOld || manifest.end().logBytes() > fullLogBytes);
    }

    /** Takes over the snapshot. */
    private void startSeries(ReadTransaction snapshot, long now, boolean isContinuous) {
        SeriesWriter before = writer;
        SeriesWriter next = null;
        try {
            if (before != null) {
                before.close();
            }
            if (!isContinuous && !requireNonNull(tail).startAfter(snapshot.commit())) {
                throw new TartanException(ErrorCode.BUSY, "checkpoints have kept the archive from starting");
            }
            Series newest = newestSeries();
            checkIsOwnFolder();
            long commitsBefore =
                    isContinuous ? requireNonNull(before).manifest().end().commits() : Manifest.AFTER_GAP;
            next = new SeriesWriter(
                    pager,
                    new Series(storage, folder, newest == null ? 1 : newest.number() + 1),
                    SeriesWriter.firstManifest(
                            pager, now, commitsBefore, requireNonNull(tail).stateId()));
            writer = next;
            next.start(snapshot);
        } finally {
            if (next == null) {
                snapshot.close();
            }
        }
    }

    /** Deletes the series before the newest whose base is old enough to start every restore within the retention. */
    private void expire(long now) {
        List<Series> all = Series.in(storage, folder);
        nextExpiryMicros = Long.MAX_VALUE;
        boolean isCovered = false;
        for (int i = all.size() - 1; i >= 0; i--) {
            Manifest manifest = isCovered ? null : all.get(i).manifest();
            if (isCovered) {
                all.get(i).delete();
            } else if (manifest != null && manifest.hasBase()) {
                isCovered = now - manifest.startMicros() >= retentionMicros;
                nextExpiryMicros = isCovered ? nextExpiryMicros : manifest.startMicros() + retentionMicros;
            }
        }
    }

    private void fail(Throwable cause) {
        stop();
        retryMicros = clockMicros.getAsLong() + RETRY_MICROS;
        report(cause);
    }

    private void report(Throwable cause) {
        status = new Status(folder, false, status.archivedMicros, String.valueOf(cause.getMessage()));
        pager.backgroundFailures().report(BackgroundFailures.Work.ARCHIVING, cause);
    }

    private void stop() {
        isCopyingBase = false;
        for (AutoCloseable part : new AutoCloseable[] {tail, writer, claim}) {
            try {
                if (part != null) {
                    part.close();
                }
            } catch (Exception e) {
                pager.backgroundFailures().report(BackgroundFailures.Work.ARCHIVING, e);
            }
        }
        tail = null;
        writer = null;
        claim = null;
    }

    private void beforeCheckpoint() {
        long patienceMillis = status.failure == null ? CHECKPOINT_PATIENCE_MILLIS : 0;
        isCheckpointWaiting = true;
        boolean locked = Polling.until(lock::tryLock, patienceMillis);
        isCheckpointWaiting = false;
        if (locked) {
            try {
                if (writer != null) {
                    take(Step.CATCH_UP);
                }
            } finally {
                lock.unlock();
            }
        } else if (patienceMillis > 0) {
            report(new TartanException(ErrorCode.IO, "disk I/O error: " + folder + " does not answer"));
        }
    }

    /** Finishes the base and takes in the last commits. It comes before the database closes, and no commit may follow. */
    public void close() {
        lock.lock();
        try {
            retryMicros = Long.MIN_VALUE;
            take(Step.CLOSE);
            closed = true;
            stop();
        } finally {
            lock.unlock();
        }
    }
}
