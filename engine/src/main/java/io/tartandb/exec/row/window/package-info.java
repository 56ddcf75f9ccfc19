/**
 * Windows by rows: the input is sorted if need be, and streams through the functions of {@code exec.window}.
 */
@NullMarked
package io.tartandb.exec.row.window;

import org.jspecify.annotations.NullMarked;
