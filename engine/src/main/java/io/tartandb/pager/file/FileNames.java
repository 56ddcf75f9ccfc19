package io.tartandb.pager.file;

import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.share.Peers;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of a database's files, and whether those still lead to the files that are open. Anyone may delete or replace them. */
public final class FileNames {
    /** SQLite's tools delete a file that ends in {@code -wal}, {@code -shm} or {@code -journal}. */
    private static final String LOG_SUFFIX = "-redo";

    private static final String SECOND_LOG_SUFFIX = "-redo2";
    private static final String FORMAT_1_LOG_SUFFIX = "-wal";

    /**
     * Looking at the names takes nearly as long as a small commit that is not synced. So in a run of commits that follow one
     * another sooner than a thread can delete a file and commit again, they are looked at only every millisecond.
     */
    private static final long BACK_TO_BACK_NANOS = 25_000;

    private static final long LONGEST_UNCHECKED_NANOS = 1_000_000;

    public enum Placement {
        IN_PLACE,
        LOG_GONE,
        DATABASE_GONE
    }

    final Storage storage;
    private final String name;
    private final Object identity;
    private long lastAskedNanos;
    private long lastCheckedNanos;
    private volatile boolean mustCheck = true;

    FileNames(Storage storage, String name, Object identity) {
        this.storage = storage;
        this.name = name;
        this.identity = identity;
    }

    public static String logOf(String name, int format) {
        return name + (format == 1 ? FORMAT_1_LOG_SUFFIX : LOG_SUFFIX);
    }

    public static String secondLogOf(String name) {
        return name + SECOND_LOG_SUFFIX;
    }

    /** The database that a file would belong to, by its name: itself, unless it is named like a log or a lock file. */
    public static String databaseOf(String file) {
        for (String suffix : List.of(LOG_SUFFIX, SECOND_LOG_SUFFIX, Peers.lockFileOf(""))) {
            if (file.endsWith(suffix)) {
                return file.substring(0, file.length() - suffix.length());
            }
        }
        return file;
    }

    public String name() {
        return name;
    }

    public boolean allowsSecondLog() {
        return storage.allowsSideFiles();
    }

    public Object identity() {
        return identity;
    }

    boolean hasLog() {
        return hasAnyLog(storage, name);
    }

    static boolean hasAnyLog(Storage storage, String name) {
        return storage.exists(logOf(name, FileHeader.FORMAT))
                || storage.exists(secondLogOf(name))
                || storage.exists(logOf(name, 1));
    }

    /** The header of another file that has taken the database's name, if there is one and it can be read. */
    @Nullable
    FileHeader headerOfSuccessor() {
        if (isDatabaseInPlace() || !storage.exists(name)) {
            return null;
        }
        try (StorageFile successor = storage.open(name, false)) {
            return new DatabaseFile(successor).readHeader(name, true);
        } catch (TartanException openElsewhereOrNoDatabase) {
            return null;
        }
    }

    void doubt() {
        mustCheck = true;
    }

    /** For the writer, before each commit, which must then {@link #check} if this says so. */
    boolean isCheckDue() {
        long now = System.nanoTime();
        boolean due = mustCheck
                || now - lastAskedNanos > BACK_TO_BACK_NANOS
                || now - lastCheckedNanos > LONGEST_UNCHECKED_NANOS;
        lastAskedNanos = now;
        return due;
    }

    @NotInlined
    Placement check(Logs logs) {
        mustCheck = true;
        if (!isDatabaseInPlace()) {
            return Placement.DATABASE_GONE;
        }
        if (!logs.seemInPlace()) {
            return Placement.LOG_GONE;
        }
        mustCheck = false;
        lastCheckedNanos = System.nanoTime();
        lastAskedNanos = lastCheckedNanos;
        return Placement.IN_PLACE;
    }

    /** Refuses a writer before it does any work, if the database was last seen to be gone. */
    public void checkIfInDoubt() {
        if (mustCheck) {
            checkDatabaseIsInPlace();
        }
    }

    void checkDatabaseIsInPlace() {
        if (!isDatabaseInPlace()) {
            throw databaseGone();
        }
    }

    public TartanException databaseGone() {
        return new TartanException(
                ErrorCode.READ_ONLY,
                "attempt to write a readonly database: " + name
                        + " has been deleted, moved or replaced while it was open");
    }

    public boolean isDatabaseInPlace() {
        return identity.equals(storage.identityOf(name));
    }

    /** Makes the entries of all the files durable. */
    void sync() {
        storage.syncDirectoryOf(name);
    }
}
