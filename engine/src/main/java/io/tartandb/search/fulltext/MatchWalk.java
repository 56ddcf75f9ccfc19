package io.tartandb.search.fulltext;

import io.tartandb.function.source.IntegerRange;
import io.tartandb.search.index.DocumentCursor;

/** The rowids that a search finds in a range, in its direction. Others may move its matcher between steps. */
final class MatchWalk implements RowidWalk {
    private final Search search;
    private final DocumentCursor matches;
    private final long firstKey;
    private final long lastKey;
    private boolean started;
    private long key;

    MatchWalk(Search search, IntegerRange rowids) {
        this.search = search;
        this.matches = search.matcher().documents();
        this.firstKey = search.descending ? ~rowids.greatest() : rowids.least();
        this.lastKey = search.descending ? ~rowids.least() : rowids.greatest();
    }

    @Override
    public boolean next() {
        boolean found = started ? key < lastKey && matches.seek(key + 1) : matches.seek(firstKey);
        started = true;
        key = matches.key();
        return found && key <= lastKey;
    }

    @Override
    public long rowid() {
        return search.keyOf(key);
    }
}
