package io.tartandb;

import io.tartandb.session.Failures;
import io.tartandb.session.Result;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Ascii;
import java.util.List;

/** A result behind its connection's lock. */
final class EmbeddedRows implements Rows {
    private enum State {
        OPEN,
        FINISHED,
        CLOSED
    }

    private final EmbeddedConnection connection;
    private final Result result;
    private final List<ResultColumn> columns;
    private final Runnable afterClose;
    private State state = State.OPEN;

    EmbeddedRows(EmbeddedConnection connection, Result result, List<ResultColumn> columns, Runnable afterClose) {
        this.connection = connection;
        this.result = result;
        this.columns = columns;
        this.afterClose = afterClose;
    }

    @Override
    public List<ResultColumn> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        connection.lock.lock();
        try {
            if (state == State.CLOSED) {
                throw new TartanException(ErrorCode.MISUSE, "the rows are closed");
            }
            if (state == State.OPEN && !result.next()) {
                end(State.FINISHED);
            }
            return state == State.OPEN;
        } catch (OutOfMemoryError e) {
            throw result.fail(e);
        } finally {
            connection.lock.unlock();
        }
    }

    @Override
    public Value get(int column) {
        Value value = peek(column);
        return LargeContent.of(value) == null ? value : load(column);
    }

    private Value load(int column) {
        connection.lock.lock();
        try {
            result.checkLargeValues();
            return LargeContent.loaded(peek(column));
        } catch (RuntimeException | OutOfMemoryError e) {
            throw Failures.typed(e);
        } finally {
            connection.lock.unlock();
        }
    }

    @Override
    public StorageClass storageClass(int column) {
        return peek(column).storageClass();
    }

    @Override
    public boolean isLarge(int column) {
        return LargeContent.of(peek(column)) != null;
    }

    @Override
    public LargeObject open(int column) {
        connection.lock.lock();
        try {
            Value value = peek(column);
            EmbeddedLargeObject object = new EmbeddedLargeObject(
                    connection.lock, connection.session.temporaryFiles(), LargeContent.bytesOf(value));
            if (LargeContent.of(value) != null) {
                result.checkLargeValues();
                result.beforeLeavingRow(object::detach);
            }
            return object;
        } finally {
            connection.lock.unlock();
        }
    }

    private Value peek(int column) {
        Value[] row = result.row();
        if (row.length == 0) {
            throw new TartanException(ErrorCode.MISUSE, "there is no current row");
        }
        if (column < 0 || column >= row.length) {
            throw new TartanException(
                    ErrorCode.RANGE, "no column " + column + ": the result has " + row.length + ", counted from 0");
        }
        return row[column];
    }

    @Override
    public Value get(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (Ascii.equalsIgnoreCase(column, columns.get(i).name())) {
                return get(i);
            }
        }
        throw new TartanException(ErrorCode.RANGE, "no such column in the result: " + column);
    }

    @Override
    public void close() {
        if (state != State.OPEN) {
            return;
        }
        connection.lock.lock();
        try {
            end(State.CLOSED);
        } finally {
            connection.lock.unlock();
        }
    }

    private void end(State last) {
        if (state == State.OPEN) {
            state = last;
            result.close();
            afterClose.run();
        }
    }
}
