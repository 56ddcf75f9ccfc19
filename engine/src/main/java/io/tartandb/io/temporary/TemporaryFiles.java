package io.tartandb.io.temporary;

import io.tartandb.io.MemoryFile;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/** Where one connection's temporary files go: into a directory, or onto the heap. */
public final class TemporaryFiles {
    public static final TemporaryFiles IN_MEMORY = new TemporaryFiles(null, "", false);

    private final @Nullable Storage storage;
    private final String directory;
    private final boolean encrypted;

    private TemporaryFiles(@Nullable Storage storage, String directory, boolean encrypted) {
        this.encrypted = encrypted;
        this.storage = storage;
        this.directory = directory;
    }

    /** The empty string stands for the system's directory. */
    public static TemporaryFiles in(Storage storage, String directory) {
        return new TemporaryFiles(storage, directory, false);
    }

    public TemporaryFiles encryptedIf(boolean wanted) {
        return wanted && !encrypted ? new TemporaryFiles(storage, directory, true) : this;
    }

    private StorageFile protect(StorageFile file) {
        return encrypted ? new EncryptedTemporaryFile(file) : file;
    }

    /** A nameless file that is gone once it is closed. */
    public StorageFile create() {
        return storage == null ? new MemoryFile() : protect(storage.openTemporary(directory));
    }

    /**
     * As {@link #create}, but with no descriptor of its own, for when there may be thousands. One thread at a time may write it,
     * leaving no gap, and any may read in between.
     */
    StorageFile createShared() {
        return storage == null ? new MemoryFile() : protect(SharedTemporaryFile.newPart(storage, directory));
    }

    public boolean areInMemory() {
        return storage == null;
    }

    public boolean canBeCreated() {
        return storage == null || storage.canOpenTemporary(directory);
    }

    /** Reads back some bytes that were written to a temporary file. */
    public static void readFully(StorageFile file, long position, byte[] target, int offset, int length) {
        if (file.read(position, target, offset, length) != length) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: a temporary file was cut short");
        }
    }
}
