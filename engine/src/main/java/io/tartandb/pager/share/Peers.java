package io.tartandb.pager.share;

import static java.util.Objects.requireNonNull;

import io.tartandb.io.SharedFile;
import io.tartandb.io.SharedMemory;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * This process's membership of the group that has one database open. Safe for any thread.
 *
 * <p>Invariants, beside the pager's:
 *
 * <ol>
 *   <li>Only the process with the {@link ProcessTurn} adds to a log, or changes the length of any file. It first follows the log to
 *       the visible commit, and has published all its own commits when it gives the turn up.
 *   <li>Only the process with the checkpoint lock overwrites the main file's pages, or a header that names a log.
 *   <li>A checkpoint goes no further than the oldest snapshot of any other process ({@link ReadMark}). So a process that has missed
 *       a commit which is no longer in a log has no reader, and starts afresh.
 *   <li>A log's frames stay as they are until a {@link SharedHeader} that does without them has been published. Whoever reads a
 *       frame looks for a new header afterwards.
 *   <li>A process that dies with either lock, or whose sync fails, leaves the files <em>in doubt</em>. Nobody then writes until the
 *       next holder of the turn has settled them. Readers go on, since all that was published still holds.
 *   <li>All who may write one database, and all who read it meanwhile, use the same lock file.
 * </ol>
 *
 * <p>The last is kept by locks on the database itself, far past its end. Each group has a range of bytes there, in which each of its
 * writers locks one. Every process shares all the ranges but its own group's.
 */
public final class Peers {
    /** SQLite's tools delete a file that ends in {@code -shm}. */
    private static final String SUFFIX = "-lock";

    /** Opening and closing may recover or fold a long log behind the gate. */
    private static final long GATE_MILLIS = 30_000;

    private static final long CLOSING_GATE_MILLIS = 3000;
    private static final List<LogCondition> CONDITIONS = List.of(LogCondition.values());
    private static final int OPEN_ATTEMPTS = 16;
    private static final long FIRST_RANGE_BYTE = 1L << 61;
    private static final long RANGES = 1L << 40;

    public final ProcessTurn turn;

    private final LockFile file;
    private final SharedMemory words;

    private final boolean isFirst;
    private final String database;
    private boolean isGateStuck;

    private Peers(LockFile file, String database, int machineId) {
        this.file = file;
        this.database = database;
        this.words = file.words;
        this.isFirst = file.join();
        if (isFirst) {
            words.set(Word.MACHINE, machineId);
        } else if (words.get(Word.MACHINE) != machineId) {
            throw new TartanException(
                    ErrorCode.FILE_LOCKED, "database is locked: another machine has " + database + " open");
        }
        this.turn = new ProcessTurn(file);
    }

    public static String lockFileOf(String database) {
        return database + SUFFIX;
    }

    /**
     * Joins the group of a database that exists, and keeps others from joining until {@link #admitOthers}. Returns null if there can
     * be no lock file, as on a full disk.
     *
     * @param mayDisplace whether a group that still has the file which had this name before has no more need of the name
     */
    public static @Nullable Peers join(Storage storage, String database, BooleanSupplier mayDisplace) {
        try {
            Peers peers = null;
            // The last to leave may be deleting the file, or another process making it.
            for (int attempt = 0; peers == null && attempt < OPEN_ATTEMPTS; attempt++) {
                peers = tryToJoin(storage, database, mayDisplace);
            }
            return peers;
        } catch (TartanException e) {
            if (e.code() != ErrorCode.FULL && e.code() != ErrorCode.IO) {
                throw e;
            }
            return null;
        }
    }

    private static @Nullable Peers tryToJoin(Storage storage, String database, BooleanSupplier mayDisplace) {
        LockFile file = LockFile.open(storage, lockFileOf(database), database, GATE_MILLIS);
        boolean joined = false;
        try {
            Peers peers = file == null ? null : new Peers(file, database, storage.machineId());
            if (peers != null && peers.isOfAnotherFile(storage.identityOf(database)) && mayDisplace.getAsBoolean()) {
                requireNonNull(file).delete();
                return null;
            }
            joined = true;
            return peers;
        } finally {
            if (file != null && !joined) {
                file.close();
            }
        }
    }

    private boolean isOfAnotherFile(@Nullable Object identity) {
        return !isFirst && words.get(Word.DATABASE) != Objects.hashCode(identity);
    }

    /** Whether no other process had the database open. This one must then recover it, and publish what it finds. */
    public boolean isFirst() {
        return isFirst;
    }

    /** Makes sure that the group's database is this file, and keeps the writers of other groups from it. */
    public void attach(StorageFile main) {
        if (isFirst) {
            words.set(Word.DATABASE, main.identity().hashCode());
            words.set(Word.GROUP, ThreadLocalRandom.current().nextLong(1, RANGES - 1));
        } else if (isOfAnotherFile(main.identity())) {
            throw new TartanException(
                    ErrorCode.FILE_LOCKED,
                    "database is locked: another process still has the file that was called " + database
                            + " before, and its log");
        }
        long own = rangeOf(words.get(Word.GROUP));
        keepOutWriters(main, database, rangeOf(0), own);
        keepOutWriters(main, database, own + LockFile.MAX_SLOTS, rangeOf(RANGES));
    }

    private static long rangeOf(long group) {
        return FIRST_RANGE_BYTE + group * LockFile.MAX_SLOTS;
    }

    /** For a reader that joins no group, and so cannot follow a writer. */
    public static void keepOutAllWriters(StorageFile main, String database) {
        keepOutWriters(main, database, rangeOf(0), rangeOf(RANGES));
    }

    private static void keepOutWriters(StorageFile main, String database, long from, long until) {
        if (!main.tryLockShared(from, until - from)) {
            throw notShared(database);
        }
    }

    /** Fails if a process outside the group has the database open. */
    public void becomeWriter(SharedFile main) {
        main.allowWrites();
        if (!main.tryLock(rangeOf(words.get(Word.GROUP)) + file.homeSlot())) {
            throw notShared(database);
        }
        file.noteWriter();
    }

    private static TartanException notShared(String database) {
        return new TartanException(
                ErrorCode.FILE_LOCKED,
                "database is locked: another process has " + database + " open, and the two do not share "
                        + lockFileOf(database)
                        + ". Both must use the same name and locking_mode=normal, and be able to write it");
    }

    public void admitOthers() {
        file.leaveGate();
    }

    /** Whether other processes have taken this one for dead, because something in it has closed a descriptor of the lock file. */
    public boolean isEvicted() {
        return file.isEvicted();
    }

    public ReadMark newMark() {
        return file.newMark();
    }

    public boolean isReadElsewhereBefore(long commit) {
        return file.isReadElsewhereBefore(commit);
    }

    public long visibleCommit() {
        return words.get(Word.VISIBLE_COMMIT);
    }

    /** Never throws. */
    public void show(long commit) {
        if (!isEvicted()) {
            Word.raise(words, Word.VISIBLE_COMMIT, commit);
        }
    }

    /** Takes the checkpoint lock if no living process has it. */
    public boolean tryLockCheckpoint() {
        return !file.isHeldByAnother(Word.CHECKPOINT)
                && (words.get(Word.CHECKPOINT) == file.homeSlot()
                        || words.compareAndSet(Word.CHECKPOINT, 0, file.homeSlot()));
    }

    /** Never throws. */
    public void unlockCheckpoint() {
        file.release(Word.CHECKPOINT);
    }

    /** Whether the header on the disk may differ from the published one. */
    public boolean isHeaderChanging() {
        return words.get(Word.PROPOSED_VERSION) > headerVersion();
    }

    public long headerVersion() {
        return words.get(Word.HEADER_VERSION);
    }

    public SharedHeader header() {
        return SharedHeader.current(words);
    }

    /** What was last proposed, if it was not published. */
    public @Nullable SharedHeader proposedHeader() {
        return isHeaderChanging() ? SharedHeader.read(words, headerVersion() + 1) : null;
    }

    public void propose(SharedHeader header) {
        header.write(words);
        words.set(Word.PROPOSED_VERSION, header.version());
    }

    /** Never throws. */
    public void publish(SharedHeader proposed) {
        words.set(Word.HEADER_VERSION, proposed.version());
    }

    /** Never throws. */
    public void raiseDoubt() {
        Word.increment(words, Word.DOUBTS);
    }

    public boolean isInDoubt() {
        return doubts() != words.get(Word.SETTLED_DOUBTS);
    }

    public long doubts() {
        return words.get(Word.DOUBTS);
    }

    /** Says that the doubts which had been counted before the settling began are over. */
    public void noteSettled(long doubts) {
        words.set(Word.SETTLED_DOUBTS, doubts);
    }

    public LogCondition logCondition() {
        long ordinal = words.get(Word.LOG_CONDITION);
        return CONDITIONS.get((int) ordinal);
    }

    public void setLogCondition(LogCondition condition) {
        words.set(Word.LOG_CONDITION, CONDITIONS.indexOf(condition));
    }

    public boolean erases() {
        return words.get(Word.ERASES) != 0;
    }

    public void startErasing() {
        words.set(Word.ERASES, 1);
    }

    public long replacements() {
        return words.get(Word.REPLACEMENTS);
    }

    public void noteReplacement() {
        Word.increment(words, Word.REPLACEMENTS);
    }

    public boolean hasOtherWriters() {
        return !file.isAlone(true);
    }

    /** Keeps others from joining or leaving, and returns whether there is no other process, or none that writes. */
    public boolean shutGateIfAlone(boolean amongWriters) {
        isGateStuck = !file.enterGate(isGateStuck ? 0 : CLOSING_GATE_MILLIS);
        return !isGateStuck && file.isAlone(amongWriters);
    }

    /** Gives up the lock file's name if no other process is there, and returns whether it has. */
    public boolean deleteIfAlone() {
        boolean alone = shutGateIfAlone(false);
        if (alone) {
            file.delete();
        }
        return alone;
    }

    /** Leaves the group, after the database has been closed. */
    public void close() {
        try {
            if (!isEvicted()) {
                deleteIfAlone();
            }
        } catch (TartanException | OutOfMemoryError leftBehind) {
            // The next to open the database clears it.
        } finally {
            file.close();
        }
    }
}
