package io.tartandb.table;

import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.Pager;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/** Makes a database file that appears whole or not at all: it is built under another name, synced, and then renamed. */
public final class NewDatabaseFile {
    private NewDatabaseFile() {}

    /** Has {@code fill} commit the contents, and returns what it does. No file but an empty one is ever replaced. */
    public static <T> T create(String path, CopyOptions options, Function<Store, T> fill) {
        return createByName(path, options.platform().storage(), partial -> build(partial, options, fill));
    }

    /** As {@link #create}, for any format: {@code write} makes, syncs and closes a file of the name that it is given. */
    public static <T> T createByName(String path, Storage storage, Function<String, T> write) {
        String name = storage.canonicalName(path);
        checkIsVacant(storage, name);
        String partial = name + "-partial-"
                + Integer.toHexString(ThreadLocalRandom.current().nextInt());
        try {
            T result = write.apply(partial);
            checkIsVacant(storage, name);
            storage.rename(partial, name);
            storage.syncDirectoryOf(name);
            return result;
        } catch (RuntimeException | Error e) {
            try {
                Pager.delete(storage, partial);
            } catch (TartanException alsoFailed) {
                e.addSuppressed(alsoFailed);
            }
            throw e;
        }
    }

    private static <T> T build(String name, CopyOptions options, Function<Store, T> fill) {
        Store store = Store.open(options.platform(), name, true, options.memoryBytes());
        try {
            T result = fill.apply(store);
            // Closing leaves the log alone after a failure that a commit's checkpoint kept to itself. This reports it.
            store.pager().beginWrite(0, options.checkCancelled()).rollBack();
            return result;
        } finally {
            store.release();
        }
    }

    /** Fails if there is a file of this name that is not empty. */
    public static void checkIsVacant(Storage storage, String name) {
        if (storage.exists(name) && !isEmpty(storage, name)) {
            throw new TartanException(ErrorCode.INVALID_STATEMENT, "output file already exists: " + name);
        }
    }

    private static boolean isEmpty(Storage storage, String name) {
        try (StorageFile file = storage.open(name, true)) {
            return file.size() == 0;
        } catch (TartanException e) {
            if (e.code() == ErrorCode.FILE_LOCKED) {
                return false;
            }
            throw e;
        }
    }
}
