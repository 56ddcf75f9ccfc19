package io.tartandb.table.feed;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.table.row.BackfillOrder;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.Section;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Intrinsics;
import java.util.function.BooleanSupplier;

/**
 * Logs the rows of a table that joins the feed as inserts, over several transactions. The feed's side tree keeps the place up to
 * which that has come. Other writers log their changes to the rows before it, and leave the rest to be logged as they will be then.
 */
public final class FeedBackfill {
    private final Table table;
    private final BackfillOrder order;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter start = new KeyWriter();
    private final KeyWriter place = new KeyWriter();

    public FeedBackfill(Table table) {
        this.table = table;
        this.order = new BackfillOrder(table);
        Section.BACKFILLS.start(start, table.trackingState().feedBackfill()).addInteger(0);
    }

    /** Reads the place. */
    void open(Transaction transaction) {
        Table changes = transaction.schema().requiredTable(Schema.CHANGES_TABLE);
        cursor.open(transaction.writer(), requireNonNull(changes.sideTree()).rootPage());
        place.clear();
        if (cursor.seekStart(start)) {
            byte[] entry = cursor.key();
            place.set(entry, start.length, entry.length);
        }
    }

    boolean hasLogged(Value[] row) {
        KeyWriter own = order.placeOf(row);
        return Intrinsics.compareUnsigned(own.bytes, 0, own.length, place.bytes, 0, place.length) <= 0;
    }

    /** Logs more rows for as long as it may, and returns whether it has come to the end. */
    public boolean advance(Transaction transaction, boolean compress, BooleanSupplier mayGoOn) {
        forget(transaction);
        ChangeFeed feed = new ChangeFeed(table);
        feed.open(transaction, compress);
        Value[] row = new Value[table.rowidPosition() + 1];
        while (order.next(transaction.pages(), place, row)) {
            feed.log(null, row, row);
            if (!mayGoOn.getAsBoolean()) {
                KeyWriter entry = new KeyWriter();
                entry.set(start.bytes, 0, start.length);
                entry.append(place.bytes, 0, place.length);
                cursor.seek(entry);
                cursor.insert(entry);
                return false;
            }
        }
        return true;
    }

    /** Takes the place out of the side tree. */
    public void forget(Transaction transaction) {
        open(transaction);
        if (place.length > 0) {
            cursor.delete();
        }
    }
}
