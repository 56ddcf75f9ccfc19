package io.tartandb.plan;

import io.tartandb.catalog.Index;
import java.util.List;

/** What the optimizer may know of the data. All are estimates. */
public interface Statistics {
    long rows(Plan.Scan scan);

    /** How many rows typically share their values of an index's first terms. */
    double rowsPerKey(Plan.Scan scan, Index index, int termCount);

    /** The share of the rows that meet all of some conditions, which read nothing but the scan's variables. */
    double selectivity(Plan.Scan scan, List<Scalar> conditions);

    /** How many different values a column has. */
    double distinctValues(Plan.Scan scan, int position);

    /** Whether a scan of the whole table would run in batches over its columns. */
    boolean scansByColumn(Plan.Scan scan);

    /** Whether it would run in batches at all. A history has no columns, and is decoded into batches as it is read. */
    default boolean scansInBatches(Plan.Scan scan) {
        return scansByColumn(scan);
    }

    /** Whether batches may be used at all. */
    boolean allowsBatches();

    /** Whether batches are to be used wherever they can be, gain or not. */
    boolean forcesBatches();

    /** Whether LIKE will tell upper from lower case, which decides the indexes that can serve it. */
    boolean caseSensitiveLike();
}
