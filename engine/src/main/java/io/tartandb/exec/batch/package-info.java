/**
 * Runs plans over column segments, a batch of rows at a time and on several threads. It is only ever an optimisation:
 * whatever it cannot finish, for want of memory or because of an error, is run again by the row operators.
 *
 * <p>This package builds the pipelines. Their parts form a one-way stack beneath it: a package for each operator, and
 * then {@code kernel}, {@code key} and {@code flow}.
 */
@NullMarked
package io.tartandb.exec.batch;

import org.jspecify.annotations.NullMarked;
