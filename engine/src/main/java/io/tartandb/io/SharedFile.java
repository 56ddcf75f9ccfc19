package io.tartandb.io;

/**
 * A file that several processes may have open for writing. They keep order among themselves by locks on its bytes, which the
 * operating system takes back when a process ends, however it ends.
 */
public interface SharedFile extends StorageFile {
    /** Locks a byte against every other lock, this process's too, or returns false if there is one. */
    boolean tryLock(long position);

    /** Ends a lock that {@link #tryLock} has given. */
    void unlock(long position);

    /** Maps the start of the file, which must have been written. */
    SharedMemory map(int length);

    /** Lets it be written beside the other processes, if it was opened for reading. */
    void allowWrites();

    /** Undoes the lock that {@link #makeWritable} has taken. It can still be written. */
    void share();
}
