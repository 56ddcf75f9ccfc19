/** Variance, covariance, correlation and linear regression: the aggregates that are made of means and deviations from them. */
@NullMarked
package io.tartandb.function.aggregate.statistics;

import org.jspecify.annotations.NullMarked;
