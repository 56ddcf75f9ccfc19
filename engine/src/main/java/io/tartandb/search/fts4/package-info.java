/**
 * The modules {@code fts3}, {@code fts4}, {@code fts4aux} and {@code fts3tokenize}: their options, query language, commands and
 * functions, as SQLite documents them for a build with the enhanced query syntax.
 */
@NullMarked
package io.tartandb.search.fts4;

import org.jspecify.annotations.NullMarked;
