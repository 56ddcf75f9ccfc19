package io.tartandb.search.fulltext;

import io.tartandb.function.source.RowCursor;
import io.tartandb.value.Value;

/** Where a full-text table's rows come from. */
sealed interface Content permits StoredContent, ExternalContent {
    /** Makes a row current, if there is one. */
    boolean seek(long rowid);

    Value get(int column);

    /** The rows in a range, with the rowid after the columns. */
    RowCursor scan(long first, long last, boolean descending);
}
