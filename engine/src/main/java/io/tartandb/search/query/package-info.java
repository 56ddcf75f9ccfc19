/**
 * What a full-text query means, whichever language it was written in, and the cursors that find its documents. Knows nothing of
 * tables or tokenizers.
 */
@NullMarked
package io.tartandb.search.query;

import org.jspecify.annotations.NullMarked;
