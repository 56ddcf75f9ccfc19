package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Schema;
import io.tartandb.exec.ConnectionState;
import io.tartandb.exec.Transactions;
import io.tartandb.exec.Watchdog;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Namespace;
import io.tartandb.session.monitor.Hold;
import io.tartandb.session.option.Option;
import io.tartandb.table.history.Retiming;
import io.tartandb.table.transaction.Attribution;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A transaction on each of a connection's databases, which begin and end together. Every one that is writing has as
 * many savepoints open as the set has.
 */
final class TransactionSet implements Transactions {
    private static final int NO_JOURNAL = -1;

    private final Attachments attachments;
    private final ConnectionState connection;
    private List<Attachment> known = List.of();
    private @Nullable Transaction[] transactions = {};

    /** What each transaction holds, for the monitor to show. */
    private @Nullable Hold[] holds = {};

    private int savepoints;
    private boolean isBroken;

    /** Whether the set outlives the statement, which must therefore be undoable by itself. */
    boolean explicit;

    private int journal = NO_JOURNAL;
    private @Nullable Attribution attribution;

    /** The results that are still reading from the set. */
    final List<Result> streams = new ArrayList<>(1);

    /** Where its connection lists it. */
    int place;

    TransactionSet(Attachments attachments, ConnectionState connection) {
        this.connection = connection;
        this.attachments = attachments;
    }

    /** Has each result read the rest of its rows, so that they no longer depend on the set. */
    void putRowsAside() {
        while (!streams.isEmpty()) {
            streams.get(streams.size() - 1).putAside();
        }
    }

    void closeResults() {
        while (!streams.isEmpty()) {
            streams.get(streams.size() - 1).close();
        }
    }

    /** Catches up with ATTACH and DETACH. */
    void refresh() {
        List<Attachment> current = attachments.all();
        if (current == known) {
            return;
        }
        @Nullable Transaction[] next = new Transaction[current.size()];
        @Nullable Hold[] nextHolds = new Hold[next.length];
        for (int i = 0; i < next.length; i++) {
            int before = known.indexOf(current.get(i));
            Store store = current.get(i).store;
            next[i] = before >= 0 ? transactions[before] : store == null ? null : new Transaction(store);
            nextHolds[i] = before >= 0 ? holds[before] : store == null ? null : attachments.newHold(store);
        }
        for (int i = 0; i < known.size(); i++) {
            Transaction old = transactions[i];
            if (old != null && !current.contains(known.get(i))) {
                old.close();
                hold(i).close();
            }
        }
        known = current;
        transactions = next;
        holds = nextHolds;
    }

    private Hold hold(int namespace) {
        return requireNonNull(holds[namespace]);
    }

    List<Attachment> attachments() {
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
    @NotInlined
    void beginRead(boolean tracked) {
        refresh();
        for (int i = 0; i < transactions.length; i++) {
            Transaction transaction = transactions[i];
            if (transaction != null) {
                transaction.beginRead(tracked);
                hold(i).beginRead(transaction.pages().commit());
            }
        }
    }

    void endRead() {
        for (int i = 0; i < transactions.length; i++) {
            Transaction transaction = transactions[i];
            if (transaction != null) {
                transaction.endRead();
                hold(i).endRead();
            }
        }
    }

    /** Notes that an answer has depended on the schemas. A name is looked for in each. */
    void noteSchemaRead() {
        for (int i = 0; explicit && i < transactions.length; i++) {
            ReadSet readSet = exists(i) ? get(i).readSet() : null;
            if (readSet != null) {
                readSet.addSchema();
            }
        }
    }

    boolean isActive() {
        return transactions.length > 0 && get(Namespace.MAIN).isActive();
    }

    /** Returns whether the transaction was not writing before. */
    @NotInlined
    boolean beginWrite(int namespace, long timeoutMillis, TemporaryFiles temporaryFiles, Watchdog watchdog) {
        Transaction transaction = get(namespace);
        boolean begins = !transaction.isWriting();
        if (begins) {
            IntPredicate busyHandler = connection.busyHandler;
            try {
                hold(namespace).beginWait();
                if (busyHandler == null) {
                    transaction.beginWrite(Math.min(timeoutMillis, watchdog.remainingMillis()), watchdog.checker());
                } else {
                    takeTurnOrAsk(transaction, busyHandler, watchdog);
                }
            } finally {
                hold(namespace).endWait(transaction.isWriting(), transaction.isActive());
            }
            openSavepointsOrEnd(transaction);
        }
        if (attribution != null) {
            transaction.time().attribute(attribution);
        }
        long maxPages = known.get(namespace).options.get(Option.MAX_PAGE_COUNT);
        transaction.writer().setLimits((int) Math.min(Integer.MAX_VALUE, maxPages), temporaryFiles, watchdog.checker());
        return begins;
    }

    Attribution attribution() {
        return attribution == null ? Attribution.NONE : attribution;
    }

    /** Says who makes the changes until the transactions end, and why. None may have been recorded yet. */
    void attribute(Attribution changes) {
        for (int i = 0; i < transactions.length; i++) {
            if (isWriting(i) && get(i).time().isStamped()) {
                throw new TartanException(
                        ErrorCode.TRANSACTION_STATE,
                        "SET TRANSACTION must come before the first change to a table with a history or a feed");
            }
        }
        attribution = changes;
    }

    private static void takeTurnOrAsk(Transaction transaction, IntPredicate busyHandler, Watchdog watchdog) {
        for (int asked = 0; !transaction.isWriting(); asked++) {
            try {
                transaction.beginWrite(0, watchdog.checker());
            } catch (TartanException e) {
                if (e.code() != ErrorCode.BUSY) {
                    throw e;
                }
                if (!busyHandler.test(asked)) {
                    throw new TartanException(
                            ErrorCode.BUSY,
                            "database is locked: another connection was still writing when the busy handler gave up");
                }
            }
        }
    }

    private void openSavepointsOrEnd(Transaction transaction) {
        try {
            for (int i = 0; i < savepoints; i++) {
                transaction.savepoint();
            }
        } catch (RuntimeException | Error e) {
            isBroken = true;
            throw e;
        }
    }

    /** Whether a failure has left the transactions with different savepoints, so that all that can be done is to end them. */
    boolean isBroken() {
        return isBroken;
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
        int next = 0;
        try {
            for (; next < transactions.length; next++) {
                if (isWriting(next)) {
                    get(next).savepoint();
                }
            }
        } catch (RuntimeException | Error e) {
            release(savepoints, next);
            throw e;
        }
        return savepoints++;
    }

    /** Allocates nothing. */
    void rollBackTo(int depth) {
        for (int i = 0; i < transactions.length; i++) {
            if (isWriting(i)) {
                get(i).rollBackTo(depth);
            }
        }
        savepoints = depth + 1;
    }

    /** Allocates nothing. */
    void release(int depth) {
        release(depth, transactions.length);
        savepoints = depth;
    }

    private void release(int depth, int namespaces) {
        for (int i = 0; i < namespaces; i++) {
            if (isWriting(i)) {
                get(i).release(depth);
            }
        }
    }

    boolean isWritingAny() {
        for (int i = 0; i < transactions.length; i++) {
            if (isWriting(i)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWriting(int namespace) {
        return exists(namespace) && get(namespace).isWriting();
    }

    @Override
    public int takeLongestValueBytes() {
        int longest = 0;
        for (Transaction transaction : transactions) {
            if (transaction != null) {
                longest = Math.max(longest, transaction.pages().takeLongestValueBytes());
            }
        }
        return longest;
    }

    @Override
    public void openJournal() {
        if (explicit && journal == NO_JOURNAL) {
            journal = savepoint();
        }
    }

    @Override
    public void endStatement() {
        for (int i = 0; i < transactions.length; i++) {
            if (isWriting(i)) {
                get(i).writer().endStatement();
            }
        }
    }

    @Override
    public void freeRetiredPages() {
        for (int i = 0; i < transactions.length; i++) {
            if (isWriting(i)) {
                get(i).writer().freeRetired();
            }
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
    void commit(boolean wasExplicit) {
        try {
            for (int i = 0; i < transactions.length; i++) {
                if (exists(i)) {
                    Retiming.beforeCommit(get(i), wasExplicit);
                    known.get(i).ownCommits +=
                            get(i).commit(isWriting(i) && known.get(i).options.syncsCommits()) ? 1 : 0;
                }
            }
        } finally {
            rollBack();
        }
    }

    @NotInlined
    void rollBack() {
        for (int i = 0; i < transactions.length; i++) {
            Transaction transaction = transactions[i];
            if (transaction != null) {
                transaction.rollBack();
                hold(i).release();
                connection.mayHaveCommitted |= transaction.takeMayHaveCommitted();
            }
        }
        isBroken = false;
        attribution = null;
        savepoints = 0;
        journal = NO_JOURNAL;
    }

    void close() {
        for (int i = 0; i < transactions.length; i++) {
            Transaction transaction = transactions[i];
            if (transaction != null) {
                transaction.close();
                hold(i).close();
            }
        }
    }
}
