/** Turns errors into {@link java.sql.SQLException}s. It is not exported, and knows nothing else of the driver. */
@NullMarked
package io.tartandb.jdbc.error;

import org.jspecify.annotations.NullMarked;
