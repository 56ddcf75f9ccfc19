package io.tartandb.io;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file system. Safe for any thread. Failures are {@link TartanException}s. */
public interface Storage {
    /** The one name by which a file is known, however the path spells it. The file need not exist. */
    String canonicalName(String path);

    /**
     * What tells the file that now has a name from every other file, or null if there is none. It follows the file through
     * renames and hard links, and is equal to its {@link StorageFile#identity}.
     */
    @Nullable
    Object identityOf(String name);

    default boolean exists(String name) {
        return identityOf(name) != null;
    }

    /** Whether a file exists that this process may not write, or beside which it may not make another. */
    boolean isReadOnly(String name);

    /**
     * Opens and locks a file: alone if writable, in which case it is created if missing, and otherwise shared with
     * other readers. A clash is a {@link ErrorCode#FILE_LOCKED} error at once.
     */
    StorageFile open(String name, boolean writable);

    /** Whether a database may have more beside it than one log. If not, it is for one process alone. */
    boolean allowsSideFiles();

    /** Opens a file that exists. It is locked as a reader's is, even if it is writable. Needs {@link #allowsSideFiles}. */
    SharedFile openShared(String name, boolean writable);

    /** Opens a file that exists and that no process ever locks, so that this one may have it open any number of times. */
    StorageFile openUnlocked(String name, boolean writable);

    /** The number by which the operating system knows this process. */
    long processId();

    /**
     * Tells a process that is running from any other that has had its number, here or in another container. It is 0 if there is no
     * such process, or the system cannot tell.
     */
    long stampOf(long processId);

    /** Differs between machines that reach one file, and so share no memory, as far as that can be told. */
    int machineId();

    /** Creates an empty file, unless there is one, without opening it. */
    void createIfMissing(String name);

    /** Creates an empty file that has the owner of another, as far as this process may give it, and no more readers or writers. */
    void createLike(String name, String model);

    /** Whether this process has a file open through {@link #open}, by any name and in any class loader. */
    boolean isOpen(String name);

    /**
     * A nameless file that is gone once it is closed or the process ends. Syncing it does nothing.
     *
     * @param directory where to make it, or the empty string for the system's choice
     */
    StorageFile openTemporary(String directory);

    /** Whether {@link #openTemporary} can be expected to work there. */
    boolean canOpenTemporary(String directory);

    /** Makes a directory, unless there is one. Its parent must exist. */
    void createDirectory(String name);

    /** The names in a directory, without its own, in order. */
    List<String> list(String directory);

    /** Deletes a file if it exists. */
    void delete(String name);

    /** Renames a file in one step, replacing any file of the new name. */
    void rename(String name, String newName);

    /** Makes the creation or renaming of this file durable, where the file system has a way to ask for that. */
    void syncDirectoryOf(String name);
}
