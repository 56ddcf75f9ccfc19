package io.tartandb.bench.suite.tpcc;

import static java.util.Objects.requireNonNull;

import io.tartandb.bench.workload.Answer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A connection that runs transactions, for one thread at a time. It prepares each statement once, and digests every value that
 * it reads. The kinds of a query's columns are i for an integer and t for text.
 */
final class Client {
    private static final int BUSY_TIMEOUT_MILLIS = 60_000;

    /** A row of a result, with its columns numbered from 0. */
    static final class Row {
        private final @Nullable Object[] values;

        private Row(@Nullable Object[] values) {
            this.values = values;
        }

        long integer(int column) {
            return (Long) requireNonNull(values[column]);
        }

        String text(int column) {
            return (String) requireNonNull(values[column]);
        }
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private Answer answer = new Answer();

    /**
     * Transactions begin and end in SQL, since JDBC cannot say which of them will write. Auto-commit is off all the same, or
     * sqlite-jdbc would try a BEGIN of its own after each statement. Turning it off opens a transaction, hence the COMMIT.
     */
    Client(Connection connection) throws SQLException {
        this.connection = connection;
        try (Statement statement = connection.createStatement()) {
            statement.execute("PRAGMA busy_timeout = " + BUSY_TIMEOUT_MILLIS);
            connection.setAutoCommit(false);
            statement.execute("COMMIT");
        }
    }

    /** A failure rolls back too, so that the other clients do not wait for the lock in vain. */
    void run(Transaction transaction) throws SQLException {
        execute(transaction.writes() ? "BEGIN IMMEDIATE" : "BEGIN");
        boolean commits = false;
        try {
            commits = transaction.run(this);
        } finally {
            execute(commits ? "COMMIT" : "ROLLBACK");
        }
    }

    /** The digest of what was read and changed since the last call. */
    Answer takeAnswer() {
        Answer taken = answer;
        answer = new Answer();
        return taken;
    }

    List<Row> rows(String sql, String kinds, Object... parameters) throws SQLException {
        List<Row> rows = new ArrayList<>();
        try (ResultSet result = bind(sql, parameters).executeQuery()) {
            while (result.next()) {
                rows.add(read(result, kinds));
            }
        }
        return rows;
    }

    /** For a query that must find exactly one row. */
    Row row(String sql, String kinds, Object... parameters) throws SQLException {
        List<Row> rows = rows(sql, kinds, parameters);
        if (rows.size() != 1) {
            throw new SQLException(rows.size() + " rows, and not one, from " + sql);
        }
        return rows.get(0);
    }

    void update(String sql, Object... parameters) throws SQLException {
        answer.addUpdateCount(bind(sql, parameters).executeUpdate());
    }

    /** Takes in a figure that the transaction worked out for its user. */
    void display(long value) {
        answer.addRow(new Object[] {value});
    }

    private void execute(String sql) throws SQLException {
        bind(sql).executeUpdate();
    }

    private PreparedStatement bind(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    private Row read(ResultSet result, String kinds) throws SQLException {
        @Nullable Object[] values = new Object[kinds.length()];
        for (int i = 0; i < values.length; i++) {
            if (kinds.charAt(i) == 't') {
                values[i] = result.getString(i + 1);
            } else {
                long value = result.getLong(i + 1);
                values[i] = value == 0 && result.wasNull() ? null : value;
            }
        }
        answer.addRow(values);
        return new Row(values);
    }
}
