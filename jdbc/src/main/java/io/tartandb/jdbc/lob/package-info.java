/**
 * JDBC's streams, BLOBs and CLOBs, in bounded memory over the engine's {@link io.tartandb.LargeObject}. It is not exported, and
 * knows nothing of statements or result sets.
 */
@NullMarked
package io.tartandb.jdbc.lob;

import org.jspecify.annotations.NullMarked;
