/** The SQL functions that make vectors and measure the distances between them. */
@NullMarked
package io.tartandb.function.vector;

import org.jspecify.annotations.NullMarked;
