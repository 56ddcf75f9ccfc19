/** What each column of a result holds: counts, extremes, a mean and a histogram. */
@NullMarked
package io.tartandb.studio.summary;

import org.jspecify.annotations.NullMarked;
