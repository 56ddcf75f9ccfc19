package io.tartandb;

import io.tartandb.extension.TableFunction;
import io.tartandb.extension.Tokenizer;
import io.tartandb.extension.WindowAggregate;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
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

/** A session with a database. Calls from several threads take turns. Outside a transaction, each statement commits. */
public interface Connection extends AutoCloseable {
    /** Compiles one statement. Text that holds none gives a statement that does nothing; more than one is an error. */
    Statement prepare(String sql);

    /**
     * Runs one statement to its end.
     *
     * @param parameters as {@link Statement#bindAll} takes them
     * @return the number of rows that it inserted, updated or deleted
     */
    long execute(String sql, @Nullable Object... parameters);

    /** Runs one statement and streams its rows. */
    Rows query(String sql, @Nullable Object... parameters);

    /** Runs each statement of a script in turn, and stops at the first that fails. */
    void executeScript(String sql);

    /** Runs the work in a transaction, or in a savepoint of the open one. Keeps its changes unless it throws. */
    void transaction(Runnable work);

    /** Whether a transaction is open. An error such as a full disk ends one, so ask rather than assume. */
    boolean inTransaction();

    /**
     * False if the connection is closed, if writes are refused after a failed sync, or if one of its files has been deleted or
     * replaced. A new connection would then fare better. May be called from any thread, and does not wait.
     */
    default boolean isHealthy() {
        return true;
    }

    long lastInsertRowid();

    /** An empty object in which to gather a text or a blob that is too large for memory, and then bind it. */
    default LargeObject newLargeObject() {
        return EmbeddedLargeObject.inMemory(Value.NULL);
    }

    /** Adds a scalar function to this connection. An {@code argumentCount} of -1 means any number. */
    void createFunction(String name, int argumentCount, boolean deterministic, Function<List<Value>, Value> body);

    /** Adds an aggregate to this connection. It is given the arguments of each row of a group. */
    void createAggregate(String name, int argumentCount, Collector<List<Value>, ?, Value> collector);

    /** Adds an aggregate that a window can slide. {@code states} makes a new one for each group, partition or frame. */
    default void createWindowFunction(String name, int argumentCount, Supplier<? extends WindowAggregate> states) {
        throw unsupported("window functions");
    }

    /**
     * Adds a read-only table to this connection, which a stored table or view of the same name hides.
     *
     * @param parameters the names of its arguments. Each is also a hidden column, which {@code =} in WHERE can set.
     */
    default void createTableFunction(
            String name, List<String> columns, List<String> parameters, TableFunction function) {
        throw unsupported("table functions");
    }

    /**
     * Adds a full-text tokenizer to this connection, which hides a built-in one of the same name.
     *
     * @param factory is given the words that follow the name in a table's {@code tokenize} option. It may be called for any statement.
     */
    default void createTokenizer(String name, Function<List<String>, ? extends Tokenizer> factory) {
        throw unsupported("tokenizers");
    }

    /** Adds a collation to this connection. If an index is on it, its order must be the same in every program and every run. */
    void createCollation(String name, Comparator<String> order);

    /** Removes a collation that {@link #createCollation} added, if there is one. */
    default void removeCollation(String name) {
        throw unsupported("the removal of collations");
    }

    /**
     * Tells a listener of each row that this connection inserts, updates or deletes, as that happens, and so before it is known
     * whether the change will last. As in SQLite, that leaves out WITHOUT ROWID tables, rows that REPLACE deletes, and a DELETE
     * that simply empties its table. If the listener throws, the statement fails and is undone.
     *
     * <p>No listener or handler may use the connection that calls it, except to {@link #cancel}.
     */
    default void addUpdateListener(UpdateListener listener) {
        throw unsupported("listeners");
    }

    default void removeUpdateListener(UpdateListener listener) {
        throw unsupported("listeners");
    }

    /** Tells a listener each time that a transaction has ended. What it throws can change nothing, and is only logged. */
    default void addCommitListener(CommitListener listener) {
        throw unsupported("listeners");
    }

    default void removeCommitListener(CommitListener listener) {
        throw unsupported("listeners");
    }

    /**
     * Asks a handler whether to stop the running statement, about once in so many steps. A step is a row or an index entry. If it
     * says so or throws, the statement fails as {@code INTERRUPTED}. Any of the statement's threads may ask, but only one at a time.
     *
     * @param shouldStop null for no handler
     */
    default void setProgressHandler(int steps, @Nullable BooleanSupplier shouldStop) {
        throw unsupported("handlers");
    }

    /**
     * Asks a handler whether to try again when another connection is writing, in place of waiting for {@code busy_timeout}. It is
     * given the number of times that it has been asked during this wait, and does any sleeping itself. Setting
     * {@code busy_timeout} removes it.
     *
     * @param shouldRetry null for no handler
     */
    default void setBusyHandler(@Nullable IntPredicate shouldRetry) {
        throw unsupported("handlers");
    }

    /**
     * Asks an authorizer about each thing that a statement does: as a query or a write is compiled, and as any other statement
     * is run. If it throws, the statement fails.
     *
     * @param authorizer null for none
     */
    default void setAuthorizer(@Nullable Authorizer authorizer) {
        throw unsupported("authorizers");
    }

    /**
     * As {@link Database#subscribe}, to the main database's feed. The subscription keeps that open until it is closed itself, so
     * the connection may be closed or go back to its pool.
     */
    default Subscription subscribe(long firstSequence, Consumer<Change> subscriber, Consumer<Throwable> onFailure) {
        throw unsupported("subscribers");
    }

    /** Stops whatever this connection is running. May be called from any thread, and does not wait. */
    void cancel();

    /** Rolls back any open transaction, and closes the connection's statements and rows. */
    @Override
    void close();

    private TartanException unsupported(String feature) {
        return new TartanException(ErrorCode.UNSUPPORTED, getClass().getName() + " does not take " + feature);
    }
}
