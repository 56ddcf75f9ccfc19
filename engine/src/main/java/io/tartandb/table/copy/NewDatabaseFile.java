package io.tartandb.table.copy;

import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.Pager;
import io.tartandb.pager.file.FileNames;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/** Makes a database file that appears whole or not at all: it is built under another name, synced, and then renamed. */
public final class NewDatabaseFile {
    private NewDatabaseFile() {}

    /**
     * Has {@code fill} commit the contents, and returns what it does. No file but an empty one is ever replaced.
     *
     * @param source the file that the contents come from, or the empty string. The new file has the owner and permissions of the
     *     one that it replaces, or else of this.
     */
    public static <T> T create(String path, String source, CopyOptions options, Function<Store, T> fill) {
        return createByName(path, source, options.platform().storage(), partial -> build(partial, options, fill));
    }

    /** As {@link #create}, for any format: {@code write} fills, syncs and closes the file of the name that it is given. */
    public static <T> T createByName(String path, String source, Storage storage, Function<String, T> write) {
        String name = storage.canonicalName(path);
        checkIsVacant(storage, name);
        return publish(name, source, storage, partial -> {
            T result = write.apply(partial);
            checkIsVacant(storage, name);
            return result;
        });
    }

    /** As {@link #create}, in the place of a database whose writer's turn the caller holds. Its users can write to it no more. */
    static void replace(String name, CopyOptions options, Function<Store, Store> fill) {
        publish(name, name, options.platform().storage(), partial -> build(partial, options, fill));
    }

    private static <T> T publish(String name, String source, Storage storage, Function<String, T> write) {
        String model = storage.exists(name) ? name : source;
        String partial = name + "-partial-"
                + Integer.toHexString(ThreadLocalRandom.current().nextInt());
        try {
            if (!model.isEmpty()) {
                storage.createLike(partial, model);
            }
            T result = write.apply(partial);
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
        Store store = Store.onFile(
                options.platform(),
                name,
                new OpenMode(true, false, Tolerance.NONE, options.passphrase()),
                options.memoryBytes());
        T result;
        try {
            store.pager().leaveStateUnnamed();
            result = fill.apply(store);
            // Closing keeps a failure to itself if the log is safe, and this file is going to leave its log behind.
            store.pager().checkpoint(Integer.MAX_VALUE, options.checkCancelled());
        } finally {
            store.release();
        }
        if (options.platform().storage().exists(Pager.logOf(name))) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: cannot finish writing " + name);
        }
        return result;
    }

    /** Fails if there is a file of this name that is not empty. */
    public static void checkIsVacant(Storage storage, String name) {
        if (!isVacant(storage, name)) {
            throw alreadyExists(name);
        }
    }

    /** The names of a database's logs are never vacant, since it may need them at any time. */
    public static boolean isVacant(Storage storage, String name) {
        String database = FileNames.databaseOf(name);
        return (database.equals(name) || !storage.exists(database))
                && (!storage.exists(name) || isEmpty(storage, name));
    }

    static TartanException alreadyExists(String name) {
        return new TartanException(ErrorCode.INVALID_STATEMENT, "output file already exists: " + name);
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
