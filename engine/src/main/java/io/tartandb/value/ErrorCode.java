package io.tartandb.value;

/** What went wrong, with the result code that SQLite gives for it and a standard SQLState. */
public enum ErrorCode {
    /** The text is not SQL. */
    SYNTAX(1, "42601"),
    /** The SQL is well formed but means nothing: a misused aggregate, say, or a name that is already taken. */
    INVALID_STATEMENT(1, "42000"),
    NO_SUCH_TABLE(1, "42S02"),
    NO_SUCH_COLUMN(1, "42S22"),
    /** A feature that Tartan does not have. */
    UNSUPPORTED(1, "0A000"),
    /** A function or an option was given a value that it cannot take. */
    INVALID_ARGUMENT(1, "22023"),
    INTEGER_OVERFLOW(1, "22003"),
    /** The versions or changes that were asked for have been deleted. */
    HISTORY_DELETED(1, "72000"),
    /** A statement is too deep or too wide. */
    LIMIT_EXCEEDED(1, "54000"),
    /** BEGIN inside a transaction, COMMIT outside one, and the like. */
    TRANSACTION_STATE(1, "25000"),
    /** A bug in Tartan. */
    INTERNAL(2, "XX000"),
    /** Another writer held the database for longer than {@code busy_timeout}. */
    BUSY(5, "40001"),
    /** Another connection changed what this transaction had read. Roll back and try again. */
    CONFLICT(517, "40001"),
    /** Another process has the file open. */
    FILE_LOCKED(5, "55006"),
    OUT_OF_MEMORY(7, "53200"),
    READ_ONLY(8, "25006"),
    /** The statement was cancelled, timed out, or its thread was interrupted. */
    INTERRUPTED(9, "57014"),
    IO(10, "58030"),
    /** The file is damaged. */
    CORRUPT(11, "XX001"),
    FULL(13, "53100"),
    CANNOT_OPEN(14, "08001"),
    /** A string or blob is over the size limit. */
    TOO_BIG(18, "22001"),
    CONSTRAINT_CHECK(275, "23514"),
    CONSTRAINT_FOREIGN_KEY(787, "23503"),
    CONSTRAINT_NOT_NULL(1299, "23502"),
    CONSTRAINT_PRIMARY_KEY(1555, "23505"),
    /** A trigger called {@code RAISE}. */
    CONSTRAINT_TRIGGER(1811, "23000"),
    CONSTRAINT_UNIQUE(2067, "23505"),
    /** A value of the wrong type for a column of a STRICT table. */
    CONSTRAINT_TYPE(3091, "22005"),
    /** A value of the wrong type for a rowid, a LIMIT, or a column under {@code strict_types}. */
    TYPE_MISMATCH(20, "22005"),
    /** The API was used wrongly, as by calling a closed object. */
    MISUSE(21, "HY010"),
    /** No parameter or result column has that index or name. */
    RANGE(25, "07009"),
    NOT_A_DATABASE(26, "08001"),
    /** The file was written by a later release. */
    NEWER_FORMAT(26, "08004"),
    /** The connection's authorizer has refused. */
    NOT_AUTHORIZED(23, "42501"),
    /** The file is encrypted, and no key has been given. */
    KEY_REQUIRED(26, "28000"),
    /** The key is not the file's, or the file has none. */
    WRONG_KEY(26, "28000");

    private final int extendedResultCode;
    private final String sqlState;

    ErrorCode(int extendedResultCode, String sqlState) {
        this.extendedResultCode = extendedResultCode;
        this.sqlState = sqlState;
    }

    /** SQLite's primary result code, such as 19 for any constraint. */
    public int resultCode() {
        return extendedResultCode & 0xff;
    }

    public int extendedResultCode() {
        return extendedResultCode;
    }

    public String sqlState() {
        return sqlState;
    }
}
