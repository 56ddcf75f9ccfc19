/** Finds the format of a file, looks at its rows, and settles how each column is read. Knows nothing of SQL. */
@NullMarked
package io.tartandb.files.survey;

import org.jspecify.annotations.NullMarked;
