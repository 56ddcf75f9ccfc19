package io.tartandb.io;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file system in memory that keeps no more than a real one promises to, and fails on cue. It is also the first process on its machine. Safe for any thread. */
public final class SimulatedStorage extends SimulatedProcess {
    /** The name that stands for the directory in {@link #ignoreSyncsOf}. */
    public static final String DIRECTORY = "(directory)";

    final Random random;
    private final Map<String, SimulatedDisk> files = new TreeMap<>();
    private final Map<String, SimulatedDisk> durableFiles = new TreeMap<>();
    private final List<Consumer<Map<String, SimulatedDisk>>> unsyncedEntries = new ArrayList<>();
    final List<SimulatedFile> handles = new ArrayList<>();
    private @Nullable Fault armed;
    private @Nullable Fault struck;
    private boolean onlyAtSync;

    @Nullable
    Consumer<byte[]> writeWatcher;

    private int callsBeforeFault;

    @Nullable
    String neverSynced;

    volatile Consumer<String> beforeSync = name -> {};
    private long capacityBytes = Long.MAX_VALUE;
    private boolean refusesDeletions;
    long bytesRead;
    long syncs;
    private int lastProcessId = 1;

    public SimulatedStorage(Random random) {
        this.random = new Random(random.nextLong());
    }

    /** Sets a fault to strike after so many more calls. Reads count only for the faults that they can show. */
    public synchronized void arm(Fault fault, int afterCalls) {
        armed = fault;
        isKilled = false;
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
    @Override
    public synchronized boolean isDown() {
        return isPowerCut() || isKilled;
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
        isKilled = false;
    }

    /** Brings down the process that has files open now, which should go on to close them. */
    public synchronized void strikeNow(Fault fault) {
        armed = null;
        struck = fault;
        if (fault == Fault.KILL) {
            kill();
        }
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

    /** Another process on the same machine. */
    public synchronized SimulatedProcess newProcess() {
        return new SimulatedProcess(this, ++lastProcessId);
    }

    synchronized @Nullable SimulatedDisk find(String name) {
        return files.get(name);
    }

    synchronized void create(SimulatedProcess caller, String name) {
        SimulatedDisk created = new SimulatedDisk();
        changeEntries(caller, entries -> entries.put(name, created));
    }

    synchronized void delete(SimulatedProcess caller, String name) {
        if (refusesDeletions) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: cannot delete " + name);
        }
        changeEntries(caller, entries -> entries.remove(name));
    }

    synchronized void rename(SimulatedProcess caller, String name, String newName) {
        SimulatedDisk file = Objects.requireNonNull(files.get(name));
        changeEntries(caller, entries -> {
            entries.remove(name);
            entries.put(newName, file);
        });
    }

    private void changeEntries(SimulatedProcess caller, Consumer<Map<String, SimulatedDisk>> change) {
        if (fails(caller, false)) {
            throw failure();
        }
        change.accept(files);
        unsyncedEntries.add(change);
    }

    synchronized void syncDirectory(SimulatedProcess caller) {
        if (fails(caller, true)) {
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
    synchronized boolean fails(SimulatedProcess caller, boolean sync) {
        boolean counts = sync ? armed != Fault.OUT_OF_MEMORY : !onlyAtSync;
        if (caller.isDown() || armed == null || !counts || callsBeforeFault-- > 0) {
            return caller.isDown();
        }
        struck = armed;
        armed = null;
        if (struck == Fault.KILL) {
            caller.kill();
        }
        return struck != Fault.FULL_DISK;
    }

    /** A process can die between two writes to shared memory, but those cannot fail. */
    synchronized void countMemoryWrite(SimulatedProcess caller) {
        if (armed == Fault.KILL && !caller.equals(this)) {
            fails(caller, false);
        }
    }

    synchronized boolean readFails(SimulatedProcess caller) {
        return (armed == Fault.FAILED_CALL || armed == Fault.OUT_OF_MEMORY) ? fails(caller, false) : caller.isDown();
    }

    synchronized boolean hasRoomFor(long growth) {
        return growth <= 0 || (struck != Fault.FULL_DISK && growth <= capacityBytes - usedBytes());
    }

    synchronized boolean isPowerCut() {
        return struck == Fault.POWER_CUT;
    }

    TartanException failure() {
        if (struck == Fault.OUT_OF_MEMORY) {
            throw new OutOfMemoryError("simulated");
        }
        return new TartanException(ErrorCode.IO, "disk I/O error: simulated " + struck);
    }
}
