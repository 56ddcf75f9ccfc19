/**
 * Window functions over sorted columns. The functions themselves are those of {@code exec.window}.
 */
@NullMarked
package io.tartandb.exec.batch.window;

import org.jspecify.annotations.NullMarked;
