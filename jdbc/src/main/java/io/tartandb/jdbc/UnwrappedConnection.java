package io.tartandb.jdbc;

import io.tartandb.Change;
import io.tartandb.CommitListener;
import io.tartandb.Connection;
import io.tartandb.LargeObject;
import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.Script;
import io.tartandb.Statement;
import io.tartandb.Subscription;
import io.tartandb.UpdateListener;
import io.tartandb.extension.TableFunction;
import io.tartandb.extension.Tokenizer;
import io.tartandb.extension.WindowAggregate;
import io.tartandb.value.Value;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** The engine's connection as {@code unwrap} gives it. With auto-commit off, its statements join JDBC's transaction. */
final class UnwrappedConnection implements Connection {
    private static final List<String> TRANSACTIONAL_PRAGMAS = List.of("user_version", "application_id", "repair_clock");

    /** PRAGMA, a schema, a dot and the name. */
    private static final int WORDS_TO_A_PRAGMAS_NAME = 4;

    private final JdbcConnection owner;
    private final Connection session;

    UnwrappedConnection(JdbcConnection owner, Connection session) {
        this.owner = owner;
        this.session = session;
    }

    private void join(String sql) {
        if (owner.wouldBegin() && belongsInTransaction(sql)) {
            owner.beginIfNeeded();
        }
    }

    @Override
    public Statement prepare(String sql) {
        return new JoiningStatement(session.prepare(sql), sql);
    }

    @Override
    public long execute(String sql, @Nullable Object... parameters) {
        join(sql);
        return session.execute(sql, parameters);
    }

    @Override
    public Rows query(String sql, @Nullable Object... parameters) {
        join(sql);
        return session.query(sql, parameters);
    }

    @Override
    public void executeScript(String sql) {
        for (Script.Part part : Script.split(sql)) {
            join(part.sql());
            session.executeScript(part.sql());
        }
    }

    @Override
    public void transaction(Runnable work) {
        owner.beginIfNeeded();
        session.transaction(work);
    }

    @Override
    public boolean inTransaction() {
        return session.inTransaction();
    }

    @Override
    public boolean isHealthy() {
        return session.isHealthy();
    }

    @Override
    public long lastInsertRowid() {
        return session.lastInsertRowid();
    }

    @Override
    public LargeObject newLargeObject() {
        return session.newLargeObject();
    }

    @Override
    public void createFunction(
            String name, int argumentCount, boolean deterministic, Function<List<Value>, Value> body) {
        session.createFunction(name, argumentCount, deterministic, body);
    }

    @Override
    public void createAggregate(String name, int argumentCount, Collector<List<Value>, ?, Value> collector) {
        session.createAggregate(name, argumentCount, collector);
    }

    @Override
    public void createWindowFunction(String name, int argumentCount, Supplier<? extends WindowAggregate> states) {
        session.createWindowFunction(name, argumentCount, states);
    }

    @Override
    public void createTableFunction(
            String name, List<String> columns, List<String> parameters, TableFunction function) {
        session.createTableFunction(name, columns, parameters, function);
    }

    @Override
    public void createTokenizer(String name, Function<List<String>, ? extends Tokenizer> factory) {
        session.createTokenizer(name, factory);
    }

    @Override
    public void createCollation(String name, Comparator<String> order) {
        session.createCollation(name, order);
    }

    @Override
    public void addUpdateListener(UpdateListener listener) {
        session.addUpdateListener(listener);
    }

    @Override
    public void removeUpdateListener(UpdateListener listener) {
        session.removeUpdateListener(listener);
    }

    @Override
    public void addCommitListener(CommitListener listener) {
        session.addCommitListener(listener);
    }

    @Override
    public void removeCommitListener(CommitListener listener) {
        session.removeCommitListener(listener);
    }

    @Override
    public void setProgressHandler(int steps, @Nullable BooleanSupplier shouldStop) {
        session.setProgressHandler(steps, shouldStop);
    }

    @Override
    public void setBusyHandler(@Nullable IntPredicate shouldRetry) {
        session.setBusyHandler(shouldRetry);
    }

    @Override
    public Subscription subscribe(long firstSequence, Consumer<Change> subscriber, Consumer<Throwable> onFailure) {
        return session.subscribe(firstSequence, subscriber, onFailure);
    }

    @Override
    public void cancel() {
        session.cancel();
    }

    @Override
    public void close() {
        session.close();
    }

    private final class JoiningStatement implements Statement {
        private final Statement statement;
        private final String sql;

        JoiningStatement(Statement statement, String sql) {
            this.statement = statement;
            this.sql = sql;
        }

        @Override
        public int parameterCount() {
            return statement.parameterCount();
        }

        @Override
        public int parameterNumber(String name) {
            return statement.parameterNumber(name);
        }

        @Override
        public Statement bind(int number, Value value) {
            statement.bind(number, value);
            return this;
        }

        @Override
        public Statement bindTime(int number, Value stored, Instant instant) {
            statement.bindTime(number, stored, instant);
            return this;
        }

        @Override
        public Statement bindAll(@Nullable Object... parameters) {
            statement.bindAll(parameters);
            return this;
        }

        @Override
        public List<ResultColumn> columns() {
            return statement.columns();
        }

        @Override
        public Statement timeout(Duration limit) {
            statement.timeout(limit);
            return this;
        }

        @Override
        public long execute() {
            join(sql);
            return statement.execute();
        }

        @Override
        public long execute(LongConsumer insertedRowids) {
            join(sql);
            return statement.execute(insertedRowids);
        }

        @Override
        public Rows query() {
            join(sql);
            return statement.query();
        }

        @Override
        public void close() {
            statement.close();
        }
    }

    /** The caller may begin the transaction itself, and some statements work only outside one. */
    private static boolean belongsInTransaction(String sql) {
        List<String> words = new ArrayList<>();
        for (Script.Token token : Script.tokens(sql)) {
            if (token.kind() != Script.Token.Kind.COMMENT && words.size() < WORDS_TO_A_PRAGMAS_NAME) {
                words.add(token.text().toLowerCase(Locale.ROOT));
            }
        }
        return switch (words.isEmpty() ? "" : words.get(0)) {
            case "", "begin", "vacuum", "backup", "restore", "attach", "detach" -> false;
            case "pragma" -> words.stream().anyMatch(TRANSACTIONAL_PRAGMAS::contains);
            default -> true;
        };
    }
}
