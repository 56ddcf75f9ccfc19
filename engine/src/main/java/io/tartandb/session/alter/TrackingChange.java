package io.tartandb.session.alter;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TrackingState;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.command.CreateTable;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.table.feed.FeedBackfill;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * ADD or DROP of SYSTEM VERSIONING, CHANGE FEED or HISTORY GUARD. The rows that a table has when it gets a history or a feed count
 * as new. Outside a transaction they are backfilled in steps, each a commit, so that other writers wait for one step at most. The
 * catalog says meanwhile that this is unfinished, and the same statement takes it up again after a failure.
 */
final class TrackingChange {
    private static final int ROWS_PER_STEP = 8192;
    private static final int PAGES_PER_STEP = 4096;

    private final Alteration alteration;
    private final CommandContext context;

    TrackingChange(Alteration alteration) {
        this.alteration = alteration;
        this.context = alteration.context();
    }

    void run(Definition.SetOption change) {
        Table before = alteration.table();
        TableOption option = change.option();
        if (change.on() && before.trackingState().backfill(option) != 0) {
            backfill(option);
        } else if (before.definition().options().contains(option) == change.on()) {
            throw Errors.invalid("table " + before + (change.on() ? " is already " : " is not ") + option.sql());
        } else if (option == TableOption.HISTORY_GUARD) {
            toggle(option);
        } else if (change.on()) {
            begin(option);
            backfill(option);
        } else {
            drop(option);
        }
    }

    private void toggle(TableOption option) {
        Definition.CreateTable definition = alteration.table().definition();
        Set<TableOption> options = new HashSet<>(definition.options());
        if (!options.remove(option)) {
            options.add(option);
        }
        alteration.redefine(definition.sqlWith(options));
    }

    private Transaction transaction() {
        return context.write(alteration.home());
    }

    private void begin(TableOption option) {
        refuseNullKeys(alteration.table());
        toggle(option);
        if (option == TableOption.SYSTEM_VERSIONING) {
            CatalogEntry entry = alteration.entry();
            CatalogTable catalog = new CatalogTable(transaction());
            catalog.replace(entry.withSide(catalog.createTree(TreeKind.INDEX), CatalogEntry.NO_HORIZON));
            transaction().time().noteHistory(alteration.entry().sideRootPage());
            alteration.historyIndexes().update();
        } else {
            CreateTable.ensureChangesTable(context, alteration.home());
        }
        setBackfill(option, transaction().time().stamp());
    }

    private void setBackfill(TableOption option, long stamp) {
        CatalogEntry entry = alteration.entry();
        new CatalogTable(transaction())
                .replace(entry.withTracking(entry.tracking().withBackfill(option, stamp)));
    }

    private void backfill(TableOption option) {
        KeyWriter place = new KeyWriter();
        boolean compress = context.options().settings().compression();
        while (!(option == TableOption.SYSTEM_VERSIONING
                ? context.historyOf(alteration.home(), alteration.table()).backfill(place, newStep())
                : new FeedBackfill(alteration.table()).advance(transaction(), compress, newStep()))) {
            context.commitSoFar(alteration.home());
        }
        setBackfill(option, 0);
    }

    /** What is asked after each row whether the step may go on. */
    private BooleanSupplier newStep() {
        WriteTransaction pages = transaction().writer();
        long lastPage = pagesInUse(pages) + PAGES_PER_STEP;
        int[] rows = {0};
        return () -> {
            context.watchdog().tick();
            return context.inTransaction() || (++rows[0] < ROWS_PER_STEP && pagesInUse(pages) < lastPage);
        };
    }

    private static long pagesInUse(WriteTransaction pages) {
        return (long) pages.roots().pageCount() - pages.roots().freePageCount();
    }

    private void refuseNullKeys(Table table) {
        for (Column column : table.columns()) {
            if (column.primaryKeyPosition() > 0
                    && alteration.hasRowWhere(SqlText.quoteName(column.name()) + " IS NULL")) {
                throw new TartanException(
                        ErrorCode.CONSTRAINT_NOT_NULL,
                        "NOT NULL constraint failed: " + table + "." + column.name() + " must identify each row");
            }
        }
    }

    private void drop(TableOption option) {
        Table before = alteration.table();
        if (option == TableOption.CHANGE_FEED) {
            if (before.trackingState().feedBackfill() != 0) {
                new FeedBackfill(before).forget(transaction());
                setBackfill(option, 0);
            }
            toggle(option);
            return;
        }
        before.requireNoHistoryGuard("drop its history");
        toggle(option);
        CatalogEntry entry = alteration.entry();
        new CatalogTable(transaction())
                .replace(entry.withSide(0, CatalogEntry.NO_HORIZON).withTracking(TrackingState.NONE));
        TreeKind.INDEX.drop(transaction().writer(), entry.sideRootPage());
    }
}
