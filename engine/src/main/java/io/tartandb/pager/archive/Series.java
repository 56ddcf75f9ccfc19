package io.tartandb.pager.archive;

import io.tartandb.io.Storage;
import io.tartandb.io.StorageFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of an archive: a base, which is a copy of every page of a snapshot, and a log of each later commit until the next series
 * starts. Both are in the format of the database's own log. Its files are named by its number, and {@link Manifest} tells of them.
 */
record Series(Storage storage, String folder, long number) {
    static final String MANIFEST = "manifest";
    static final String BASE = "base";
    static final String LOG = "log";

    static final List<String> KINDS = List.of(BASE, LOG, MANIFEST);

    private static final int DIGITS = 10;

    /** Those that have any file in a folder, oldest first. */
    static List<Series> in(Storage storage, String folder) {
        return storage.list(folder).stream()
                .filter(name -> name.matches("\\d{" + DIGITS + "}\\.(" + String.join("|", KINDS) + ")"))
                .map(name -> Long.parseLong(name.substring(0, DIGITS)))
                .distinct()
                .map(found -> new Series(storage, folder, found))
                .toList();
    }

    String nameOf(String kind) {
        String digits = Long.toString(number);
        return folder + "/" + "0".repeat(DIGITS - digits.length()) + digits + "." + kind;
    }

    /** Another process may be reading or writing it too. */
    StorageFile open(String kind, boolean writable) {
        return storage.openUnlocked(nameOf(kind), writable);
    }

    /** Null if it is missing or damaged, or has not yet been written. */
    @Nullable
    Manifest manifest() {
        if (!storage.exists(nameOf(MANIFEST))) {
            return null;
        }
        try (StorageFile file = open(MANIFEST, false)) {
            return Manifest.read(file);
        }
    }

    /** Whether a crash has come before its first manifest, and so before anything else was written. */
    boolean isUnborn() {
        return manifest() == null && !storage.exists(nameOf(BASE)) && !storage.exists(nameOf(LOG));
    }

    long sizeOf(String kind) {
        if (!storage.exists(nameOf(kind))) {
            return -1;
        }
        try (StorageFile file = open(kind, false)) {
            return file.size();
        }
    }

    void delete() {
        for (String kind : KINDS) {
            storage.delete(nameOf(kind));
        }
    }
}
