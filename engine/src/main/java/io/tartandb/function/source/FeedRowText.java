package io.tartandb.function.source;

import io.tartandb.catalog.Table;
import io.tartandb.function.ScalarFunction;
import io.tartandb.table.feed.StoredRows;

/** Gives the JSON text of an {@code old_row} or {@code new_row} from the form in which a database's change feed stores it. */
public final class FeedRowText {
    private FeedRowText() {}

    public static ScalarFunction of(int namespace, Table changes) {
        return new ScalarFunction("feed_row", 1, 1, ScalarFunction.Stability.STATEMENT, site -> {
            StoredRows rows = new StoredRows();
            return arguments -> {
                rows.open(site.environment().host().transaction(namespace).pages(), changes);
                return rows.text(arguments[0]);
            };
        });
    }
}
