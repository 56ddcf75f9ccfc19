package io.tartandb.search.fulltext;

/** Some rowids, one after another. */
sealed interface RowidWalk permits MatchWalk, RankedWalk {
    boolean next();

    long rowid();
}
