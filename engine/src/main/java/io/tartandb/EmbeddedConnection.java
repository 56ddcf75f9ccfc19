package io.tartandb;

import io.tartandb.exec.Progress;
import io.tartandb.extension.TableFunction;
import io.tartandb.extension.Tokenizer;
import io.tartandb.extension.WindowAggregate;
import io.tartandb.io.lock.Mutex;
import io.tartandb.session.Prepared;
import io.tartandb.session.Session;
import io.tartandb.value.Value;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** A session behind a lock. */
final class EmbeddedConnection implements Connection {
    private static final String SAVEPOINT = "SAVEPOINT tartan_transaction";

    final Session session;
    final ConnectionLock lock = new ConnectionLock();
    private final Consumer<EmbeddedConnection> afterClose;
    private @Nullable Listeners listeners;

    EmbeddedConnection(Session session, Consumer<EmbeddedConnection> afterClose) {
        this.session = session;
        this.afterClose = afterClose;
    }

    private <T> T locked(Supplier<T> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    private void runLocked(Runnable work) {
        lock.lock();
        try {
            work.run();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public EmbeddedStatement prepare(String sql) {
        Prepared prepared;
        lock.lock();
        try {
            prepared = session.prepare(sql);
        } finally {
            lock.unlock();
        }
        return new EmbeddedStatement(this, prepared);
    }

    @Override
    public long execute(String sql, @Nullable Object... parameters) {
        try (Statement statement = prepare(sql)) {
            return statement.bindAll(parameters).execute();
        }
    }

    @Override
    public Rows query(String sql, @Nullable Object... parameters) {
        EmbeddedStatement statement = prepare(sql);
        statement.bindAll(parameters);
        return statement.query(statement::close);
    }

    @Override
    public void executeScript(String sql) {
        for (Script.Part part : Script.split(sql)) {
            try (Statement statement = prepare(part.sql())) {
                statement.execute();
            }
        }
    }

    @Override
    public void transaction(Runnable work) {
        runLocked(() -> {
            boolean nested = inTransaction();
            execute(nested ? SAVEPOINT : "BEGIN");
            try {
                work.run();
                execute(nested ? "RELEASE " + SAVEPOINT : "COMMIT");
            } catch (RuntimeException | Error e) {
                undo(nested);
                throw e;
            }
        });
    }

    /** Work that has failed must not stay, so if its savepoint cannot be rolled back to, the whole transaction goes. */
    private void undo(boolean nested) {
        boolean undone = false;
        try {
            if (nested && inTransaction()) {
                executeScript("ROLLBACK TO " + SAVEPOINT + "; RELEASE " + SAVEPOINT);
                undone = true;
            }
        } finally {
            if (!undone && inTransaction()) {
                session.rollBack();
            }
        }
    }

    @Override
    public boolean isHealthy() {
        return session.isHealthy();
    }

    @Override
    public boolean inTransaction() {
        lock.lock();
        try {
            return session.inTransaction();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public long lastInsertRowid() {
        return locked(session::lastInsertRowid);
    }

    @Override
    public LargeObject newLargeObject() {
        return new EmbeddedLargeObject(new Mutex(), locked(session::temporaryFiles), null);
    }

    @Override
    public void createFunction(
            String name, int argumentCount, boolean deterministic, Function<List<Value>, Value> body) {
        runLocked(() -> session.register(UserFunctions.scalar(name, argumentCount, deterministic, body)));
    }

    @Override
    public void createAggregate(String name, int argumentCount, Collector<List<Value>, ?, Value> collector) {
        runLocked(() -> session.register(UserFunctions.aggregate(name, argumentCount, collector)));
    }

    @Override
    public void createWindowFunction(String name, int argumentCount, Supplier<? extends WindowAggregate> states) {
        runLocked(() -> session.register(UserFunctions.window(name, argumentCount, states, lock)));
    }

    @Override
    public void createTableFunction(
            String name, List<String> columns, List<String> parameters, TableFunction function) {
        runLocked(() -> session.register(name, new UserTable(name, columns, parameters, function, lock)));
    }

    @Override
    public void createTokenizer(String name, Function<List<String>, ? extends Tokenizer> factory) {
        runLocked(
                () -> session.registerTokenizer(name, arguments -> new UserTokenizer(name, factory, arguments, lock)));
    }

    @Override
    public void createCollation(String name, Comparator<String> order) {
        runLocked(() -> session.register(UserFunctions.collation(name, order)));
    }

    @Override
    public void removeCollation(String name) {
        runLocked(() -> session.removeCollation(name));
    }

    @Override
    public void addUpdateListener(UpdateListener listener) {
        runLocked(() -> listeners().setListening(listener, true));
    }

    @Override
    public void removeUpdateListener(UpdateListener listener) {
        runLocked(() -> listeners().setListening(listener, false));
    }

    @Override
    public void addCommitListener(CommitListener listener) {
        runLocked(() -> listeners().setListening(listener, true));
    }

    @Override
    public void removeCommitListener(CommitListener listener) {
        runLocked(() -> listeners().setListening(listener, false));
    }

    private Listeners listeners() {
        if (listeners == null) {
            listeners = new Listeners(session, lock);
        }
        return listeners;
    }

    @Override
    public void setProgressHandler(int steps, @Nullable BooleanSupplier shouldStop) {
        Progress progress = shouldStop == null
                ? null
                : new Progress(steps, () -> lock.callBack("the progress handler", shouldStop::getAsBoolean));
        runLocked(() -> session.setProgress(progress));
    }

    @Override
    public void setBusyHandler(@Nullable IntPredicate shouldRetry) {
        IntPredicate handler =
                shouldRetry == null ? null : count -> lock.callBack("the busy handler", () -> shouldRetry.test(count));
        runLocked(() -> session.setBusyHandler(handler));
    }

    @Override
    public void setAuthorizer(@Nullable Authorizer authorizer) {
        runLocked(() -> session.setAccessCheck(authorizer == null ? null : new UserAuthorizer(authorizer, lock)));
    }

    @Override
    public Subscription subscribe(long firstSequence, Consumer<Change> subscriber, Consumer<Throwable> onFailure) {
        return locked(() -> EmbeddedSubscription.holding(
                session.mainStore(), session.platform().scheduler(), firstSequence, subscriber, onFailure));
    }

    @Override
    public void cancel() {
        session.cancel();
    }

    @Override
    public void close() {
        lock.lock();
        try {
            session.close();
        } finally {
            lock.unlock();
        }
        afterClose.accept(this);
    }
}
