/**
 * Reads Tartan files as a Spark table, through the engine's public API. The driver writes each partition's SQL, and
 * executors run it. Nothing is pushed down unless Tartan gives the answer that Spark would.
 */
@NullMarked
package io.tartandb.spark;

import org.jspecify.annotations.NullMarked;
