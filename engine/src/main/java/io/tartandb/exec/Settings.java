package io.tartandb.exec;

/** The options that change how statements are compiled or run. Each means what the option of its name does. */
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
        boolean caseSensitiveLike) {
    /** When a scan runs over column segments. */
    public enum Columnar {
        AUTO,
        ALWAYS,
        OFF
    }
}
