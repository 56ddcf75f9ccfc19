package io.tartandb.pager.file;

import io.tartandb.io.Cipher;
import io.tartandb.io.Host;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.log.Log;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * One of a database's two log files, open or not. Anyone may delete or replace it, so nothing is deleted or renamed by a name that
 * has come to mean another file. {@link Logs} guards it.
 */
final class LogFile {
    private static final long LONGEST_UNIDENTIFIED_NANOS = 20_000_000;

    private final FileNames names;
    private final Storage storage;
    private final boolean isSecond;
    private String name = "";
    private boolean isAside;
    private long identifiedNanos;

    /** Null while the file is not open. */
    volatile @Nullable Log log;

    LogFile(FileNames names, boolean isSecond) {
        this.names = names;
        this.storage = names.storage;
        this.isSecond = isSecond;
    }

    String nameIn(int format) {
        return isSecond ? FileNames.secondLogOf(names.name()) : FileNames.logOf(names.name(), format);
    }

    boolean exists(int format) {
        return storage.exists(nameIn(format));
    }

    /** Whether a file of its name is there, and is not that of a database which has taken this one's name. */
    boolean isOwn(int format) {
        return log != null || (exists(format) && names.isDatabaseInPlace());
    }

    Log open(int format, boolean writable, boolean shared, @Nullable Cipher cipher) {
        name = nameIn(format);
        isAside = false;
        StorageFile file = shared ? storage.openShared(name, writable) : storage.open(name, writable);
        try {
            Log opened = new Log(file, isSecond, format, cipher);
            identifiedNanos = System.nanoTime();
            log = opened;
            return opened;
        } finally {
            if (log == null) {
                file.close();
            }
        }
    }

    /** Fails if a file has the name, and a process has that alone. One that has lost its lock on the main file still does. */
    void checkIsNotLocked(int format) {
        try {
            if (log == null && exists(format)) {
                storage.open(nameIn(format), false).close();
            }
        } catch (TartanException e) {
            if (e.code() != ErrorCode.CANNOT_OPEN) {
                throw e;
            }
        }
    }

    /** Deletes what an earlier process has left under the name. The file must not be open. */
    void deleteLeftover(int format) {
        checkIsNotLocked(format);
        if (exists(format)) {
            tryToDelete(nameIn(format));
        }
    }

    void createIfMissing() {
        names.checkDatabaseIsInPlace();
        if (!exists(FileHeader.FORMAT)) {
            storage.createLike(nameIn(FileHeader.FORMAT), names.name());
        }
    }

    /** Deletes the file if it is open and still has its name, and closes it. Closed first, it might pass its identity to another. */
    void delete() {
        try {
            if (isInPlace()) {
                tryToDelete(name);
            }
        } finally {
            close();
        }
    }

    /** Another user's log in a sticky directory cannot be deleted. No header names its salt any more, so it can be reused. */
    private void tryToDelete(String unwanted) {
        try {
            storage.delete(unwanted);
        } catch (TartanException e) {
            Host.warn("an empty log stays where it is", e);
        }
    }

    /** Frees the name for the database that has taken this one's. */
    void setAside() {
        if (isInPlace()) {
            String aside =
                    name + "-" + Integer.toHexString(ThreadLocalRandom.current().nextInt());
            storage.rename(name, aside);
            name = aside;
            isAside = true;
        }
    }

    private boolean isInPlace() {
        Log open = log;
        return open != null && open.file().identity().equals(storage.identityOf(name));
    }

    /** Whether it is open, and is what another process would find by its proper name. */
    boolean isCurrent(int format) {
        return name.equals(nameIn(format)) && isInPlace();
    }

    /**
     * Once a file's attributes have been read, Linux gives its next write a new time, which the next sync must then store too. So
     * the identity is read only now and then, and in between it is enough that the name exists.
     */
    boolean seemsInPlace() {
        long now = System.nanoTime();
        if (isAside) {
            return false;
        }
        if (now - identifiedNanos < LONGEST_UNIDENTIFIED_NANOS) {
            return storage.exists(name);
        }
        identifiedNanos = now;
        return isInPlace();
    }

    void close() {
        Log open = log;
        log = null;
        if (open != null) {
            open.close();
        }
    }
}
