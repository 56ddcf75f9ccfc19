/**
 * An inverted index in two shadow tables, which leads from a term to the rows and positions that hold it.
 *
 * <p>Documents gather in memory, and are written as a segment when the transaction commits or memory fills. A segment never changes.
 * Deleting a document writes a tombstone for each of its terms, and for any term and row the newest segment has the last word. Segments
 * of about one size are merged, so there are only logarithmically many. Knows nothing of tokenizers, queries or SQL.
 */
@NullMarked
package io.tartandb.search.index;

import org.jspecify.annotations.NullMarked;
