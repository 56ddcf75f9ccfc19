/**
 * The stages that take one batch at a time and keep nothing: filters, projections and measurement.
 */
@NullMarked
package io.tartandb.exec.batch.stage;

import org.jspecify.annotations.NullMarked;
