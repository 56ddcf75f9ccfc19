/**
 * Reads and writes SQLite's own full-text indexes. Only a contentless table needs that, since any other is indexed again from its text.
 * The layouts are those of "FTS5 Data Structures" and "Data Structures" in SQLite's manuals for FTS5 and FTS4.
 */
@NullMarked
package io.tartandb.search.foreign;

import org.jspecify.annotations.NullMarked;
