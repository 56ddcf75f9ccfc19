/** Delimited text, as people save it. Knows nothing of the types of cells. */
@NullMarked
package io.tartandb.files.csv;

import org.jspecify.annotations.NullMarked;
