package io.tartandb.table.repair;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.pager.page.Roots;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.history.HistoryEditor;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** Brings a file's clock back from the future, and with it every time that the file holds there, keeping their order. */
public final class ClockRepair {
    private final Transaction transaction;
    private final boolean compress;
    private final Runnable checkCancelled;

    public ClockRepair(Transaction transaction, boolean compress, Runnable checkCancelled) {
        this.transaction = transaction;
        this.compress = compress;
        this.checkCancelled = checkCancelled;
    }

    /** The transaction must do nothing else. */
    public void run() {
        long now = transaction.time().now();
        if (transaction.writer().roots().lastCommitMicros() <= now) {
            return;
        }
        FutureTimes times = new FutureTimes(now);
        mapTimes(times::note);
        times.rank();
        mapTimes(times::moved);
    }

    private void mapTimes(LongUnaryOperator mapping) {
        for (Table table : List.copyOf(transaction.schema().tables())) {
            if (table.isVersioned()) {
                new HistoryEditor(transaction, table, compress, checkCancelled).mapTimes(mapping);
                mapHorizon(requireNonNull(transaction.schema().entry(table.name())), mapping);
            } else if (table.name().equals(Schema.CHANGES_TABLE)) {
                ChangeFeed.mapTimes(transaction, mapping, checkCancelled);
            }
        }
        Roots roots = transaction.writer().roots();
        transaction
                .writer()
                .setRoots(roots.withCounters(mapping.applyAsLong(roots.lastCommitMicros()), roots.lastChange()));
    }

    private void mapHorizon(CatalogEntry entry, LongUnaryOperator mapping) {
        long horizon = mapping.applyAsLong(entry.horizonMicros());
        long backfill = mapping.applyAsLong(entry.tracking().historyBackfill());
        CatalogEntry mapped = entry.withSide(entry.sideRootPage(), horizon)
                .withTracking(entry.tracking().withBackfill(TableOption.SYSTEM_VERSIONING, backfill));
        if (!mapped.equals(entry)) {
            new CatalogTable(transaction).replace(mapped);
        }
    }
}
