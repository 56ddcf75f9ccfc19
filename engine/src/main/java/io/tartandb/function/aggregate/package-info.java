/**
 * The aggregate functions, as accumulators that are given one row at a time. Grouping, DISTINCT, FILTER and window
 * frames are the caller's business.
 */
@NullMarked
package io.tartandb.function.aggregate;

import org.jspecify.annotations.NullMarked;
