/**
 * The values that SQL computes with, and the errors that it raises. Part of the public API; knows nothing of the rest
 * of the engine.
 */
@NullMarked
package io.tartandb.value;

import org.jspecify.annotations.NullMarked;
