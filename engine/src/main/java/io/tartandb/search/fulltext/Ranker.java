package io.tartandb.search.fulltext;

import io.tartandb.value.Value;

/** Says how good each of a search's rows is. A lesser rank is better. */
public interface Ranker {
    Value rankOf(long rowid);

    /** No more than the rank of the row that the search's matcher has just come to, and far cheaper. */
    default double bound() {
        return Double.NEGATIVE_INFINITY;
    }
}
