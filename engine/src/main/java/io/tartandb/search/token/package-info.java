/** Tokenizers, which cut text into the terms that a full-text index holds. Knows nothing of indexes, queries or tables. */
@NullMarked
package io.tartandb.search.token;

import org.jspecify.annotations.NullMarked;
