package io.tartandb.wasm;

import static io.tartandb.wasm.MemoryStorage.FILES;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.io.StorageFile;
import io.tartandb.pager.Pager;
import java.nio.file.Path;

/** A database's file and log in {@link MemoryStorage}, under a name of their own. Closing forgets them. */
final class DatabaseFile implements AutoCloseable {
    private static int created;

    private final String name = "database-" + nextNumber() + ".tartan";

    private DatabaseFile() {}

    private static int nextNumber() {
        return ++created;
    }

    static DatabaseFile of(byte[] bytes) {
        DatabaseFile file = new DatabaseFile();
        FILES.open(file.name, true).write(0, bytes, 0, bytes.length);
        return file;
    }

    /** Beside a database, an empty log may be one that a crash has left, and must not seem to be missing. */
    static DatabaseFile stored(StorageFile main, StorageFile log) {
        DatabaseFile file = new DatabaseFile();
        FILES.mount(file.name, main, true);
        FILES.mount(Pager.logOf(file.name), log, main.size() > 0 || log.size() > 0);
        return file;
    }

    Database open(Config config) {
        return Database.open(Path.of(name), config);
    }

    /** Recovers a copy as if after a crash, so the state of whoever has this one open does not matter. */
    byte[] lastCommit() {
        try (DatabaseFile copy = new DatabaseFile()) {
            FILES.copyIfExists(name, copy.name);
            FILES.copyIfExists(Pager.logOf(name), Pager.logOf(copy.name));
            copy.open(Config.defaults()).close();
            StorageFile folded = FILES.open(copy.name, false);
            byte[] bytes = new byte[Math.toIntExact(folded.size())];
            folded.read(0, bytes, 0, bytes.length);
            return bytes;
        }
    }

    @Override
    public void close() {
        FILES.forget(name);
        FILES.forget(Pager.logOf(name));
    }
}
