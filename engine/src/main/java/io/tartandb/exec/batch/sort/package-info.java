/**
 * Ordering over batches: a radix sort, the first rows in an order, and the set operations that rest on a sort. Knows
 * nothing of how its input is produced.
 */
@NullMarked
package io.tartandb.exec.batch.sort;

import org.jspecify.annotations.NullMarked;
