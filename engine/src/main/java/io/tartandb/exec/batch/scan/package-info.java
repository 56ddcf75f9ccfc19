/**
 * The sources that read tables: their column segments, or the batches of a table source. Knows nothing of what is done
 * with the rows.
 */
@NullMarked
package io.tartandb.exec.batch.scan;

import org.jspecify.annotations.NullMarked;
