/**
 * Scalar, aggregate and table-valued functions. They see values alone, and know nothing of plans or storage.
 */
@NullMarked
package io.tartandb.function;

import org.jspecify.annotations.NullMarked;
