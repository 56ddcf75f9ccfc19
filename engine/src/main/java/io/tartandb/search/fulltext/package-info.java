/**
 * What FTS3, FTS4 and FTS5 tables share: their documents, the index that is kept in step with them, and the scans of both. Knows
 * nothing of any one module's options, query language or functions.
 */
@NullMarked
package io.tartandb.search.fulltext;

import org.jspecify.annotations.NullMarked;
