/** Inserts a file's rows into a table. */
@NullMarked
package io.tartandb.files.load;

import org.jspecify.annotations.NullMarked;
