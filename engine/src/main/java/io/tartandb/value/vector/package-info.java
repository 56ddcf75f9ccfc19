/** Vectors of 32-bit floats as SQL values, and the distances between them. Knows nothing of functions or indexes. */
@NullMarked
package io.tartandb.value.vector;

import org.jspecify.annotations.NullMarked;
