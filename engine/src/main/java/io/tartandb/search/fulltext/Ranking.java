package io.tartandb.search.fulltext;

import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanRequest;

/** How a table that has a rank column fills it, and sorts by it. */
public interface Ranking {
    /** Whether the first key of a request's order is a rank. */
    boolean orders(ScanRequest request);

    /** What gives that key. */
    Ranker ofOrder(Search search, ScanRequest request, ScanArguments arguments);

    Ranker ofColumn(Search search, ScanRequest request, ScanArguments arguments);

    /** Throws if the query names a way to rank that is malformed, so that {@code rank = 1.5} is not taken for a filter that all pass. */
    void check(ScanRequest request, ScanArguments arguments);
}
