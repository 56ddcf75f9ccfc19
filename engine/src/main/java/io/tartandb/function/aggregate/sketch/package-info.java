/** Aggregates that estimate from a small summary of the rows, which is the same in whatever order they come. */
@NullMarked
package io.tartandb.function.aggregate.sketch;

import org.jspecify.annotations.NullMarked;
