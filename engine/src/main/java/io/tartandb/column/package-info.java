/**
 * The columnar copy of tables: segments, their encodings, and the changelog that keeps them current.
 *
 * The B+tree is the truth, and everything here can be thrown away. Knows nothing of queries.
 */
@NullMarked
package io.tartandb.column;

import org.jspecify.annotations.NullMarked;
