package io.tartandb.jdbc;

import io.tartandb.jdbc.error.SqlErrors;
import java.sql.SQLException;
import java.sql.Wrapper;

/** The {@link Wrapper} methods of an object that wraps nothing but itself. */
abstract class JdbcWrapper implements Wrapper {
    static <T> T cast(Object wrapper, Class<T> type) throws SQLException {
        if (!type.isInstance(wrapper)) {
            throw SqlErrors.misuse("not a wrapper for " + type.getName());
        }
        return type.cast(wrapper);
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        return cast(this, type);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
