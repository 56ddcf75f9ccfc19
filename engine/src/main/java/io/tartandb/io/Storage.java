package io.tartandb.io;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/** A file system. Safe for any thread. Failures are {@link TartanException}s. */
public interface Storage {
    /** The one name by which a file is known, however the path spells it. The file need not exist. */
    String canonicalName(String path);

    boolean exists(String name);

    /**
     * Opens and locks a file: alone if writable, in which case it is created if missing, and otherwise shared with
     * other readers. A clash is a {@link ErrorCode#FILE_LOCKED} error at once.
     */
    StorageFile open(String name, boolean writable);

    /** Whether this process has a file open through {@link #open}, by any name and in any class loader. */
    boolean isOpen(String name);

    /** A nameless file that is gone once it is closed or the process ends. Syncing it does nothing. */
    StorageFile openTemporary();

    /** Deletes a file if it exists. */
    void delete(String name);

    /** Renames a file in one step, replacing any file of the new name. */
    void rename(String name, String newName);

    /** Makes the creation or renaming of this file durable. */
    void syncDirectoryOf(String name);
}
