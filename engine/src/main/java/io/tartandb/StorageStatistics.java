package io.tartandb;

/**
 * The state of a database's page cache and log. Counts start when the file is first opened in this JVM.
 *
 * @param cachedBytes the size of the pages now in memory
 * @param cacheMisses how many pages have had to be read from a file
 * @param logBytes how much has been committed to the log since the last checkpoint
 */
public record StorageStatistics(long cachedBytes, long cacheMisses, long logBytes, long commits, long checkpoints) {}
