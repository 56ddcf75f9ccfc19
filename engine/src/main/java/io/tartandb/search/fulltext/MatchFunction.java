package io.tartandb.search.fulltext;

import io.tartandb.value.Value;

/** A function of a row that a search has found, such as {@code snippet}. */
public interface MatchFunction {
    /** The arguments are those after the table. */
    Value apply(Search search, long rowid, Value[] arguments);
}
