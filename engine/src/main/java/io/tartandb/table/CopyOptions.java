package io.tartandb.table;

import io.tartandb.io.Platform;

/**
 * What making a copy of a database needs.
 *
 * @param compress whether large rows are compressed in the copy
 * @param memoryBytes the size of each cache that the work opens
 * @param checkCancelled is called often, and ends the work by throwing
 */
public record CopyOptions(Platform platform, boolean compress, long memoryBytes, Runnable checkCancelled) {}
