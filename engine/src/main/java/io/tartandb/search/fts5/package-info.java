/**
 * The modules {@code fts5} and {@code fts5vocab}: their options, query language, commands and functions, as SQLite documents them.
 */
@NullMarked
package io.tartandb.search.fts5;

import org.jspecify.annotations.NullMarked;
