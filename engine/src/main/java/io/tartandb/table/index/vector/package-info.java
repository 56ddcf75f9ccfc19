/**
 * The vector index method, for approximate nearest-neighbour search. {@link io.tartandb.table.index.vector.InvertedFile}
 * explains the structure. Knows nothing of the SQL that searches it.
 */
@NullMarked
package io.tartandb.table.index.vector;

import org.jspecify.annotations.NullMarked;
