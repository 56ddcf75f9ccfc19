package io.tartandb;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.nio.file.Path;

/** An open database. Safe to share among threads. All that one JVM opens on the same file share one cache and log. */
public interface Database extends AutoCloseable {
    /** Opens a file, and creates it unless the config says read-only. */
    static Database open(Path file, Config config) {
        throw new TartanException(ErrorCode.UNSUPPORTED, "no storage for " + file + " with " + config.hashCode());
    }

    /** A new, empty database that lives until it is closed. */
    static Database inMemory(Config config) {
        return open(Path.of(""), config);
    }

    /** Tartan's own version. */
    static String version() {
        return "0.1.0";
    }

    /** The version of SQLite whose dialect Tartan speaks. */
    static String sqliteVersion() {
        return "3.54.1";
    }

    Connection connect();

    /** Closes the connections that were made through this object. The last to close a file folds its log into it. */
    @Override
    void close();
}
