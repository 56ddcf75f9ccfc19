/**
 * Rows of a pipeline in a temporary file: writing them in blocks of columns, dividing them by hash, and merging sorted
 * runs of them.
 */
@NullMarked
package io.tartandb.exec.batch.spill;

import org.jspecify.annotations.NullMarked;
