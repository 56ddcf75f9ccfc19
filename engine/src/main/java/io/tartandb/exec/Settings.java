package io.tartandb.exec;

import io.tartandb.io.Storage;
import io.tartandb.io.temporary.TemporaryFiles;
import org.jspecify.annotations.Nullable;

/**
 * The options that change how statements are compiled or run. Each means what the option of its name does.
 *
 * @param temporaryDirectory empty for the system's, or null if temporary files are kept in memory
 */
public record Settings(
        long workMemoryBytes,
        long columnMemoryBytes,
        int threads,
        Columnar columnar,
        boolean lazyIndexes,
        boolean compression,
        boolean strictTypes,
        boolean foreignKeys,
        boolean deferForeignKeys,
        boolean recursiveTriggers,
        boolean ignoreCheckConstraints,
        boolean caseSensitiveLike,
        @Nullable String temporaryDirectory,
        boolean encryptsTemporaryFiles) {
    /** When a scan runs over column segments. */
    public enum Columnar {
        AUTO,
        ALWAYS,
        OFF
    }

    public TemporaryFiles temporaryFiles(Storage storage) {
        return temporaryDirectory == null
                ? TemporaryFiles.IN_MEMORY
                : TemporaryFiles.in(storage, temporaryDirectory).encryptedIf(encryptsTemporaryFiles);
    }
}
