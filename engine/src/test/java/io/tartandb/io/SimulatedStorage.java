package io.tartandb.io;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file system in memory that keeps no more than a real one promises to, and fails on cue. Safe for any thread. */
public final class SimulatedStorage implements Storage {
    /** The name that stands for the directory in {@link #ignoreSyncsOf}. */
    public static final String DIRECTORY = "(directory)";

    private static final String TEMPORARY = "(temporary)";

    private final Random random;
    private final Map<String, SimulatedDisk> files = new TreeMap<>();
    private final Map<String, SimulatedDisk> durableFiles = new TreeMap<>();
    private final List<Consumer<Map<String, SimulatedDisk>>> unsyncedEntries = new ArrayList<>();
    private final List<Handle> handles = new ArrayList<>();
    private @Nullable Fault armed;
    private @Nullable Fault struck;
    private boolean onlyAtSync;
    private @Nullable Consumer<byte[]> writeWatcher;
    private int callsBeforeFault;
    private @Nullable String neverSynced;
    private volatile Consumer<String> beforeSync = name -> {};
    private long capacityBytes = Long.MAX_VALUE;
    private boolean refusesDeletions;
    private long bytesRead;
    private long syncs;

    public SimulatedStorage(Random random) {
        this.random = new Random(random.nextLong());
    }

    /** Sets a fault to strike after so many more calls. Reads count only for the faults that they can show. */
    public synchronized void arm(Fault fault, int afterCalls) {
        armed = fault;
        struck = null;
        onlyAtSync = false;
        callsBeforeFault = afterCalls;
    }

    public synchronized void armAtSync(Fault fault, int afterSyncs) {
        arm(fault, afterSyncs);
        onlyAtSync = true;
    }

    public synchronized boolean hasStruck() {
        return struck != null;
    }

    /** Whether the process is gone, so that whatever its code still does has no effect. */
    public synchronized boolean isDown() {
        return struck == Fault.POWER_CUT || struck == Fault.KILL;
    }

    /** Ends any fault. After a power cut, only what reached the disk is left. */
    public synchronized void repair() {
        if (struck == Fault.POWER_CUT) {
            unsyncedEntries.removeIf(entry -> random.nextBoolean());
            syncEntries();
            files.clear();
            files.putAll(durableFiles);
            files.values().forEach(file -> file.cutPower(random));
        }
        armed = null;
        struck = null;
    }

    /** Brings down the process that has files open now, which should go on to close them. */
    public synchronized void strikeNow(Fault fault) {
        armed = null;
        struck = fault;
    }

    /** Makes the syncs of one file do nothing, as if the engine had left them out. */
    public synchronized void ignoreSyncsOf(String name) {
        neverSynced = name;
    }

    /** Runs an action with a file's name as each sync of it begins. Other threads may use the files meanwhile. */
    public void beforeSync(Consumer<String> action) {
        beforeSync = action;
    }

    /** Leaves the files that have names so much room to grow between them. */
    public synchronized void setFreeBytes(long bytes) {
        capacityBytes = usedBytes() + bytes;
    }

    /** As a sticky directory does for another user's files. */
    public synchronized void refuseDeletions() {
        refusesDeletions = true;
    }

    private long usedBytes() {
        return files.values().stream().mapToLong(SimulatedDisk::size).sum();
    }

    public synchronized List<String> openFiles() {
        return handles.stream().map(handle -> handle.name).toList();
    }

    public synchronized Set<String> names() {
        return new TreeSet<>(files.keySet());
    }

    public synchronized long bytesRead() {
        return bytesRead;
    }

    /** Shows an action the bytes of each write, to temporary files too. */
    public synchronized void watchWrites(Consumer<byte[]> action) {
        writeWatcher = action;
    }

    public synchronized long syncs() {
        return syncs;
    }

    public synchronized byte[] contentOf(String name) {
        SimulatedDisk file = Objects.requireNonNull(files.get(name), name);
        byte[] content = new byte[file.size()];
        file.read(0, content, 0, content.length);
        return content;
    }

    /** Puts a whole file in place, durably. */
    public synchronized void setContent(String name, byte[] content) {
        SimulatedDisk file = new SimulatedDisk();
        file.write(0, content, 0, content.length);
        file.sync();
        files.put(name, file);
        durableFiles.put(name, file);
    }

    @Override
    public String canonicalName(String path) {
        return path;
    }

    @Override
    public synchronized @Nullable Object identityOf(String name) {
        return files.get(name);
    }

    @Override
    public boolean isReadOnly(String name) {
        return false;
    }

    @Override
    public synchronized void createLike(String name, String model) {
        SimulatedDisk created = new SimulatedDisk();
        changeEntries(entries -> entries.put(name, created));
    }

    @Override
    public boolean canOpenTemporary(String directory) {
        return true;
    }

    @Override
    public synchronized StorageFile open(String name, boolean writable) {
        if (handles.stream().anyMatch(handle -> handle.file.equals(files.get(name)) && (writable || handle.writable))) {
            throw new TartanException(ErrorCode.FILE_LOCKED, "database is locked: " + name);
        }
        if (!exists(name)) {
            if (!writable) {
                throw new TartanException(ErrorCode.CANNOT_OPEN, "unable to open " + name);
            }
            createLike(name, name);
        }
        return new Handle(name, Objects.requireNonNull(files.get(name)), writable);
    }

    @Override
    public boolean isOpen(String name) {
        return openFiles().contains(name);
    }

    @Override
    public synchronized StorageFile openTemporary(String directory) {
        if (fails(false)) {
            throw failure();
        }
        return new Handle(TEMPORARY, new SimulatedDisk(), true);
    }

    @Override
    public synchronized void delete(String name) {
        if (refusesDeletions) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: cannot delete " + name);
        }
        changeEntries(entries -> entries.remove(name));
    }

    @Override
    public synchronized void rename(String name, String newName) {
        SimulatedDisk file = Objects.requireNonNull(files.get(name));
        changeEntries(entries -> {
            entries.remove(name);
            entries.put(newName, file);
        });
    }

    private void changeEntries(Consumer<Map<String, SimulatedDisk>> change) {
        if (fails(false)) {
            throw failure();
        }
        change.accept(files);
        unsyncedEntries.add(change);
    }

    @Override
    public synchronized void syncDirectoryOf(String name) {
        if (fails(true)) {
            throw failure();
        }
        if (!DIRECTORY.equals(neverSynced)) {
            syncEntries();
        }
    }

    private void syncEntries() {
        unsyncedEntries.forEach(change -> change.accept(durableFiles));
        unsyncedEntries.clear();
    }

    /** Counts a call, and returns whether it is to fail. */
    private boolean fails(boolean sync) {
        boolean counts = sync ? armed != Fault.OUT_OF_MEMORY : !onlyAtSync;
        if (armed == null || !counts || callsBeforeFault-- > 0) {
            return isDown();
        }
        struck = armed;
        armed = null;
        return struck != Fault.FULL_DISK;
    }

    private TartanException failure() {
        if (struck == Fault.OUT_OF_MEMORY) {
            throw new OutOfMemoryError("simulated");
        }
        return new TartanException(ErrorCode.IO, "disk I/O error: simulated " + struck);
    }

    private final class Handle implements StorageFile {
        private final String name;
        private final SimulatedDisk file;
        private boolean writable;

        Handle(String name, SimulatedDisk file, boolean writable) {
            this.name = name;
            this.file = file;
            this.writable = writable;
            handles.add(this);
        }

        @Override
        public Object identity() {
            return file;
        }

        @Override
        public void makeWritable() {
            writable = true;
        }

        @Override
        public int read(long position, byte[] target, int offset, int length) {
            synchronized (SimulatedStorage.this) {
                check(true);
                boolean counts = armed == Fault.FAILED_CALL || armed == Fault.OUT_OF_MEMORY;
                if (counts ? fails(false) : isDown()) {
                    throw failure();
                }
                int count = file.read(Math.toIntExact(position), target, offset, length);
                bytesRead += count;
                return count;
            }
        }

        @Override
        public void write(long position, byte[] source, int offset, int length) {
            if (writeWatcher != null) {
                writeWatcher.accept(Arrays.copyOfRange(source, offset, offset + length));
            }
            synchronized (SimulatedStorage.this) {
                checkWritable();
                int start = Math.toIntExact(position);
                if (fails(false)) {
                    file.write(start, source, offset, random.nextBoolean() ? length : random.nextInt(length + 1));
                    throw failure();
                }
                long growth = length == 0 ? 0 : start + length - file.size();
                if (growth > 0 && (struck == Fault.FULL_DISK || growth > capacityBytes - usedBytes())) {
                    file.write(start, source, offset, Math.max(0, file.size() - start));
                    throw new TartanException(ErrorCode.FULL, "database or disk is full: simulated");
                }
                file.write(start, source, offset, length);
            }
        }

        @Override
        public void sync() {
            beforeSync.accept(name);
            synchronized (SimulatedStorage.this) {
                if (name.equals(TEMPORARY)) {
                    return;
                }
                checkWritable();
                if (fails(true)) {
                    if (!isDown()) {
                        file.failSync(random);
                    }
                    throw failure();
                }
                syncs++;
                if (!name.equals(neverSynced)) {
                    file.sync();
                }
            }
        }

        @Override
        public long size() {
            synchronized (SimulatedStorage.this) {
                check(true);
                return file.size();
            }
        }

        @Override
        public void truncate(long size) {
            synchronized (SimulatedStorage.this) {
                checkWritable();
                if (fails(false)) {
                    throw failure();
                }
                file.truncate((int) Math.min(size, Integer.MAX_VALUE));
            }
        }

        @Override
        public void close() {
            synchronized (SimulatedStorage.this) {
                handles.remove(this);
            }
        }

        private void checkWritable() {
            check(writable);
            if (isDown()) {
                throw failure();
            }
        }

        private void check(boolean allowed) {
            if (!allowed || !handles.contains(this)) {
                throw new AssertionError(name + " is closed, or is written while open for reading");
            }
        }
    }
}
