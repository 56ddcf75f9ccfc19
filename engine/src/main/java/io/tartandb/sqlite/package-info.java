/**
 * SQLite's file format: reads its trees of records, and writes new ones. It knows no SQL, and nothing of Tartan's own
 * files.
 */
@NullMarked
package io.tartandb.sqlite;

import org.jspecify.annotations.NullMarked;
