/** Gives files to the engine as tables, in batches of columns. */
@NullMarked
package io.tartandb.files.query;

import org.jspecify.annotations.NullMarked;
