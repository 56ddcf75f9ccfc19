/**
 * What every way of running a plan shares: a statement's execution, and scalars compiled to run over a frame, which is
 * an array with a slot for each variable. Knows no SQL text and commits nothing.
 */
@NullMarked
package io.tartandb.exec;

import org.jspecify.annotations.NullMarked;
