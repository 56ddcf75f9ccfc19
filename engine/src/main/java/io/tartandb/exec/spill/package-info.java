/**
 * Collections of rows that stay within a statement's memory by moving to temporary files. Knows no plans.
 */
@NullMarked
package io.tartandb.exec.spill;

import org.jspecify.annotations.NullMarked;
