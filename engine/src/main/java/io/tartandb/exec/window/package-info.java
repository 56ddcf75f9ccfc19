/**
 * The window functions and their frames, which rows and batches share. They read a {@code Partition}, and do not know
 * how it is stored.
 */
@NullMarked
package io.tartandb.exec.window;

import org.jspecify.annotations.NullMarked;
