/**
 * Runs plans over column segments, a batch of rows at a time and on several threads. An operator whose work does not fit in
 * memory spills. What meets an error, or cannot be divided so as to fit, is run again by the row operators.
 *
 * <p>This package builds the pipelines. Their parts form a one-way stack beneath it: a package for each operator, and
 * then {@code kernel}, {@code key} and {@code flow}.
 */
@NullMarked
package io.tartandb.exec.batch;

import org.jspecify.annotations.NullMarked;
