package io.tartandb.value;

/** Something that a statement does, as an authorizer is told of it. Each names what it acts on, and any detail. */
public enum SqlAction {
    /** The index, and its table. */
    CREATE_INDEX(1),
    CREATE_TABLE(2),
    CREATE_TEMP_TABLE(4),
    /** The trigger, and its table. */
    CREATE_TEMP_TRIGGER(5),
    CREATE_TEMP_VIEW(6),
    /** The trigger, and its table. */
    CREATE_TRIGGER(7),
    CREATE_VIEW(8),
    DELETE(9),
    DROP_INDEX(10),
    DROP_TABLE(11),
    DROP_TRIGGER(16),
    DROP_VIEW(17),
    INSERT(18),
    /** The pragma, and its argument. */
    PRAGMA(19),
    /** The table, and the column. That is empty for a table function, and for a table of which no column is named. */
    READ(20),
    SELECT(21),
    /** BEGIN, COMMIT or ROLLBACK. */
    TRANSACTION(22),
    /** The table, and the column. */
    UPDATE(23),
    /** The file, if it is a literal. VACUUM, BACKUP, RESTORE, COPY and reading a data file count as this too. */
    ATTACH(24),
    DETACH(25),
    /** The database, and the table. */
    ALTER_TABLE(26),
    REINDEX(27),
    ANALYZE(28),
    /** The table, and its module. */
    CREATE_VIRTUAL_TABLE(29),
    /** Nothing, and the function. */
    FUNCTION(31),
    /** BEGIN, RELEASE or ROLLBACK, and the savepoint. */
    SAVEPOINT(32);

    private final int code;

    SqlAction(int code) {
        this.code = code;
    }

    /** The number that SQLite has for it. */
    public int code() {
        return code;
    }
}
