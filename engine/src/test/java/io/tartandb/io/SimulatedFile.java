package io.tartandb.io;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that a {@link SimulatedProcess} has open, with its locks and its mapping. */
final class SimulatedFile implements SharedFile {
    static final String TEMPORARY = "(temporary)";

    private record Lock(long from, long until, boolean shared) {}

    private static final Lock SHARED_ACCESS = new Lock(-1, 0, true);
    private static final Lock SOLE_ACCESS = new Lock(-1, 0, false);

    final SimulatedProcess process;
    final String name;

    private final SimulatedStorage machine;
    private final SimulatedDisk file;
    private final List<Lock> locks = new ArrayList<>();
    private boolean writable;
    private boolean isOpen = true;

    /** Linux reports a failed write to each descriptor that was open at the time. */
    private boolean hasUnreportedFailure;

    /** What a dead process's code goes on with, in place of the shared memory. */
    private @Nullable SimulatedDisk lastMemory;

    private boolean isMapped;

    private SimulatedFile(SimulatedProcess process, String name, SimulatedDisk file, boolean writable) {
        this.process = process;
        this.machine = process.machine;
        this.name = name;
        this.file = file;
        this.writable = writable;
    }

    static SimulatedFile open(
            SimulatedProcess process, String name, SimulatedDisk disk, boolean writable, boolean alone) {
        SimulatedFile opened = new SimulatedFile(process, name, disk, writable);
        boolean isClaimed = opened.others().stream()
                .anyMatch(
                        other -> other.process.equals(process) && (writable || other.writable) && !name.contains("/"));
        if (isClaimed || !opened.take(alone ? SOLE_ACCESS : SHARED_ACCESS)) {
            throw opened.locked();
        }
        process.machine.handles.add(opened);
        return opened;
    }

    private TartanException locked() {
        return new TartanException(ErrorCode.FILE_LOCKED, "database is locked: " + name);
    }

    private List<SimulatedFile> others() {
        List<SimulatedFile> others = new ArrayList<>();
        for (SimulatedFile handle : machine.handles) {
            if (handle.file.equals(file) && !handle.equals(this)) {
                others.add(handle);
            }
        }
        return others;
    }

    private boolean take(Lock wanted) {
        synchronized (machine) {
            if (process.isDown()) {
                throw machine.failure();
            }
            for (SimulatedFile other : others()) {
                for (Lock held : other.locks) {
                    if (held.from < wanted.until && wanted.from < held.until && !(held.shared && wanted.shared)) {
                        return false;
                    }
                }
            }
            return locks.add(wanted);
        }
    }

    void dropLocks() {
        locks.clear();
    }

    void die() {
        dropLocks();
        if (isMapped && lastMemory == null) {
            byte[] bytes = new byte[file.size()];
            file.read(0, bytes, 0, bytes.length);
            lastMemory = new SimulatedDisk();
            lastMemory.writeMapped(0, bytes);
        }
    }

    @Override
    public boolean tryLock(long position) {
        process.noteCall();
        synchronized (machine) {
            Lock lock = new Lock(position, position + 1, false);
            return !locks.contains(lock) && take(lock);
        }
    }

    @Override
    public void unlock(long position) {
        process.noteCall();
        synchronized (machine) {
            locks.remove(new Lock(position, position + 1, false));
        }
    }

    @Override
    public boolean tryLockShared(long position, long length) {
        return take(new Lock(position, position + length, true));
    }

    @Override
    public void makeWritable() {
        if (!take(SOLE_ACCESS)) {
            throw locked();
        }
        writable = true;
    }

    @Override
    public void share() {
        synchronized (machine) {
            locks.removeIf(SOLE_ACCESS::equals);
        }
    }

    @Override
    public void allowWrites() {
        writable = true;
    }

    @Override
    public Object identity() {
        return file;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        process.noteCall();
        synchronized (machine) {
            check(true);
            if (machine.readFails(process)) {
                throw machine.failure();
            }
            int count = file.read(Math.toIntExact(position), target, offset, length);
            machine.bytesRead += count;
            return count;
        }
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        process.noteCall();
        if (machine.writeWatcher != null) {
            machine.writeWatcher.accept(Arrays.copyOfRange(source, offset, offset + length));
        }
        synchronized (machine) {
            checkAlive(writable);
            int start = Math.toIntExact(position);
            if (machine.fails(process, false)) {
                file.write(
                        start,
                        source,
                        offset,
                        machine.random.nextBoolean() ? length : machine.random.nextInt(length + 1));
                throw machine.failure();
            }
            if (!machine.hasRoomFor(length == 0 ? 0 : start + length - file.size())) {
                file.write(start, source, offset, Math.max(0, file.size() - start));
                throw new TartanException(ErrorCode.FULL, "database or disk is full: simulated");
            }
            file.write(start, source, offset, length);
        }
    }

    @Override
    public void sync() {
        process.noteCall();
        machine.beforeSync.accept(name);
        synchronized (machine) {
            if (name.equals(TEMPORARY)) {
                return;
            }
            checkAlive(true);
            if (machine.fails(process, true)) {
                if (!process.isDown()) {
                    file.failSync(machine.random);
                    others().forEach(other -> other.hasUnreportedFailure = true);
                }
                throw machine.failure();
            }
            if (hasUnreportedFailure) {
                hasUnreportedFailure = false;
                throw new TartanException(ErrorCode.IO, "disk I/O error: an earlier write has failed");
            }
            machine.syncs++;
            if (!name.equals(machine.neverSynced)) {
                file.sync();
            }
        }
    }

    @Override
    public long size() {
        synchronized (machine) {
            check(true);
            return file.size();
        }
    }

    @Override
    public void truncate(long size) {
        process.noteCall();
        synchronized (machine) {
            checkAlive(writable);
            if (machine.fails(process, false)) {
                throw machine.failure();
            }
            file.truncate((int) Math.min(size, Integer.MAX_VALUE));
        }
    }

    @Override
    public void close() {
        synchronized (machine) {
            isOpen = false;
            machine.handles.remove(this);
        }
    }

    private void checkAlive(boolean allowed) {
        check(allowed);
        if (process.isDown()) {
            throw machine.failure();
        }
    }

    private void check(boolean allowed) {
        if (!allowed || !isOpen) {
            throw new AssertionError(name + " is closed, or is written while open for reading");
        }
    }

    @Override
    public SharedMemory map(int length) {
        synchronized (machine) {
            checkAlive(writable);
            if (length > file.size()) {
                throw new AssertionError(name + " is mapped past its end");
            }
            isMapped = true;
            return new Memory();
        }
    }

    private final class Memory implements SharedMemory {
        private SimulatedDisk bytes() {
            return Objects.requireNonNullElse(lastMemory, file);
        }

        @Override
        public long get(int offset) {
            process.noteCall();
            return word(offset);
        }

        private long word(int offset) {
            byte[] word = new byte[Long.BYTES];
            read(offset, word);
            return ByteBuffer.wrap(word).getLong();
        }

        @Override
        public void set(int offset, long value) {
            write(offset, ByteBuffer.allocate(Long.BYTES).putLong(value).array());
        }

        @Override
        public void setRelease(int offset, long value) {
            set(offset, value);
        }

        @Override
        public boolean compareAndSet(int offset, long expected, long value) {
            process.noteCall();
            synchronized (machine) {
                machine.countMemoryWrite(process);
                boolean holds = word(offset) == expected || (expected == 0 && process.ignoresLocks());
                if (holds) {
                    bytes().writeMapped(
                                    offset,
                                    ByteBuffer.allocate(Long.BYTES)
                                            .putLong(value)
                                            .array());
                }
                return holds;
            }
        }

        @Override
        public void read(int offset, byte[] target) {
            synchronized (machine) {
                bytes().read(offset, target, 0, target.length);
            }
        }

        @Override
        public void write(int offset, byte[] source) {
            process.noteCall();
            synchronized (machine) {
                machine.countMemoryWrite(process);
                bytes().writeMapped(offset, source);
            }
        }
    }
}
