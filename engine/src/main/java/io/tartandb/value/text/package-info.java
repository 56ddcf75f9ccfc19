/**
 * Text as SQLite treats it: UTF-8, ASCII-only case folding, and numbers to and from text. Knows nothing of values.
 */
@NullMarked
package io.tartandb.value.text;

import org.jspecify.annotations.NullMarked;
