package io.tartandb.table;

import io.tartandb.catalog.Table;
import java.util.function.BooleanSupplier;

/** Patches the segments that commits have left behind, so that the next scan need not. */
final class SegmentWorker implements Chore.Work {
    static final long INTERVAL_MILLIS = 250;

    private final Store store;

    SegmentWorker(Store store) {
        this.store = store;
    }

    @Override
    public boolean run(BooleanSupplier mustStop) {
        try (Transaction transaction = new Transaction(store)) {
            transaction.beginRead(false);
            for (Table table : transaction.schema().tables()) {
                store.columns().refresh(transaction.pages(), table, mustStop);
            }
        }
        return false;
    }
}
