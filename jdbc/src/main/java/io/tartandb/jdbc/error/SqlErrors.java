package io.tartandb.jdbc.error;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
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
public final class SqlErrors {
    private static final String NOT_IMPLEMENTED = "HYC00";

    @SuppressWarnings("StaticAssignmentOfThrowable") // It is needed when nothing can be made.
    private static final SQLException NO_ROOM_TO_REPORT = new SQLException(
            "out of memory after the statement had run: if it writes, its outcome is unknown",
            ErrorCode.OUT_OF_MEMORY.sqlState(),
            ErrorCode.OUT_OF_MEMORY.resultCode());

    private SqlErrors() {}

    public static SQLException whileConnecting(TartanException cause) {
        return create(cause.code().sqlState(), cause.code(), cause.getMessage(), cause);
    }

    public static SQLException cannotConnect(String message, @Nullable Throwable cause) {
        return create(ErrorCode.CANNOT_OPEN.sqlState(), ErrorCode.CANNOT_OPEN, message, cause);
    }

    public static SQLException of(TartanException cause) {
        try {
            return of(cause.code(), cause.getMessage(), cause);
        } catch (OutOfMemoryError e) {
            return NO_ROOM_TO_REPORT;
        }
    }

    /** For a stream, which can throw only that. The cause is the {@link SQLException}. */
    public static IOException inStream(TartanException cause) {
        return new IOException(cause.getMessage(), of(cause));
    }

    public static SQLException outOfMemory(OutOfMemoryError cause) {
        return of(ErrorCode.OUT_OF_MEMORY, "out of memory", cause);
    }

    /** For a statement that has run, and whose result or error the heap has no room for. */
    public static SQLException noRoomToReport() {
        return NO_ROOM_TO_REPORT;
    }

    /** Does nothing but have this class loaded while there is heap for that. */
    public static void prepare() {}

    public static SQLException of(ErrorCode code, String message) {
        return of(code, message, null);
    }

    /**
     * An error on a connection that is still good. HikariCP discards a connection, and with it any database in memory,
     * at state 0A000 or class 08, so an unsupported feature and a file that ATTACH cannot open go by other states.
     */
    public static SQLException of(ErrorCode code, String message, @Nullable Throwable cause) {
        String state = code == ErrorCode.UNSUPPORTED
                ? NOT_IMPLEMENTED
                : code.sqlState().startsWith("08") ? ErrorCode.IO.sqlState() : code.sqlState();
        return create(state, code, message, cause);
    }

    private static SQLException create(String state, ErrorCode code, String message, @Nullable Throwable cause) {
        if (state.equals(NOT_IMPLEMENTED)) {
            return new SQLFeatureNotSupportedException(message, state, code.resultCode(), cause);
        }
        int number = code.resultCode();
        return switch (state.substring(0, 2)) {
            case "08" -> new SQLNonTransientConnectionException(message, state, number, cause);

            case "22" -> new SQLDataException(message, state, number, cause);
            case "23" -> new SQLIntegrityConstraintViolationException(message, state, number, cause);
            case "40" -> new SQLTransactionRollbackException(message, state, number, cause);
            case "42" -> new SQLSyntaxErrorException(message, state, number, cause);
            case "57" -> new SQLTimeoutException(message, state, number, cause);
            default -> new SQLException(message, state, number, cause);
        };
    }

    public static SQLException misuse(String message) {
        return of(ErrorCode.MISUSE, message);
    }

    public static SQLException invalidArgument(String message) {
        return of(ErrorCode.INVALID_ARGUMENT, message);
    }

    public static long checkNotNegative(String what, long value) throws SQLException {
        if (value < 0) {
            throw invalidArgument(what + " cannot be negative: " + value);
        }
        return value;
    }

    public static SQLException connectionClosed() {
        return new SQLNonTransientConnectionException(
                "the connection is closed", "08003", ErrorCode.MISUSE.resultCode());
    }

    public static SQLException outOfRange(String what, int index, int count) {
        return of(ErrorCode.RANGE, what + " " + index + " is out of range: there are " + count + ", counted from 1");
    }

    public static SQLException cannotConvert(Value value, String type, @Nullable Throwable cause) {
        String shown = value.toString();
        shown = shown.length() > 60 ? shown.substring(0, 60) + "..." : shown;
        return of(ErrorCode.TYPE_MISMATCH, "cannot read " + shown + " as " + type, cause);
    }

    public static SQLFeatureNotSupportedException unsupported(String feature) {
        return new SQLFeatureNotSupportedException(
                "Tartan does not support " + feature, NOT_IMPLEMENTED, ErrorCode.UNSUPPORTED.resultCode());
    }
}
