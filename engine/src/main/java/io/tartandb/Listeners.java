package io.tartandb;

import io.tartandb.exec.RowObserver;
import io.tartandb.io.Host;
import io.tartandb.session.Session;
import io.tartandb.session.TransactionObserver;
import io.tartandb.sql.ast.Definition;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connection's listeners. The session knows of them only while there are some. Guarded by the connection's lock. */
final class Listeners implements RowObserver, TransactionObserver {
    private final Session session;
    private final ConnectionLock lock;
    private final List<UpdateListener> updateListeners = new ArrayList<>();
    private final List<CommitListener> commitListeners = new ArrayList<>();

    Listeners(Session session, ConnectionLock lock) {
        this.session = session;
        this.lock = lock;
    }

    void setListening(UpdateListener listener, boolean listens) {
        session.observeRows(setPresent(updateListeners, listener, listens) ? this : null);
    }

    void setListening(CommitListener listener, boolean listens) {
        session.observeTransactions(setPresent(commitListeners, listener, listens) ? this : null);
    }

    /** Returns whether the list then has any listener. */
    private <T> boolean setPresent(List<T> listeners, @Nullable T listener, boolean present) {
        session.checkUsable();
        if (listener == null) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "a listener cannot be null");
        }
        if (!present) {
            listeners.remove(listener);
        } else if (!listeners.contains(listener)) {
            listeners.add(listener);
        }
        return !listeners.isEmpty();
    }

    @Override
    public void rowChanged(Definition.Event event, String database, String table, long rowid) {
        Change.Operation operation = switch (event) {
            case INSERT -> Change.Operation.INSERT;
            case UPDATE -> Change.Operation.UPDATE;
            case DELETE -> Change.Operation.DELETE;
        };
        for (UpdateListener listener : updateListeners) {
            lock.runCallback("an update listener", () -> listener.onUpdate(operation, database, table, rowid));
        }
    }

    /** An error from here would tell the caller that a commit had failed, or hide why there was a rollback. */
    @Override
    public void transactionEnded(boolean committed) {
        for (CommitListener listener : commitListeners) {
            try {
                lock.runCallback("a commit listener", committed ? listener::onCommit : listener::onRollback);
            } catch (TartanException e) {
                Host.warn("a commit listener has thrown, which does not affect the transaction", e);
            }
        }
    }
}
