package io.tartandb.session;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Reference;
import io.tartandb.exec.ConnectionState;
import io.tartandb.exec.Watchdog;
import io.tartandb.plan.Namespace;
import io.tartandb.session.option.Option;
import io.tartandb.session.option.Options;
import io.tartandb.sql.Command;
import io.tartandb.sql.Name;
import io.tartandb.table.Store;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * BEGIN, COMMIT, ROLLBACK and savepoints, and the transactions that statements get. Outside a transaction, each
 * statement has a set of its own, so a query keeps its snapshot whatever the connection does while its rows are read.
 * Inside one they share a set, and the unread rows of a query are put aside before anything changes beneath them.
 */
final class TransactionControl {
    private record Savepoint(Name name, long deferredViolations, boolean beganTransaction) {}

    private final Session session;
    private final Attachments attachments;
    private final ConnectionState connection;
    private final Deque<TransactionSet> idle = new ArrayDeque<>();
    private final List<Savepoint> savepoints = new ArrayList<>();
    private final List<Result> streaming = new ArrayList<>();
    private @Nullable TransactionSet open;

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

    void run(Command command, Watchdog watchdog) {
        if (command instanceof Command.Begin begin) {
            begin(begin.immediate(), watchdog);
        } else if (command instanceof Command.Commit) {
            commit(required("commit"));
        } else if (command instanceof Command.Rollback rollback) {
            rollBack(rollback.savepoint());
        } else if (command instanceof Command.Savepoint savepoint) {
            savepoints.add(new Savepoint(savepoint.name(), connection.deferredViolations, open == null));
            (open == null ? begin(false, watchdog) : open).savepoint();
        } else {
            release(depthOf(((Command.Release) command).savepoint()));
        }
    }

    private TransactionSet begin(boolean immediate, Watchdog watchdog) {
        if (open != null) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot start a transaction within a transaction");
        }
        TransactionSet set = take();
        try {
            set.refresh();
            for (int i = 0; immediate && i < set.attachments().size(); i++) {
                if (i != Namespace.TEMP && !session.options().isOn(Option.READ_ONLY)) {
                    beginWrite(set, i, watchdog);
                }
            }
        } catch (TartanException e) {
            giveBack(set);
            throw e;
        }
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
        putRowsAside(set);
        set.rollBackTo(depth);
        connection.deferredViolations = savepoints.get(depth).deferredViolations;
        savepoints.subList(depth + 1, savepoints.size()).clear();
    }

    private void release(int depth) {
        if (savepoints.get(depth).beganTransaction) {
            commit(required("release"));
            return;
        }
        required("release").release(depth);
        savepoints.subList(depth, savepoints.size()).clear();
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
    private void commit(TransactionSet set) {
        if (connection.deferredViolations > 0) {
            throw new TartanException(ErrorCode.CONSTRAINT_FOREIGN_KEY, Reference.FAILED);
        }
        putRowsAside(set);
        try {
            set.commit(session.options().syncsCommits());
        } finally {
            abandon(set);
        }
    }

    /** Ends a transaction, and drops whatever it has not committed. */
    private void abandon(TransactionSet set) {
        putRowsAside(set);
        open = null;
        set.explicit = false;
        savepoints.clear();
        connection.deferredViolations = 0;
        giveBack(set);
        if (session.options().settings().deferForeignKeys()) {
            session.setOption(Option.DEFER_FOREIGN_KEYS, "off");
        }
    }

    /** The set for a statement, to be given back by {@link #giveBack}, {@link #keep} or {@link #undo}. */
    TransactionSet take() {
        TransactionSet set = open != null ? open : idle.pollFirst();
        return set != null ? set : new TransactionSet(attachments);
    }

    /** Gives a statement the snapshots that it is to read. */
    void beginRead(TransactionSet set) {
        boolean repeatable = set.explicit && !session.options().isOn(Option.READ_COMMITTED);
        if (set.explicit && !repeatable) {
            putRowsAside(set);
            set.endRead();
        }
        set.beginRead(repeatable);
    }

    /** Readies a set to write to a namespace. Returns whether that may have moved it on to a later commit. */
    boolean beginWrite(TransactionSet set, int namespace, Watchdog watchdog) {
        Options options = session.options();
        Store store = set.attachments().get(namespace).store;
        if (store != null && store.copy() != null && store.copy().isFilled()) {
            throw new TartanException(
                    ErrorCode.READ_ONLY,
                    "attempt to write a readonly database: " + store.file()
                            + " is a SQLite file; convert it with: tartan import FILE NEW.tartan");
        }
        if (options.isOn(Option.QUERY_ONLY) || (options.isOn(Option.READ_ONLY) && namespace != Namespace.TEMP)) {
            throw new TartanException(ErrorCode.READ_ONLY, "attempt to write a readonly database");
        }
        putRowsAside(set);
        if (!set.exists(namespace)) {
            attachments.openTemp(options);
            set.refresh();
        }
        return set.beginWrite(namespace, options.get(Option.BUSY_TIMEOUT), watchdog);
    }

    /** Ends a statement that changed nothing. */
    void giveBack(TransactionSet set) {
        if (!set.explicit) {
            set.rollBack();
            idle.addFirst(set);
        }
    }

    /** Ends a statement and keeps its changes. If this throws, the set has been given back all the same. */
    void keep(TransactionSet set) {
        if (set.explicit) {
            set.keepStatement();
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
            if (set.explicit && !wholeTransaction) {
                set.undoStatement();
                undone = true;
            }
            connection.deferredViolations = deferredViolationsBefore;
        } finally {
            if (!undone) {
                abandon(set);
            }
        }
    }

    void startStreaming(Result result) {
        streaming.add(result);
    }

    void stopStreaming(Result result, TransactionSet set) {
        streaming.remove(result);
        giveBack(set);
    }

    private void putRowsAside(@Nullable TransactionSet set) {
        for (int i = streaming.size() - 1; i >= 0; i--) {
            if (set == null || streaming.get(i).reads(set)) {
                streaming.get(i).putAside();
            }
        }
    }

    void detach(String name, TransactionSet current) {
        int number = attachments.detachable(name);
        if (current.get(number).isWriting()) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "database " + name + " is locked");
        }
        putRowsAside(null);
        Store store = attachments.detach(number);
        current.refresh();
        idle.forEach(TransactionSet::refresh);
        store.release();
    }

    /** Ends all that is open. Results that have been put aside are not known here. */
    void close() {
        for (Result result : List.copyOf(streaming)) {
            result.close();
        }
        if (open != null) {
            abandon(open);
        }
        for (TransactionSet set : idle) {
            set.close();
        }
    }
}
