/** A result as bars, lines or points. {@code ChartData} and {@code Axis} say what goes where, and draw nothing. */
@NullMarked
package io.tartandb.studio.chart;

import org.jspecify.annotations.NullMarked;
