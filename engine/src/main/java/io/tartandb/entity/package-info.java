/** Java records as the rows of versioned tables. It knows the engine through its public API alone. */
@NullMarked
package io.tartandb.entity;

import org.jspecify.annotations.NullMarked;
