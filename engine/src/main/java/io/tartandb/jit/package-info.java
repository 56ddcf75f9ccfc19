/**
 * What the engine tells the JIT compiler. It knows nothing else.
 */
@NullMarked
package io.tartandb.jit;

import org.jspecify.annotations.NullMarked;
