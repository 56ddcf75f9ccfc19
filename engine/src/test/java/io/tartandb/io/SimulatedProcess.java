package io.tartandb.io;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link SimulatedStorage} as one process sees it. Once it is killed, its locks are gone and nothing that its code does has any effect. */
public sealed class SimulatedProcess implements Storage permits SimulatedStorage {
    final SimulatedStorage machine;
    volatile boolean isKilled;

    private final int id;
    private volatile Runnable beforeCall = () -> {};
    private volatile boolean ignoresLocks;

    SimulatedProcess() {
        this.machine = (SimulatedStorage) this;
        this.id = 1;
    }

    SimulatedProcess(SimulatedStorage machine, int id) {
        this.machine = machine;
        this.id = id;
    }

    public boolean isDown() {
        return isKilled || machine.isPowerCut();
    }

    public void kill() {
        synchronized (machine) {
            isKilled = true;
            machine.handles.stream()
                    .filter(handle -> handle.process.equals(this))
                    .forEach(SimulatedFile::die);
        }
    }

    public boolean hasOpen(String name) {
        synchronized (machine) {
            return machine.handles.stream().anyMatch(handle -> handle.process.equals(this) && handle.name.equals(name));
        }
    }

    /** As closing a second descriptor of each file does. */
    public void dropLocks() {
        synchronized (machine) {
            machine.handles.stream()
                    .filter(handle -> handle.process.equals(this))
                    .forEach(SimulatedFile::dropLocks);
        }
    }

    /** Runs an action before each use of a file or of shared memory, as the process could be stopped there while others go on. */
    public void beforeEachCall(Runnable action) {
        beforeCall = action;
    }

    void noteCall() {
        if (!isDown()) {
            beforeCall.run();
        }
    }

    /** Makes each attempt at a lock in shared memory succeed, as if the engine had left it out. */
    public void ignoreLocks() {
        ignoresLocks = true;
    }

    boolean ignoresLocks() {
        return ignoresLocks;
    }

    @Override
    public String canonicalName(String path) {
        return path;
    }

    @Override
    public @Nullable Object identityOf(String name) {
        return machine.find(name);
    }

    @Override
    public boolean isReadOnly(String name) {
        return false;
    }

    @Override
    public void createIfMissing(String name) {
        synchronized (machine) {
            if (!exists(name)) {
                machine.create(this, name);
            }
        }
    }

    @Override
    public void createLike(String name, String model) {
        machine.create(this, name);
    }

    @Override
    public boolean canOpenTemporary(String directory) {
        return true;
    }

    @Override
    public StorageFile open(String name, boolean writable) {
        return open(name, writable, writable);
    }

    @Override
    public SharedFile openShared(String name, boolean writable) {
        return open(name, writable, false);
    }

    @Override
    public StorageFile openUnlocked(String name, boolean writable) {
        return open(name, writable, false);
    }

    private SimulatedFile open(String name, boolean writable, boolean alone) {
        noteCall();
        synchronized (machine) {
            if (isDown()) {
                throw machine.failure();
            }
            if (alone) {
                createIfMissing(name);
            }
            SimulatedDisk disk = machine.find(name);
            if (disk == null) {
                throw new TartanException(ErrorCode.CANNOT_OPEN, "unable to open " + name);
            }
            return SimulatedFile.open(this, name, disk, writable, alone);
        }
    }

    @Override
    public boolean allowsSideFiles() {
        return true;
    }

    @Override
    public long processId() {
        return id;
    }

    /** Each is in a container of its own, and so is known only by its locks. */
    @Override
    public long stampOf(long processId) {
        return 0;
    }

    @Override
    public int machineId() {
        return 0;
    }

    @Override
    public boolean isOpen(String name) {
        return machine.openFiles().contains(name);
    }

    @Override
    public StorageFile openTemporary(String directory) {
        synchronized (machine) {
            if (machine.fails(this, false)) {
                throw machine.failure();
            }
            return SimulatedFile.open(this, SimulatedFile.TEMPORARY, new SimulatedDisk(), true, true);
        }
    }

    /** A directory is no more than the start of some names. */
    @Override
    public void createDirectory(String name) {}

    @Override
    public List<String> list(String directory) {
        return machine.names().stream()
                .filter(name -> name.startsWith(directory + "/"))
                .map(name -> name.substring(directory.length() + 1))
                .toList();
    }

    @Override
    public void delete(String name) {
        noteCall();
        machine.delete(this, name);
    }

    @Override
    public void rename(String name, String newName) {
        machine.rename(this, name, newName);
    }

    @Override
    public void syncDirectoryOf(String name) {
        noteCall();
        machine.syncDirectory(this);
    }
}
