package io.tartandb.spark;

import io.tartandb.Script;

/**
 * A column of one file's table, and the type that it is read as.
 *
 * @param enforced whether the engine keeps out values of other types than the declared one
 */
record FileColumn(String name, String declaredType, boolean enforced, ColumnType type) {
    FileColumn readAs(ColumnType other) {
        return new FileColumn(name, declaredType, enforced, other);
    }

    /** Whether the column cannot hold a value that does not fit its type. */
    boolean alwaysFits() {
        return enforced && type == ColumnType.ofDeclared(declaredType);
    }

    /** The stored value. A bare quoted name would be taken for a string if the column had gone. */
    String sql() {
        return FileTable.ALIAS + "." + Script.quoteName(name);
    }

    /** A value that compares and groups as it does in Spark, provided that it fits. */
    String operand() {
        return switch (type) {
            case BIGINT, DOUBLE, BOOLEAN -> sql();
            case STRING ->
                (ColumnType.hasTextAffinity(declaredType) ? sql() : "CAST(" + sql() + " AS TEXT)") + " COLLATE BINARY";
            case BINARY -> bytes();
        };
    }

    String bytes() {
        return "CAST(" + sql() + " AS BLOB)";
    }
}
