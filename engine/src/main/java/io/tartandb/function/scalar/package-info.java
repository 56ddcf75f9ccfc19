/**
 * The scalar functions on text, numbers and blobs. Each family defines its functions by name, for the registry.
 */
@NullMarked
package io.tartandb.function.scalar;

import org.jspecify.annotations.NullMarked;
