package io.tartandb.pager.share;

import io.tartandb.io.SharedFile;
import io.tartandb.io.SharedMemory;
import io.tartandb.io.Storage;
import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Polling;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code NAME-lock}, and this process's place in it. It holds nothing that lasts: whoever finds no other process there
 * clears it, and the last to leave deletes it.
 *
 * <p>It is a run of blocks, mapped into memory. The first has the {@link Word}s that all share. Each later one is a <em>slot</em>,
 * which belongs to the process that has locked the slot's byte. So a slot whose byte can be locked has been left by a process that
 * died, and is taken back. A process has one slot, and more if its readers need more marks. Joining and leaving are done behind
 * the <em>gate</em>, which is one more byte.
 *
 * <pre>
 * slot: | token (8) | process id (8) | its stamp (8) | whether it writes (8) | ... | 63 marks, each at the start of 64 bytes |
 * </pre>
 *
 * A process loses its locks if anything in it opens and closes the file, as a copy of the whole directory does. So where the system
 * can tell that it is still running, it keeps its slot too. Otherwise it is <em>evicted</em>, which it sees by its token.
 *
 * <p>Safe for any thread.
 */
final class LockFile {
    static final int BLOCK_BYTES = 4096;
    static final int MAX_SLOTS = 1 << 16;

    /** No two marks share a line of the processor's cache. */
    private static final int LINE_BYTES = 64;

    private static final int FIRST_BLOCKS = 4;
    private static final int PROCESS_ID_OFFSET = 8;
    private static final int STAMP_OFFSET = 16;
    private static final int WRITES_OFFSET = 24;
    private static final long GATE_BYTE = 1L << 40;

    private static final byte[] EMPTY_BLOCK = new byte[BLOCK_BYTES];

    /** The first block. */
    final SharedMemory words;

    private final Storage storage;
    private final String name;
    private final SharedFile file;
    private final long token = ThreadLocalRandom.current().nextLong() | 1;

    /** Guards the fields below, and the bytes of the slots. */
    private final Latch lock = new Latch();

    private final BitSet ownSlots = new BitSet();
    private final ArrayList<ReadMark> spareMarks = new ArrayList<>();
    private SharedMemory blocks;

    /** A mapping that has the home slot. */
    private SharedMemory home;

    private int mappedBlocks = FIRST_BLOCKS;
    private int homeSlot;
    private int nextMarkOffset;
    private int markCount;
    private boolean isInGate;

    private LockFile(Storage storage, String name, SharedFile file) {
        this.storage = storage;
        this.name = name;
        this.file = file;
        // Mapping would lengthen the file by truncating it, which could undo another process's growth. Nothing uses
        // this byte.
        file.write(FIRST_BLOCKS * BLOCK_BYTES - 1, EMPTY_BLOCK, 0, 1);
        this.words = file.map(FIRST_BLOCKS * BLOCK_BYTES);
        this.blocks = words;
        this.home = words;
    }

    /** Opens the file, or makes one like the database, and enters its gate. Returns null if it was deleted meanwhile. */
    static @Nullable LockFile open(Storage storage, String name, String database, long timeoutMillis) {
        SharedFile file = openOrCreate(storage, name, database);
        if (file == null) {
            return null;
        }
        boolean opened = false;
        try {
            LockFile lockFile = new LockFile(storage, name, file);
            if (!lockFile.enterGate(timeoutMillis)) {
                throw new TartanException(
                        ErrorCode.BUSY, "database is locked: another process is still opening or closing " + database);
            }
            opened = lockFile.isInPlace();
            return opened ? lockFile : null;
        } finally {
            if (!opened) {
                file.close();
            }
        }
    }

    private static @Nullable SharedFile openOrCreate(Storage storage, String name, String database) {
        try {
            if (!storage.exists(name)) {
                storage.createLike(name, database);
            }
            return storage.openShared(name, true);
        } catch (TartanException e) {
            if (e.code() == ErrorCode.CANNOT_OPEN) {
                return null;
            }
            throw e;
        }
    }

    boolean enterGate(long timeoutMillis) {
        isInGate = isInGate || Polling.until(() -> file.tryLock(GATE_BYTE), timeoutMillis);
        return isInGate;
    }

    void leaveGate() {
        if (isInGate) {
            isInGate = false;
            file.unlock(GATE_BYTE);
        }
    }

    private boolean isInPlace() {
        return file.identity().equals(storage.identityOf(name));
    }

    /** Takes a slot, behind the gate. Returns whether no other process has one, in which case the words are all cleared. */
    boolean join() {
        byte[] count = new byte[Long.BYTES];
        // A block that has never been written may have no room on the disk, and is not to be touched in memory.
        file.read(Word.SLOT_COUNT, count, 0, count.length);
        boolean isFirst = Intrinsics.getLong(count, 0) == 0 || isAlone(false) || words.get(Word.HEADER_VERSION) == 0;
        if (isFirst) {
            file.write(0, EMPTY_BLOCK, 0, BLOCK_BYTES);
        }
        homeSlot = takeSlot();
        home = blocks;
        return isFirst;
    }

    /** The slot by which other processes know this one. */
    int homeSlot() {
        return homeSlot;
    }

    private int takeSlot() {
        int slot = ownSlots.nextClearBit(1);
        while (!tryLockVacant(slot)) {
            slot = ownSlots.nextClearBit(slot + 1);
        }
        boolean taken = false;
        try {
            if (slot >= MAX_SLOTS) {
                throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "too many connections to one database");
            }
            freeLocksOf(slot);
            file.write((long) slot * BLOCK_BYTES, EMPTY_BLOCK, 0, BLOCK_BYTES);
            mapUpTo(slot);
            blocks.set(slot * BLOCK_BYTES, token);
            blocks.set(slot * BLOCK_BYTES + PROCESS_ID_OFFSET, storage.processId());
            blocks.set(slot * BLOCK_BYTES + STAMP_OFFSET, stampOf(storage.processId()));
            Word.raise(words, Word.SLOT_COUNT, slot);
            ownSlots.set(slot);
            nextMarkOffset = slot * BLOCK_BYTES + LINE_BYTES;
            taken = true;
            return slot;
        } finally {
            if (!taken) {
                file.unlock(GATE_BYTE + slot);
            }
        }
    }

    /** Locks a slot's byte, unless the slot is a living process's. */
    private boolean tryLockVacant(int slot) {
        if (!file.tryLock(GATE_BYTE + slot)) {
            return false;
        }
        boolean isVacant = false;
        try {
            isVacant = slot > words.get(Word.SLOT_COUNT) || !isOwnerRunning(slot);
            return isVacant;
        } finally {
            if (!isVacant) {
                file.unlock(GATE_BYTE + slot);
            }
        }
    }

    private boolean isOwnerRunning(int slot) {
        long owner = processIdOf(slot);
        long stamp = blocks.get(slot * BLOCK_BYTES + STAMP_OFFSET);
        return blocks.get(slot * BLOCK_BYTES) != 0
                && stamp != 0
                && owner != storage.processId()
                && stampOf(owner) == stamp;
    }

    /** It depends on this file too, so that in a copy of the file no slot seems to have a running owner. */
    private long stampOf(long processId) {
        long stamp = storage.stampOf(processId);
        return stamp == 0 ? 0 : stamp ^ file.identity().hashCode();
    }

    /** Whether this process has closed the file, or others have taken it for dead. It must then leave every word alone. */
    boolean isEvicted() {
        return home.get(homeSlot * BLOCK_BYTES) != token;
    }

    /** Frees a word that this process holds. */
    void release(int word) {
        if (!isEvicted()) {
            words.compareAndSet(word, homeSlot, 0);
        }
    }

    private void mapUpTo(int slot) {
        if (slot >= mappedBlocks) {
            int length = (int) Math.max(slot + 1, Math.min(MAX_SLOTS, file.size() / BLOCK_BYTES));
            blocks = file.map(length * BLOCK_BYTES);
            mappedBlocks = length;
        }
    }

    private int slotCount() {
        int count = (int) Math.min(words.get(Word.SLOT_COUNT), file.size() / BLOCK_BYTES - 1);
        mapUpTo(count);
        return count;
    }

    /** Whether a living process other than this one holds a word. If a dead one does, it is taken back. */
    boolean isHeldByAnother(int word) {
        int holder = (int) words.get(word);
        // A newcomer may have taken a dead holder's slot meanwhile, and freed the word.
        return holder != 0 && isAnothers(holder) && words.get(word) == holder;
    }

    /** Whether a slot is another process's, and that lives. If it has died, the slot and its locks are taken back. */
    private boolean isAnothers(int slot) {
        lock.lock();
        try {
            if (ownSlots.get(slot)) {
                return false;
            }
            if (!tryLockVacant(slot)) {
                return true;
            }
            try {
                freeLocksOf(slot);
                mapUpTo(slot);
                if (blocks.get(slot * BLOCK_BYTES) != 0) {
                    blocks.write(slot * BLOCK_BYTES, EMPTY_BLOCK);
                }
                return false;
            } finally {
                file.unlock(GATE_BYTE + slot);
            }
        } finally {
            lock.unlock();
        }
    }

    /** A process that died with a lock may have left its work half done. */
    private void freeLocksOf(int deadSlot) {
        words.compareAndSet(Word.NEXT_TURN, deadSlot, 0);
        for (int word : new int[] {Word.TURN, Word.CHECKPOINT}) {
            if (words.get(word) == deadSlot) {
                Word.increment(words, Word.DOUBTS);
                words.compareAndSet(word, deadSlot, 0);
            }
        }
    }

    /** Whether no other process has the database open, or none that writes. */
    boolean isAlone(boolean amongWriters) {
        lock.lock();
        try {
            for (int slot = slotCount(); slot > 0; slot--) {
                if (isAnothers(slot) && (!amongWriters || blocks.get(slot * BLOCK_BYTES + WRITES_OFFSET) != 0)) {
                    return false;
                }
            }
            return true;
        } finally {
            lock.unlock();
        }
    }

    void noteWriter() {
        lock.lock();
        try {
            blocks.set(homeSlot * BLOCK_BYTES + WRITES_OFFSET, 1);
        } finally {
            lock.unlock();
        }
    }

    long processIdOf(int slot) {
        lock.lock();
        try {
            mapUpTo(slot);
            return blocks.get(slot * BLOCK_BYTES + PROCESS_ID_OFFSET);
        } finally {
            lock.unlock();
        }
    }

    /** Whether another process may be reading a snapshot from before a commit. */
    boolean isReadElsewhereBefore(long commit) {
        lock.lock();
        try {
            for (int slot = slotCount(); slot > 0; slot--) {
                if (!ownSlots.get(slot) && hasMarkBefore(slot, commit) && isAnothers(slot)) {
                    return true;
                }
            }
            return false;
        } finally {
            lock.unlock();
        }
    }

    private boolean hasMarkBefore(int slot, long commit) {
        for (int offset = LINE_BYTES; offset < BLOCK_BYTES; offset += LINE_BYTES) {
            if (ReadMark.isBefore(blocks.get(slot * BLOCK_BYTES + offset), commit)) {
                return true;
            }
        }
        return false;
    }

    ReadMark newMark() {
        lock.lock();
        try {
            if (!spareMarks.isEmpty()) {
                return spareMarks.remove(spareMarks.size() - 1);
            }
            if (nextMarkOffset % BLOCK_BYTES == 0) {
                takeSlot();
            }
            spareMarks.ensureCapacity(++markCount);
            ReadMark mark = new ReadMark(this, blocks, nextMarkOffset, token);
            nextMarkOffset += LINE_BYTES;
            return mark;
        } finally {
            lock.unlock();
        }
    }

    /** Allocates nothing. */
    void giveBack(ReadMark mark) {
        lock.lock();
        try {
            spareMarks.add(mark);
        } finally {
            lock.unlock();
        }
    }

    /** Frees the file's name, if it still has it. That needs the gate, and no other process. */
    void delete() {
        try {
            if (isInPlace()) {
                storage.delete(name);
            }
        } catch (TartanException mappedOnWindowsOrAnotherUsers) {
            // The next to open the database clears it.
        }
    }

    void close() {
        lock.lock();
        try {
            for (int slot = ownSlots.nextSetBit(0); slot >= 0; slot = ownSlots.nextSetBit(slot + 1)) {
                blocks.compareAndSet(slot * BLOCK_BYTES, token, 0);
            }
        } finally {
            lock.unlock();
            file.close();
        }
    }
}
