package io.tartandb.pager.file;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.lock.Latch;
import io.tartandb.pager.cache.Snapshot;
import io.tartandb.pager.share.Peers;
import io.tartandb.pager.share.SharedHeader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/**
 * The header that the main file has now, and how it changes: by this process, which tells the others, or by one of them. Any thread
 * may read it.
 */
public final class MainHeader {
    /** For a header that comes with no cut of the main file. */
    public static final int SAME_LIMIT = -1;

    /** A header, and the last commit that is wholly in the main file under it. */
    public record Checkpoint(FileHeader header, long commit) {}

    private final PageFiles files;
    private final DatabaseFile main;
    private final @Nullable Peers peers;

    /** Held while the header is being written, or compared with the file's. */
    private final Latch lock = new Latch();

    private volatile Checkpoint checkpoint;

    /** The same as it was published. Null if the files are not shared, and until the first process has published what it found. */
    private volatile @Nullable SharedHeader published;

    private volatile long overwriting;
    private volatile boolean overwritten;
    private volatile boolean namesState = true;

    MainHeader(
            PageFiles files,
            DatabaseFile main,
            @Nullable Peers peers,
            FileHeader found,
            @Nullable SharedHeader published) {
        this.files = files;
        this.main = main;
        this.peers = peers;
        this.checkpoint = new Checkpoint(found, published == null ? 0 : published.commit());
        this.published = published;
    }

    public FileHeader current() {
        return checkpoint.header;
    }

    /** Says that a checkpoint is about to write the pages of a commit home. */
    public void noteOverwriting(long commit) {
        overwriting = commit;
    }

    /** The last commit whose pages a checkpoint may have written home, as far as this process knows. */
    public long overwritingUpTo() {
        return Math.max(overwriting, checkpoint.commit);
    }

    public Checkpoint checkpoint() {
        return checkpoint;
    }

    /** Whether it names a log, which must be folded in before the main file is whole. */
    public boolean hasLog() {
        return current().hasLog();
    }

    /** For the first process, which numbers the commits from 0. */
    void publishAsFound() {
        SharedHeader found =
                new SharedHeader(1, 0, Integer.MAX_VALUE, 0, current().toBytes(main.encryption()));
        requireNonNull(peers).propose(found);
        published = found;
        peers.publish(found);
    }

    /**
     * Drops logs whose pages have all been written home. It needs the checkpoint lock.
     *
     * @param pageLimit the length to which the main file is going to be cut, or {@link #SAME_LIMIT}
     * @param stopReading runs once the main file is durable, before the frames become unreadable. It cannot fail.
     */
    public void dropLogs(Dropped dropped, Snapshot checkpointed, int pageLimit, Runnable stopReading) {
        Logs logs = files.logs();
        FileHeader next = switch (dropped) {
            case SEALED -> current().withLog(logs.activeSalt(), checkpointed.roots());
            case BOTH -> current().withLog(logs.emptySalt(), checkpointed.roots());
            case BOTH_FOR_GOOD -> current().withState(namesState ? logs.stateId() : 0, checkpointed.roots());
        };
        write(next, checkpointed.commit(), pageLimit, stopReading);
    }

    /** Keeps the state's id, which is random, out of the header. */
    public void leaveStateUnnamed() {
        namesState = false;
    }

    /** Which logs a checkpoint drops. */
    public enum Dropped {
        SEALED,
        BOTH,

        /** And the header names none, so that the main file opens alone. The next commit then costs three more syncs. */
        BOTH_FOR_GOOD
    }

    void write(FileHeader next, long commit, int pageLimit, Runnable afterwards) {
        byte[] bytes = next.toBytes(main.encryption());
        SharedHeader proposed = following(commit, pageLimit, bytes);
        Checkpoint reached = new Checkpoint(next, commit);
        Runnable publish = () -> publish(reached, proposed);
        main.writeSpareHeader(bytes);
        lock.lock();
        try {
            files.syncMainFile();
            if (proposed != null) {
                requireNonNull(peers).propose(proposed);
            }
            main.writeHeader(bytes);
            files.syncMainFile();
            afterwards.run();
            files.logs().dropBefore(next, publish);
        } catch (RuntimeException | Error e) {
            files.health().refuseWrites(e);
            throw e;
        } finally {
            lock.unlock();
        }
    }

    private @Nullable SharedHeader following(long commit, int pageLimit, byte[] bytes) {
        SharedHeader last = published;
        if (last == null) {
            return null;
        }
        long version = last.version() + 1;
        return pageLimit == SAME_LIMIT
                ? new SharedHeader(version, commit, last.pageLimit(), last.cutVersion(), bytes)
                : new SharedHeader(version, commit, pageLimit, version, bytes);
    }

    private void publish(Checkpoint reached, @Nullable SharedHeader proposed) {
        checkpoint = reached;
        if (proposed != null) {
            published = proposed;
            requireNonNull(peers).publish(proposed);
        }
    }

    /** Undoes the start of a log that the header has not come to name. */
    void dropUnnamedLogs() {
        if (!hasLog()) {
            files.logs().dropBefore(current(), NOTHING);
        }
    }

    private static final Runnable NOTHING = new Runnable() {
        @Override
        public void run() {}
    };

    /** Whether another process has published a header that this one has not adopted. */
    public boolean isOutdated() {
        // In this order, since this process notes its own header before it publishes it.
        long version = peers == null ? 0 : peers.headerVersion();
        SharedHeader known = published;
        return known != null && version > known.version();
    }

    public FileHeader parse(SharedHeader shared) {
        return FileHeader.parse(shared.bytes(), requireNonNull(files.names()).name());
    }

    /** Whether the main file has been cut since the header that this process has. */
    public boolean hasBeenCut(SharedHeader next) {
        return next.cutVersion() > requireNonNull(published).version();
    }

    /** Takes on another process's header. Nothing may be read any more from the logs that it drops. */
    public void adopt(SharedHeader shared, FileHeader next) {
        Checkpoint reached = new Checkpoint(next, shared.commit());
        if (files.logs().areBefore(next)) {
            files.logs().startAfresh(next);
        } else {
            files.logs().dropBefore(next, NOTHING);
        }
        main.noteLength(0);
        main.noteHeader(shared.bytes());
        checkpoint = reached;
        published = shared;
    }

    /**
     * Makes durable the header that a failed process has left. It publishes that, even if it is not new, since its bytes may be. It
     * needs the turn and the checkpoint lock.
     */
    public void settle() {
        SharedHeader last = published;
        if (peers == null || last == null) {
            main.settleHeader(current());
            return;
        }
        FileHeader found = main.readHeader(requireNonNull(files.names()).name(), true);
        SharedHeader proposed = peers.proposedHeader();
        SharedHeader holding = proposed != null && found.equals(parse(proposed)) ? proposed : last;
        if (!found.equals(parse(holding))) {
            noteOverwritten();
            files.health().check();
        }
        SharedHeader again = new SharedHeader(
                last.version() + 1, holding.commit(), holding.pageLimit(), holding.cutVersion(), holding.bytes());
        peers.propose(again);
        main.settleHeader(found);
        peers.publish(again);
    }

    /** Whether another database has been copied over the main file. Writes are then refused, since the log would ruin it. */
    public boolean isOverwritten() {
        if (files.names() != null && files.health().isHealthy() && lock.tryLock()) {
            try {
                SharedHeader known = published;
                boolean isEmpty = current().roots().pageCount() == 1 && !hasLog();
                if (files.health().isHealthy() && main.isOverwritten(isEmpty) && isStill(known)) {
                    noteOverwritten();
                }
            } catch (TartanException | OutOfMemoryError cannotTell) {
                // Whoever needs the file next meets the same fault.
            } finally {
                lock.unlock();
            }
        }
        return overwritten;
    }

    private boolean isStill(@Nullable SharedHeader known) {
        return known == null || (!requireNonNull(peers).isHeaderChanging() && peers.headerVersion() == known.version());
    }

    private void noteOverwritten() {
        overwritten = true;
        String name = requireNonNull(files.names()).name();
        files.health().refuseWrites(new TartanException(ErrorCode.IO, name + " was overwritten while it was open"));
    }
}
