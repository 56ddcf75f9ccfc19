/**
 * B+trees in pages: tables keyed by rowid, indexes keyed by bytes, and the encodings of records and keys. Knows
 * nothing of schemas.
 */
@NullMarked
package io.tartandb.tree;

import org.jspecify.annotations.NullMarked;
