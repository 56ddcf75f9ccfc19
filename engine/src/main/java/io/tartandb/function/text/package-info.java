/** DuckDB's functions that search, split, pad and rewrite text. Unlike SQLite's, they read past a NUL. */
@NullMarked
package io.tartandb.function.text;

import org.jspecify.annotations.NullMarked;
