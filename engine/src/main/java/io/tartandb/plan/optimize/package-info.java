/**
 * Turns a bound plan into one that can be run: moves conditions down, orders joins, and chooses how each table is read.
 *
 * Every choice here may change the speed of a statement, and the order of rows that SQL leaves open, but nothing else.
 */
@NullMarked
package io.tartandb.plan.optimize;

import org.jspecify.annotations.NullMarked;
