/** The spellings of numbers, dates and missing values in one cell. Knows nothing of columns or files. */
@NullMarked
package io.tartandb.files.cell;

import org.jspecify.annotations.NullMarked;
