/**
 * Operators that work a row at a time, straight from the trees. They can run any plan, and they define what each node
 * means.
 */
@NullMarked
package io.tartandb.exec.row;

import org.jspecify.annotations.NullMarked;
