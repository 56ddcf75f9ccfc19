package io.tartandb.jdbc;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLSyntaxErrorException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransactionRollbackException;
import org.jspecify.annotations.Nullable;

/** Makes {@link SQLException}s: the subclass that JDBC gives to the SQLState, with SQLite's primary result code. */
final class SqlErrors {
    private SqlErrors() {}

    static SQLException of(TartanException cause) {
        return of(cause.code(), cause.getMessage(), cause);
    }

    static SQLException of(ErrorCode code, String message) {
        return of(code, message, null);
    }

    static SQLException of(ErrorCode code, String message, @Nullable Throwable cause) {
        String state = code.sqlState();
        int number = code.resultCode();
        return switch (state.substring(0, 2)) {
            case "08" -> new SQLNonTransientConnectionException(message, state, number, cause);
            case "0A" -> new SQLFeatureNotSupportedException(message, state, number, cause);
            case "22" -> new SQLDataException(message, state, number, cause);
            case "23" -> new SQLIntegrityConstraintViolationException(message, state, number, cause);
            case "40" -> new SQLTransactionRollbackException(message, state, number, cause);
            case "42" -> new SQLSyntaxErrorException(message, state, number, cause);
            case "57" -> new SQLTimeoutException(message, state, number, cause);
            default -> new SQLException(message, state, number, cause);
        };
    }

    static SQLException misuse(String message) {
        return of(ErrorCode.MISUSE, message);
    }

    static SQLException invalidArgument(String message) {
        return of(ErrorCode.INVALID_ARGUMENT, message);
    }

    static SQLException connectionClosed() {
        return new SQLNonTransientConnectionException(
                "the connection is closed", "08003", ErrorCode.MISUSE.resultCode());
    }

    static SQLException outOfRange(String what, int index, int count) {
        return of(ErrorCode.RANGE, what + " " + index + " is out of range: there are " + count + ", counted from 1");
    }

    static SQLException cannotConvert(Value value, String type, @Nullable Throwable cause) {
        String shown = value.toString();
        shown = shown.length() > 60 ? shown.substring(0, 60) + "..." : shown;
        return of(ErrorCode.TYPE_MISMATCH, "cannot read " + shown + " as " + type, cause);
    }

    static SQLFeatureNotSupportedException unsupported(String feature) {
        ErrorCode code = ErrorCode.UNSUPPORTED;
        return new SQLFeatureNotSupportedException(
                "Tartan does not support " + feature, code.sqlState(), code.resultCode());
    }
}
