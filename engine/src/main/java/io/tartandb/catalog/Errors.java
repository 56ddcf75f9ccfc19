package io.tartandb.catalog;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/** The errors of a statement that does not fit the schema. */
public final class Errors {
    private Errors() {}

    public static TartanException invalid(String message) {
        return new TartanException(ErrorCode.INVALID_STATEMENT, message);
    }

    public static TartanException noSuchTable(Object name) {
        return new TartanException(ErrorCode.NO_SUCH_TABLE, "no such table: " + name);
    }

    public static TartanException noSuchColumn(Object name) {
        return new TartanException(ErrorCode.NO_SUCH_COLUMN, "no such column: " + name);
    }
}
