/** The median, percentiles and quantiles: aggregates that keep every value, and pick from them by rank. */
@NullMarked
package io.tartandb.function.aggregate.quantile;

import org.jspecify.annotations.NullMarked;
