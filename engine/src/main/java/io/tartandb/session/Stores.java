package io.tartandb.session;

import io.tartandb.io.Platform;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.memory.MemoryPool;
import io.tartandb.pager.Pager;
import io.tartandb.pager.file.OpenMode;
import io.tartandb.pager.file.Tolerance;
import io.tartandb.pager.page.Page;
import io.tartandb.session.option.Location;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sqlite.SqliteReader;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.copy.NewDatabaseFile;
import io.tartandb.table.transaction.ForeignCopy;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/** Opens the store that a location names. */
public final class Stores {
    private Stores() {}

    /** The caller must release the store. */
    public static Store open(Platform platform, Location location) {
        Options options = location.options();
        if (options.isSet(Option.MEMORY_LIMIT)) {
            MemoryPool.SHARED.setLimitBytes(options.get(Option.MEMORY_LIMIT));
        }
        Store store = switch (location.kind()) {
            case MEMORY -> Store.inMemory(platform);
            case SHARED_MEMORY -> Store.sharedInMemory(platform, location.name());
            case TEMPORARY -> temporary(platform, options);
            case FILE -> onFile(platform, location);
        };
        boolean ready = false;
        try {
            ForeignCopy copy = store.copy();
            if (copy != null) {
                SqliteImport.fillCopy(store, copy, CopyOptions.interruptible(platform, options.cacheBytes()));
            }
            for (Option option : Option.OF_THE_FILE) {
                if (options.isSet(option)) {
                    apply(option, options, store);
                }
            }
            if (options.isSet(Option.ARCHIVE)) {
                store.archiveIn(options.archive(), options.get(Option.ARCHIVE_RETENTION) * 1_000_000);
            }
            ready = true;
            return store;
        } finally {
            if (!ready) {
                store.release();
            }
        }
    }

    /** As {@link #open}, but an encrypted file that has no key yet gets a {@linkplain Store#locked locked} store. */
    public static Store openOrLock(Platform platform, Location location) {
        try {
            return open(platform, location);
        } catch (TartanException e) {
            if (e.code() != ErrorCode.KEY_REQUIRED) {
                throw e;
            }
            return Store.locked(platform, location.name());
        }
    }

    /** The location without its passphrase, if that was only inherited from another database and the file is a plain one. */
    static Location withPassphraseIfItFits(Platform platform, Location location) {
        if (location.options().passphrase() == null
                || location.kind() != Location.Kind.FILE
                || NewDatabaseFile.isVacant(
                        platform.storage(), platform.storage().canonicalName(location.name()))) {
            return location;
        }
        Location plain = location.withPassphrase(null);
        Store probe = openOrLock(platform, plain);
        probe.release();
        return probe.lockedFile() == null ? plain : location;
    }

    /** A SQLite file gets a temporary copy, which all who open it share. */
    private static Store onFile(Platform platform, Location location) {
        Options options = location.options();
        if (!location.mayCreate()
                && !platform.storage().exists(platform.storage().canonicalName(location.name()))) {
            throw new TartanException(
                    ErrorCode.CANNOT_OPEN, "unable to open " + location.name() + ": no such file or directory");
        }
        boolean writable = !options.isOn(Option.READ_ONLY);
        Tolerance tolerance = options.isOn(Option.IGNORE_MISSING_LOG) ? Tolerance.MISSING_LOG : Tolerance.NONE;
        OpenMode mode = new OpenMode(writable, !options.isOn(Option.LOCKING_MODE), tolerance, options.passphrase());
        return Store.open(
                platform,
                location.name(),
                mode,
                file -> SqliteReader.recognizes(platform.storage(), file)
                        ? Store.forCopyOf(
                                platform, file, filesOfTemporaryDatabase(platform, options), options.cacheBytes())
                        : Store.onFile(platform, file, mode, options.cacheBytes()));
    }

    static Store temporary(Platform platform, Options options) {
        return Store.temporary(platform, filesOfTemporaryDatabase(platform, options), options.cacheBytes() / 2);
    }

    /** SQLite's temporary tables need no directory until they are large, so programs use them where there is none. */
    private static TemporaryFiles filesOfTemporaryDatabase(Platform platform, Options options) {
        TemporaryFiles files = options.settings().temporaryFiles(platform.storage());
        boolean wasAskedFor = options.isOn(Option.TEMP_STORE) || options.isSet(Option.TEMP_STORE_DIRECTORY);
        return wasAskedFor || files.canBeCreated() ? files : TemporaryFiles.IN_MEMORY;
    }

    /** Puts into force one of the options {@link Option#OF_THE_FILE}. */
    static void apply(Option option, Options options, Store store) {
        long value = options.get(option);
        switch (option) {
            case CACHE_SIZE -> store.pager().setCacheBytes(options.cacheBytes());
            case WAL_AUTOCHECKPOINT -> store.pager().setCheckpointBytes(value > 0 ? value * Page.SIZE : Pager.NEVER);
            case JOURNAL_SIZE_LIMIT -> store.pager().setLogSizeLimit(value < 0 ? Long.MAX_VALUE : value);
            case SECURE_DELETE -> {
                if (value != 0) {
                    store.pager().startErasing();
                }
            }
            case LOCKING_MODE -> store.setExclusive(value != 0);
            case FLUSH_EVERY_MS -> store.flushEvery(store.file().isEmpty() ? 0 : value);
            default -> throw new IllegalArgumentException(option.name());
        }
    }
}
