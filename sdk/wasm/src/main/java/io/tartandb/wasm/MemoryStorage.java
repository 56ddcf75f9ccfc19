package io.tartandb.wasm;

import io.tartandb.io.MemoryFile;
import io.tartandb.io.SharedFile;
import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Files that live as long as the page, and names at which the browser's own files are mounted. No other process can reach the
 * first, and the browser locks the second, so none is locked here.
 */
public final class MemoryStorage implements Storage {
    public static final MemoryStorage FILES = new MemoryStorage();

    private static final int PIECE_BYTES = 64 << 10;

    private final Map<String, StorageFile> files = new HashMap<>();

    /** The browser makes and deletes files only asynchronously. So these always exist there, and deleting one empties it. */
    private final Map<String, StorageFile> mounted = new HashMap<>();

    private MemoryStorage() {}

    @Override
    public String canonicalName(String path) {
        return path;
    }

    @Override
    public @Nullable Object identityOf(String name) {
        return files.get(name);
    }

    @Override
    public boolean isReadOnly(String name) {
        return false;
    }

    @Override
    public void createLike(String name, String model) {
        open(name, true);
    }

    @Override
    public StorageFile open(String name, boolean writable) {
        return writable
                ? files.computeIfAbsent(name, missing -> mounted.getOrDefault(name, new MemoryFile()))
                : existing(name);
    }

    @Override
    public void createIfMissing(String name) {
        open(name, true);
    }

    @Override
    public boolean allowsSideFiles() {
        return false;
    }

    @Override
    public SharedFile openShared(String name, boolean writable) {
        throw new TartanException(ErrorCode.CANNOT_OPEN, "the browser cannot share a file");
    }

    @Override
    public StorageFile openUnlocked(String name, boolean writable) {
        return existing(name);
    }

    @Override
    public long processId() {
        return 0;
    }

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
        return false;
    }

    @Override
    public StorageFile openTemporary(String directory) {
        return new MemoryFile();
    }

    @Override
    public boolean canOpenTemporary(String directory) {
        return true;
    }

    @Override
    public void createDirectory(String name) {
        throw noFolders();
    }

    @Override
    public List<String> list(String directory) {
        throw noFolders();
    }

    private static TartanException noFolders() {
        return new TartanException(ErrorCode.CANNOT_OPEN, "there are no folders in the browser");
    }

    @Override
    public void delete(String name) {
        StorageFile file = files.remove(name);
        if (file != null && mounted.containsKey(name)) {
            file.truncate(0);
            file.sync();
        }
    }

    @Override
    public void rename(String name, String newName) {
        if (mounted.containsKey(name) || mounted.containsKey(newName)) {
            throw new TartanException(ErrorCode.CANNOT_OPEN, "a stored database's file cannot be renamed or replaced");
        }
        StorageFile file = existing(name);
        files.remove(name);
        files.put(newName, file);
    }

    @Override
    public void syncDirectoryOf(String name) {}

    void mount(String name, StorageFile file, boolean exists) {
        mounted.put(name, file);
        if (exists) {
            files.put(name, file);
        }
    }

    /** Forgets a name, and leaves any file of the browser's as it is. */
    void forget(String name) {
        mounted.remove(name);
        files.remove(name);
    }

    void copyIfExists(String name, String copyName) {
        StorageFile file = files.get(name);
        if (file instanceof MemoryFile inMemory) {
            files.put(copyName, inMemory.copy());
        } else if (file != null) {
            StorageFile copy = open(copyName, true);
            byte[] piece = new byte[PIECE_BYTES];
            for (long size = file.size(); copy.size() < size; ) {
                copy.write(copy.size(), piece, 0, file.read(copy.size(), piece, 0, piece.length));
            }
        }
    }

    private StorageFile existing(String name) {
        StorageFile file = files.get(name);
        if (file == null) {
            throw new TartanException(ErrorCode.CANNOT_OPEN, "unable to open database file " + name + ": no such file");
        }
        return file;
    }
}
