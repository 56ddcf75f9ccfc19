package io.tartandb.exec.row;

import io.tartandb.exec.Execution;
import io.tartandb.pager.Page;
import io.tartandb.plan.Plan;
import io.tartandb.table.ReadSet;
import io.tartandb.table.Transaction;
import io.tartandb.tree.TableCursor;
import org.jspecify.annotations.Nullable;

/** Fetches the rows that an index points to. */
final class RowFetcher {
    private final Execution execution;
    private final Plan.Scan scan;
    private final TableCursor cursor = new TableCursor();
    private @Nullable ReadSet readSet;
    private boolean positioned;

    RowFetcher(Plan.Scan scan, Execution execution) {
        this.execution = execution;
        this.scan = scan;
    }

    void open() {
        Transaction transaction = execution.transaction(scan.namespace());
        cursor.open(transaction.pages(), scan.table().rootPage());
        readSet = transaction.readSet();
        positioned = false;
    }

    /** A cursor on the row. */
    TableCursor fetch(long rowid) {
        if (readSet != null) {
            readSet.addRows(scan.table().rootPage(), rowid, rowid);
        }
        if (!(positioned ? cursor.seekNear(rowid) : cursor.seek(rowid))) {
            throw Page.corrupt(
                    scan.table().rootPage(), "roots table " + scan.table() + ", which lacks a row that an index names");
        }
        positioned = true;
        return cursor;
    }
}
