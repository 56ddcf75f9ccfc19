package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Schema;
import io.tartandb.exec.Transactions;
import io.tartandb.exec.Watchdog;
import io.tartandb.plan.Namespace;
import io.tartandb.table.Store;
import io.tartandb.table.Transaction;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A transaction on each of a connection's databases, which begin and end together. Every one that is writing has as
 * many savepoints open as the set has.
 */
final class TransactionSet implements Transactions {
    private static final int NO_JOURNAL = -1;

    private final Attachments attachments;
    private List<Attachments.Attachment> known = List.of();
    private @Nullable Transaction[] transactions = {};
    private int savepoints;

    /** Whether the set outlives the statement, which must therefore be undoable by itself. */
    boolean explicit;

    private int journal = NO_JOURNAL;

    TransactionSet(Attachments attachments) {
        this.attachments = attachments;
    }

    /** Catches up with ATTACH and DETACH. */
    void refresh() {
        List<Attachments.Attachment> current = attachments.all();
        if (current == known) {
            return;
        }
        @Nullable Transaction[] next = new Transaction[current.size()];
        for (int i = 0; i < next.length; i++) {
            int before = known.indexOf(current.get(i));
            Store store = current.get(i).store;
            next[i] = before >= 0 ? transactions[before] : store == null ? null : new Transaction(store);
        }
        for (int i = 0; i < known.size(); i++) {
            Transaction old = transactions[i];
            if (old != null && !current.contains(known.get(i))) {
                old.close();
            }
        }
        known = current;
        transactions = next;
    }

    List<Attachments.Attachment> attachments() {
        return known;
    }

    @Override
    public Transaction get(int namespace) {
        return requireNonNull(transactions[namespace]);
    }

    boolean exists(int namespace) {
        return transactions[namespace] != null;
    }

    Schema schema(int namespace) {
        return exists(namespace) ? get(namespace).schema() : Schema.EMPTY;
    }

    /** Takes a snapshot of each database that has none. {@code tracked} says whether to note what is then read. */
    void beginRead(boolean tracked) {
        refresh();
        for (Transaction transaction : transactions) {
            if (transaction != null) {
                transaction.beginRead(tracked);
            }
        }
    }

    void endRead() {
        for (Transaction transaction : transactions) {
            if (transaction != null) {
                transaction.endRead();
            }
        }
    }

    boolean isActive() {
        return transactions.length > 0 && get(Namespace.MAIN).isActive();
    }

    /** Returns whether the transaction was not writing before. */
    boolean beginWrite(int namespace, long timeoutMillis, Watchdog watchdog) {
        Transaction transaction = get(namespace);
        if (transaction.isWriting()) {
            return false;
        }
        transaction.beginWrite(timeoutMillis, watchdog::check);
        for (int i = 0; i < savepoints; i++) {
            transaction.savepoint();
        }
        return true;
    }

    /** Comes before rows are shown, since a writer may be building on a commit that is still being synced. */
    void awaitDurableBases() {
        for (Transaction transaction : transactions) {
            if (transaction != null && transaction.isWriting()) {
                transaction.writer().awaitDurableBase();
            }
        }
    }

    /** Opens a savepoint, and returns its depth. */
    int savepoint() {
        forEachWriter(Transaction::savepoint);
        return savepoints++;
    }

    void rollBackTo(int depth) {
        forEachWriter(transaction -> transaction.rollBackTo(depth));
        savepoints = depth + 1;
    }

    void release(int depth) {
        forEachWriter(transaction -> transaction.release(depth));
        savepoints = depth;
    }

    private void forEachWriter(Consumer<Transaction> action) {
        for (Transaction transaction : transactions) {
            if (transaction != null && transaction.isWriting()) {
                action.accept(transaction);
            }
        }
    }

    @Override
    public void openJournal() {
        if (explicit && journal == NO_JOURNAL) {
            journal = savepoint();
        }
    }

    /** Keeps the changes of the statement. */
    void keepStatement() {
        if (journal != NO_JOURNAL) {
            release(journal);
        }
        journal = NO_JOURNAL;
    }

    void undoStatement() {
        if (journal != NO_JOURNAL) {
            rollBackTo(journal);
        }
        keepStatement();
    }

    /** Commits each database in turn. If one fails, it and those after it are rolled back. */
    void commit(boolean sync) {
        try {
            for (int i = 0; i < transactions.length; i++) {
                if (exists(i)) {
                    get(i).time().settle(explicit);
                    known.get(i).ownCommits += get(i).commit(sync) ? 1 : 0;
                }
            }
        } finally {
            rollBack();
        }
    }

    void rollBack() {
        for (Transaction transaction : transactions) {
            if (transaction != null) {
                transaction.rollBack();
            }
        }
        savepoints = 0;
        journal = NO_JOURNAL;
    }

    void close() {
        for (Transaction transaction : transactions) {
            if (transaction != null) {
                transaction.close();
            }
        }
    }
}
