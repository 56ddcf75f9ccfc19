package io.tartandb.session;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Reference;
import io.tartandb.exec.ConnectionState;
import io.tartandb.jit.NotInlined;
import io.tartandb.pager.Pager;
import io.tartandb.plan.Namespace;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Name;
import io.tartandb.table.transaction.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * BEGIN, COMMIT, ROLLBACK and savepoints, and the transactions that statements get. Outside a transaction, each
 * statement has a set of its own, so a query keeps its snapshot whatever the connection does while its rows are read.
 * Inside one they share a set, and the unread rows of a query are put aside before anything changes beneath them.
 */
final class TransactionControl {
    private static final int MAX_IDLE_SETS = 4;

    private record Savepoint(Name name, long deferredViolations, boolean beganTransaction) {}

    private enum Ending {
        COMMIT,
        ROLLBACK
    }

    private final Session session;
    private final Attachments attachments;
    private final ConnectionState connection;
    private final List<TransactionSet> idle = new ArrayList<>(MAX_IDLE_SETS);
    private final List<Savepoint> savepoints = new ArrayList<>();

    /** Every set that is open, idle or not. */
    private final List<TransactionSet> sets = new ArrayList<>();

    private @Nullable TransactionSet open;

    /** The set of the running statement, until that has given it back or left it to its result. */
    private @Nullable TransactionSet taken;

    private @Nullable TransactionObserver observer;

    /** How the running statement has ended a transaction, if the observer is yet to be told. */
    private @Nullable Ending ending;

    TransactionControl(Session session, Attachments attachments, ConnectionState connection) {
        this.session = session;
        this.attachments = attachments;
        this.connection = connection;
    }

    static boolean handles(Command command) {
        return command instanceof Command.Begin
                || command instanceof Command.Commit
                || command instanceof Command.Rollback
                || command instanceof Command.Savepoint
                || command instanceof Command.Release;
    }

    boolean inTransaction() {
        return open != null;
    }

    void run(Command command, Prepared statement) {
        if (command instanceof Command.Begin begin) {
            begin(begin.immediate(), statement);
        } else if (command instanceof Command.Commit) {
            commit(required("commit"));
        } else if (command instanceof Command.Rollback rollback) {
            rollBack(rollback.savepoint());
        } else if (command instanceof Command.Savepoint savepoint) {
            savepoint(savepoint.name(), statement);
        } else {
            release(depthOf(((Command.Release) command).savepoint()));
        }
    }

    private void savepoint(Name name, Prepared statement) {
        boolean begins = open == null;
        savepoints.add(new Savepoint(name, connection.deferredViolations, begins));
        try {
            (open == null ? begin(false, statement) : open).savepoint();
        } catch (RuntimeException | Error e) {
            savepoints.remove(savepoints.size() - 1);
            if (begins) {
                rollBackAll();
            }
            throw e;
        }
    }

    private TransactionSet begin(boolean immediate, Prepared statement) {
        if (open != null) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot start a transaction within a transaction");
        }
        TransactionSet set = take();
        try {
            set.refresh();
            for (int i = 0; immediate && i < set.attachments().size(); i++) {
                if (i != Namespace.TEMP && mayWrite(set, i)) {
                    beginWrite(set, i, statement);
                }
            }
        } catch (RuntimeException | Error e) {
            giveBack(set);
            throw e;
        }
        taken = null;
        set.explicit = true;
        open = set;
        return set;
    }

    private TransactionSet required(String action) {
        if (open == null) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot " + action + " - no transaction is active");
        }
        return open;
    }

    private void rollBack(@Nullable Name savepoint) {
        if (savepoint == null) {
            abandon(required("rollback"));
            return;
        }
        int depth = depthOf(savepoint);
        TransactionSet set = required("rollback");
        set.putRowsAside();
        set.rollBackTo(depth);
        connection.deferredViolations = savepoints.get(depth).deferredViolations;
        keepSavepoints(depth + 1);
    }

    private void release(int depth) {
        if (savepoints.get(depth).beganTransaction) {
            commit(required("release"));
            return;
        }
        required("release").release(depth);
        keepSavepoints(depth);
    }

    private void keepSavepoints(int count) {
        while (savepoints.size() > count) {
            savepoints.remove(savepoints.size() - 1);
        }
    }

    private int depthOf(Name name) {
        for (int depth = savepoints.size() - 1; depth >= 0; depth--) {
            if (name.is(savepoints.get(depth).name.text())) {
                return depth;
            }
        }
        throw Errors.invalid("no such savepoint: " + name);
    }

    /** A broken foreign key leaves the transaction open. Any other failure rolls it back. */
    @NotInlined
    private void commit(TransactionSet set) {
        if (connection.deferredViolations > 0) {
            throw new TartanException(ErrorCode.CONSTRAINT_FOREIGN_KEY, Reference.FAILED);
        }
        set.putRowsAside();
        boolean explicit = set.explicit;
        taken = set;
        set.explicit = false;
        boolean observed = observer != null && set.isWritingAny();
        boolean committed = false;
        try {
            set.commit(explicit);
            committed = true;
        } finally {
            if (observed) {
                ending = committed || connection.mayHaveCommitted ? Ending.COMMIT : Ending.ROLLBACK;
            }
            end(set);
        }
    }

    private void abandon(TransactionSet set) {
        if (observer != null && (open != null || set.isWritingAny())) {
            ending = Ending.ROLLBACK;
        }
        end(set);
    }

    void observe(@Nullable TransactionObserver newObserver) {
        observer = newObserver;
    }

    /** Tells the observer of any transaction that has ended. That waits until here, so that no state is half changed. */
    void announceEnding() {
        Ending ended = ending;
        if (ended != null && observer != null) {
            ending = null;
            observer.transactionEnded(ended == Ending.COMMIT);
        }
    }

    /** Ends a transaction, and drops whatever it has not committed. */
    private void end(TransactionSet set) {
        set.putRowsAside();
        open = null;
        set.explicit = false;
        savepoints.clear();
        connection.deferredViolations = 0;
        giveBack(set);
        if (session.options().settings().deferForeignKeys()) {
            session.setOption(Option.DEFER_FOREIGN_KEYS, "off");
        }
    }

    /** Ends any open transaction, and drops its changes. It needs no heap unless a query is still being read. */
    void rollBackAll() {
        if (open != null) {
            abandon(open);
        }
    }

    /** Ends a statement that has failed without giving its set back. */
    void cleanUp() {
        TransactionSet set = taken;
        if (set != null) {
            undo(set, false, connection.deferredViolations);
        }
    }

    /** The set for a statement, to be given back by {@link #giveBack}, {@link #keep} or {@link #undo}. */
    TransactionSet take() {
        if (open == null) {
            attachments.reopenClosed();
        }
        TransactionSet set = open != null ? open : idle.isEmpty() ? newSet() : idle.remove(idle.size() - 1);
        taken = set;
        return set;
    }

    private TransactionSet newSet() {
        TransactionSet set = new TransactionSet(attachments, connection);
        set.place = sets.size();
        sets.add(set);
        return set;
    }

    /** The last set takes its place. */
    private void close(TransactionSet set) {
        TransactionSet last = sets.get(sets.size() - 1);
        sets.set(set.place, last);
        last.place = set.place;
        sets.remove(sets.size() - 1);
        set.close();
    }

    /** Gives a statement the snapshots that it is to read. */
    void beginRead(TransactionSet set) {
        boolean repeatable = set.explicit && !session.options().isOn(Option.READ_COMMITTED);
        if (set.explicit && !repeatable) {
            set.putRowsAside();
            set.endRead();
        }
        set.beginRead(repeatable);
    }

    /** Readies a set to write to a namespace. Returns whether that may have moved it on to a later commit. */
    boolean beginWrite(TransactionSet set, int namespace, Prepared statement) {
        Options options = session.options();
        Store store = set.attachments().get(namespace).store;
        if (store != null && store.copy() != null && store.copy().isFilled()) {
            throw new TartanException(
                    ErrorCode.READ_ONLY,
                    "attempt to write a readonly database: " + store.file()
                            + " is a SQLite file; convert it with: tartan import FILE NEW.tartan");
        }
        if (options.isOn(Option.QUERY_ONLY) || !mayWrite(set, namespace)) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        set.putRowsAside();
        if (!set.exists(namespace)) {
            attachments.openTemp(options);
            set.refresh();
        }
        boolean begins = set.beginWrite(
                namespace, options.get(Option.BUSY_TIMEOUT), session.temporaryFiles(), statement.watchdog);
        Pager pager = set.get(namespace).store().pager();
        if (pager.peers() != null) {
            pager.describeWriter(
                    statement.label(set.attachments().get(namespace).options.isSet(Option.ENCRYPTION_KEY)));
        }
        return begins;
    }

    private boolean mayWrite(TransactionSet set, int namespace) {
        return set.attachments().get(namespace).isWritable()
                && (namespace == Namespace.TEMP || !session.options().isOn(Option.TEMP_WRITES_ONLY));
    }

    /** Ends a statement that changed nothing. */
    void giveBack(TransactionSet set) {
        if (!set.explicit) {
            set.rollBack();
            keepIdle(set);
        }
        taken = taken == set ? null : taken;
    }

    private void keepIdle(TransactionSet set) {
        if (idle.size() < MAX_IDLE_SETS) {
            idle.add(set);
        } else {
            close(set);
        }
    }

    /** Ends a statement and keeps its changes. If this throws, the set has been given back all the same. */
    void keep(TransactionSet set) {
        if (set.explicit) {
            set.keepStatement();
            taken = null;
            return;
        }
        boolean refused = connection.deferredViolations > 0;
        try {
            commit(set);
        } finally {
            if (refused) {
                abandon(set);
            }
        }
    }

    /** Ends a statement and drops its changes, or if asked to all the transaction's. */
    void undo(TransactionSet set, boolean wholeTransaction, long deferredViolationsBefore) {
        boolean undone = false;
        try {
            if (set.explicit && !wholeTransaction && !set.isBroken()) {
                set.undoStatement();
                taken = null;
                undone = true;
            }
            connection.deferredViolations = deferredViolationsBefore;
        } finally {
            if (!undone) {
                abandon(set);
            }
        }
    }

    void startStreaming(Result result, TransactionSet set) {
        set.streams.add(result);
        taken = null;
    }

    /** Does nothing the second time. */
    void stopStreaming(Result result, TransactionSet set) {
        int place = set.streams.lastIndexOf(result);
        if (place >= 0) {
            set.streams.remove(place);
            if (!set.explicit) {
                giveBack(set);
            }
        }
    }

    void detach(String name, TransactionSet current) {
        int number = attachments.detachable(name);
        if (current.get(number).isWriting()) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "database " + name + " is locked");
        }
        putAllRowsAside();
        Store store = attachments.detach(number);
        current.refresh();
        leave(store);
    }

    void putAllRowsAside() {
        List.copyOf(sets).forEach(TransactionSet::putRowsAside);
    }

    /** Releases a store that is no longer among the connection's, and that no result is reading. */
    void leave(Store store) {
        idle.forEach(TransactionSet::refresh);
        store.release();
    }

    /** Ends all that is open. Results that have been put aside are not known here. */
    void close() {
        while (!sets.isEmpty()) {
            TransactionSet set = sets.get(sets.size() - 1);
            if (set.streams.isEmpty()) {
                close(set);
            } else {
                set.closeResults();
            }
        }
        open = null;
    }
}
