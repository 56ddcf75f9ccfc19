package io.tartandb;

import io.tartandb.function.Version;
import io.tartandb.io.Platform;
import java.nio.file.Path;

/** An open database. Safe to share among threads. All that one JVM opens on the same file share one cache and log. */
public interface Database extends AutoCloseable {
    /** Opens a file, and creates it unless the config says read-only. */
    static Database open(Path file, Config config) {
        return EmbeddedDatabase.open(Platform.SYSTEM, file.toString(), config);
    }

    /** A new, empty database that lives until it is closed. */
    static Database inMemory(Config config) {
        return EmbeddedDatabase.inMemory(Platform.SYSTEM, config);
    }

    /** Tartan's own version. */
    static String version() {
        return Version.TARTAN;
    }

    /** The version of SQLite whose dialect Tartan speaks. */
    static String sqliteVersion() {
        return Version.SQLITE;
    }

    Connection connect();

    /** Closes the connections that were made through this object. The last to close a file folds its log into it. */
    @Override
    void close();
}
