package io.tartandb.jdbc;

import io.tartandb.jdbc.error.SqlErrors;
import java.sql.SQLException;
import java.sql.Savepoint;
import org.jspecify.annotations.Nullable;

/** A savepoint. SQL knows it by its number, so that two of the same name stay distinct. */
record JdbcSavepoint(
        JdbcConnection connection, int id, @Nullable String name) implements Savepoint {
    String sqlName() {
        return "jdbc_savepoint_" + id;
    }

    @Override
    public int getSavepointId() throws SQLException {
        if (name != null) {
            throw SqlErrors.misuse("a named savepoint has no id");
        }
        return id;
    }

    @Override
    public String getSavepointName() throws SQLException {
        if (name == null) {
            throw SqlErrors.misuse("the savepoint has no name");
        }
        return name;
    }
}
