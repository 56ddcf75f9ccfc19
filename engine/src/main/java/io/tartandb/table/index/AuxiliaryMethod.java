package io.tartandb.table.index;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import java.util.function.Consumer;

/**
 * A method whose index is derived from a table's rows in a form of its own. The planner never seeks in it. It may lack
 * some rows, if its readers then take those from the table, but what it holds is true.
 */
public non-sealed interface AuxiliaryMethod extends IndexMethod {
    /** Is told of each row that a statement writes or deletes. */
    interface Writer {
        /** The table still has the row as it was. This is also called for a row that is only being stored anew. */
        default void beforeChange(long rowid) {}

        /**
         * The table has the row as it now is, or no longer has it. To throw is to refuse the change, and undoes the statement.
         *
         * @param changedFields a union of {@link io.tartandb.column.Changelog#maskOf}
         */
        default void afterChange(long rowid, long changedFields) {}
    }

    /**
     * Adds whatever an index lacks. That is everything after CREATE INDEX, REINDEX or a copy of the table, and what
     * writes have left out when the database closes.
     */
    void build(WriteTransaction pages, Table table, Index index, Runnable checkCancelled);

    Writer newWriter(WriteTransaction pages, Table table, Index index);

    /** Reports each way in which an index of sound structure disagrees with its table. */
    void verify(Pages pages, Table table, Index index, Consumer<String> problems, Runnable checkCancelled);
}
