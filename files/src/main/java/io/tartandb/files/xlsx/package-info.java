/** Excel workbooks, through fastexcel. */
@NullMarked
package io.tartandb.files.xlsx;

import org.jspecify.annotations.NullMarked;
