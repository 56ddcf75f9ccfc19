package io.tartandb.exec.row.access;

import io.tartandb.exec.Execution;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.page.Page;
import io.tartandb.plan.Plan;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.SeekBatch;
import io.tartandb.tree.TableCursor;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import org.jspecify.annotations.Nullable;

/** Fetches the rows that an index points to. */
final class RowFetcher {
    private final Execution execution;
    private final Plan.Scan scan;
    private final TableCursor cursor = new TableCursor();
    private final SeekBatch batch = new SeekBatch(cursor);
    private @Nullable ReadSet readSet;

    /** How far to read ahead of a walk. It grows while rows are taken, and starts afresh after a walk that was cut short. */
    private int width = 1;

    private int taken;
    private boolean walkEnded;

    /** Damage that the walk met ahead of the rows, which is no error unless they reach it. */
    private @Nullable TartanException damageAhead;

    RowFetcher(Plan.Scan scan, Execution execution) {
        this.execution = execution;
        this.scan = scan;
    }

    void open() {
        Transaction transaction = execution.transaction(scan.namespace());
        cursor.open(transaction.pages(), scan.table().rootPage());
        readSet = transaction.readSet();

        width = walkEnded && taken == batch.size() ? width : 1;
        walkEnded = false;
        damageAhead = null;
        taken = 0;
        batch.clear();
    }

    /** A cursor on the row. */
    TableCursor fetch(long rowid) {
        return noteRead(rowid, cursor.seek(rowid));
    }

    /** A cursor on the next row that a walk leads to, if there is one. The walk may run ahead of the rows. */
    @Nullable
    TableCursor next(Walk walk) {
        if (taken == batch.size()) {
            readAhead(walk);
        }
        if (taken < batch.size()) {
            int index = taken++;
            return batch.size() == 1 ? fetch(batch.rowid(0)) : noteRead(batch.rowid(index), batch.moveTo(index));
        }
        if (damageAhead != null) {
            throw damageAhead;
        }
        return null;
    }

    @NotInlined
    private void readAhead(Walk walk) {
        width = taken == width ? Math.min(2 * width, SeekBatch.MAX_SIZE) : width;
        taken = 0;
        batch.clear();
        try {
            while (batch.size() < width && !walkEnded) {
                walkEnded = !walk.next();
                if (!walkEnded) {
                    batch.add(walk.rowid());
                }
            }
        } catch (TartanException e) {
            if (e.code() != ErrorCode.CORRUPT) {
                throw e;
            }
            damageAhead = e;
            walkEnded = true;
        }
        if (batch.size() > 1) {
            batch.seek();
        }
    }

    private TableCursor noteRead(long rowid, boolean found) {
        if (readSet != null) {
            readSet.addRows(scan.table().rootPage(), rowid, rowid);
        }
        if (!found) {
            throw Page.corrupt(
                    scan.table().rootPage(), "roots table " + scan.table() + ", which lacks a row that an index names");
        }
        return cursor;
    }
}
