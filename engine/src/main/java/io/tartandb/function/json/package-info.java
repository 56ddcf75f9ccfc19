/**
 * The JSON functions. Text is parsed into one byte array in SQLite's binary JSON format, where paths are followed and
 * edits made, and is then written out as text again.
 */
@NullMarked
package io.tartandb.function.json;

import org.jspecify.annotations.NullMarked;
