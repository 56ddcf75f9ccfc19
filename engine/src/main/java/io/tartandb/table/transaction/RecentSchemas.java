package io.tartandb.table.transaction;

import io.tartandb.catalog.Schema;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The schemas of files that have been closed, until the next garbage collection. A program that connects for each request would
 * otherwise parse its whole catalog each time. They are only a guess: the catalog is still read, and compared. Safe for any thread.
 */
final class RecentSchemas {
    private static final int MAX_FILES = 256;
    private static final Map<String, WeakReference<Schema>> BY_FILE = new ConcurrentHashMap<>();

    private RecentSchemas() {}

    /** Never throws. */
    static void put(String file, Schema schema) {
        try {
            if (BY_FILE.size() >= MAX_FILES) {
                BY_FILE.clear();
            }
            BY_FILE.put(file, new WeakReference<>(schema));
        } catch (OutOfMemoryError ignored) {
            // The next to open the file parses its catalog.
        }
    }

    /** The schema that a file last had, or an empty one. No two open stores share one, since a table's object stands for it. */
    static Schema take(String file) {
        WeakReference<Schema> reference = BY_FILE.remove(file);
        Schema schema = reference == null ? null : reference.get();
        return schema == null ? Schema.EMPTY : schema;
    }
}
