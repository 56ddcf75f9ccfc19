/**
 * The PRAGMAs, each defined once for use as a statement and as a {@code pragma_*} table.
 */
@NullMarked
package io.tartandb.session.pragma;

import org.jspecify.annotations.NullMarked;
