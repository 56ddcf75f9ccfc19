package io.tartandb.exec.write;

import io.tartandb.catalog.Table;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out whether a statement may still hold a large value once the row that replaced or deleted it is done. If it cannot,
 * the value's pages are reused at once, and rewriting many values takes no more room than they do.
 *
 * <p>What a trigger reads is forgotten when it ends. So only the statement's own queries and RETURNING hold values from row to row.
 */
final class HeldValues {
    private final List<Table> held = new ArrayList<>(0);
    private final List<Table> written = new ArrayList<>(1);
    private boolean mayBeReplaced;

    void noteWritten(Table table) {
        mayBeReplaced |= held.contains(table);
        written.add(table);
    }

    void noteHeld(Table table) {
        mayBeReplaced |= written.contains(table);
        held.add(table);
    }

    boolean mayBeReplaced() {
        return mayBeReplaced;
    }
}
