/**
 * DuckDB's functions on dates and timestamps, which are ISO 8601 text here. They work to the microsecond in the years 0 to
 * 9999, in UTC, and refuse what they cannot read. SQLite's functions, whose rules differ on each point, are in {@code date}.
 */
@NullMarked
package io.tartandb.function.timestamp;

import org.jspecify.annotations.NullMarked;
