package io.tartandb;

import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Lists;
import io.tartandb.plan.OutputColumn;
import io.tartandb.session.Prepared;
import io.tartandb.session.Result;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A prepared statement with its parameters, behind its connection's lock. */
final class EmbeddedStatement implements Statement {
    private final EmbeddedConnection connection;
    private final Prepared prepared;
    private final Value[] parameters;
    private List<OutputColumn> described = List.of();
    private List<ResultColumn> columns = List.of();
    private @Nullable Instant @Nullable [] instants;
    private long timeoutMillis;
    private @Nullable EmbeddedRows rows;
    private boolean closed;

    EmbeddedStatement(EmbeddedConnection connection, Prepared prepared) {
        this.connection = connection;
        this.prepared = prepared;
        this.parameters = new Value[prepared.parameterNames().size()];
        Arrays.fill(parameters, Value.NULL);
    }

    @Override
    public int parameterCount() {
        return parameters.length;
    }

    @Override
    public int parameterNumber(String name) {
        int index = name.isEmpty() ? -1 : prepared.parameterNames().indexOf(name);
        if (index < 0) {
            throw new TartanException(ErrorCode.RANGE, "no such parameter: " + name);
        }
        return index + 1;
    }

    @Override
    public Statement bind(int number, Value value) {
        if (number < 1 || number > parameters.length) {
            throw new TartanException(
                    ErrorCode.RANGE, "no parameter " + number + ": the statement has " + parameters.length);
        }
        parameters[number - 1] = Objects.requireNonNullElse(value, Value.NULL);
        if (instants != null) {
            instants[number - 1] = null;
        }
        return this;
    }

    @Override
    public Statement bindTime(int number, Value stored, Instant instant) {
        bind(number, stored);
        instants = instants == null ? new Instant[parameters.length] : instants;
        instants[number - 1] = instant;
        return this;
    }

    @Override
    public Statement bindAll(@Nullable Object... values) {
        if (values.length != parameters.length) {
            throw new TartanException(
                    ErrorCode.RANGE, values.length + " values for " + parameters.length + " parameters");
        }
        for (int i = 0; i < values.length; i++) {
            parameters[i] = valueOf(values[i]);
        }
        instants = null;
        return this;
    }

    private static Value valueOf(@Nullable Object object) {
        if (object == null || object instanceof String) {
            return Value.of((String) object);
        }
        if (object instanceof Long || object instanceof Integer || object instanceof Short || object instanceof Byte) {
            return Value.of(((Number) object).longValue());
        }
        if (object instanceof Double || object instanceof Float) {
            return Value.of(((Number) object).doubleValue());
        }
        if (object instanceof Value value) {
            return value;
        }
        if (object instanceof Boolean flag) {
            return Value.of(flag.booleanValue());
        }
        if (object instanceof byte[] bytes) {
            return Value.of(bytes.clone());
        }
        if (object instanceof Character) {
            return Value.of(object.toString());
        }
        throw new TartanException(
                ErrorCode.INVALID_ARGUMENT, "cannot bind a " + object.getClass().getName());
    }

    @Override
    public List<ResultColumn> columns() {
        List<OutputColumn> current = prepared.columns();
        if (current != described) {
            columns = Collections.unmodifiableList(Lists.map(current, DescribedColumn::new));
            described = current;
        }
        return columns;
    }

    @Override
    public List<String> warnings() {
        return prepared.warnings();
    }

    @Override
    public List<String> notes() {
        return prepared.notes();
    }

    @Override
    public Statement timeout(Duration limit) {
        if (limit.isNegative()) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "a timeout cannot be negative");
        }
        timeoutMillis = limit.isZero()
                ? 0
                : limit.toSeconds() > Integer.MAX_VALUE ? Long.MAX_VALUE : Math.max(1, limit.toMillis());
        return this;
    }

    @Override
    public long execute() {
        return execute(rowid -> {});
    }

    @Override
    public long execute(LongConsumer insertedRowids) {
        connection.lock.lock();
        try {
            Result result = run(insertedRowids);
            try {
                while (result.next()) {
                    // A query is run for its errors, and for what its functions do.
                }
                return result.changes();
            } catch (OutOfMemoryError e) {
                throw result.fail(e);
            }
        } finally {
            connection.lock.unlock();
        }
    }

    @Override
    public Rows query() {
        return query(() -> {});
    }

    Rows query(Runnable afterClose) {
        connection.lock.lock();
        try {
            Result result = run(rowid -> {});
            try {
                rows = new EmbeddedRows(connection, result, columns(), afterClose);
                return rows;
            } catch (OutOfMemoryError e) {
                throw result.fail(e);
            }
        } finally {
            connection.lock.unlock();
        }
    }

    @NotInlined
    private Result run(LongConsumer insertedRowids) {
        if (closed) {
            throw new TartanException(ErrorCode.MISUSE, "the statement is closed");
        }
        connection.session.checkUsable();
        closeRows();
        prepared.setInstants(instants == null ? null : instants.clone());
        try {
            return connection.session.run(prepared, parameters, timeoutMillis, insertedRowids);
        } catch (OutOfMemoryError e) {
            throw connection.session.abort(prepared, e);
        }
    }

    private void closeRows() {
        EmbeddedRows open = rows;
        rows = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void close() {
        connection.lock.lock();
        try {
            if (!closed) {
                closed = true;
                closeRows();
                prepared.setInstants(null);
                connection.session.release(prepared);
            }
        } finally {
            connection.lock.unlock();
        }
    }
}
