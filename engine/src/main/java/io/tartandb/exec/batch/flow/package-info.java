/**
 * Pipelines and what flows through them: batches of row positions, the sources that give them, the sinks that take them
 * and the threads between. Knows no plans.
 */
@NullMarked
package io.tartandb.exec.batch.flow;

import org.jspecify.annotations.NullMarked;
