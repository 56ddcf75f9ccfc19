package io.tartandb.jdbc;

import io.tartandb.value.Value;
import java.sql.Types;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's type as JDBC describes it. Every integer is stored in 64 bits and every real as a double, whatever the
 * declaration says, so they are BIGINT and DOUBLE.
 *
 * @param name the declared name, in upper case and without its arguments
 * @param code a constant of {@link Types}
 * @param precision the first argument, or 0
 * @param scale the second argument, or 0
 */
record ColumnType(String name, int code, int precision, int scale) {
    /** What sqlite-jdbc lists for a column without a size. Liquibase writes these into the tables that it rebuilds. */
    static final int UNSIZED = 2_000_000_000;

    private static final int UNSIZED_DIGITS = 10;
    private static final Pattern ARGUMENTS = Pattern.compile("\\(\\s*(\\d{1,9})\\s*(?:,\\s*(\\d{1,9})\\s*)?\\)");

    static ColumnType of(String declaredType) {
        int parenthesis = declaredType.indexOf('(');
        String name = (parenthesis < 0 ? declaredType : declaredType.substring(0, parenthesis))
                .strip()
                .toUpperCase(Locale.ROOT);
        Matcher arguments = ARGUMENTS.matcher(declaredType);
        if (!arguments.find()) {
            return new ColumnType(name, codeOf(name), 0, 0);
        }
        int scale = arguments.group(2) == null ? 0 : Integer.parseInt(arguments.group(2));
        return new ColumnType(name, codeOf(name), Integer.parseInt(arguments.group(1)), scale);
    }

    /** The type of something that has no declaration, going by one of its values. */
    static ColumnType of(Value sample) {
        return of(
                switch (sample.storageClass()) {
                    case NULL -> "NUMERIC";
                    case REAL -> "FLOAT";
                    default -> sample.storageClass().name();
                });
    }

    /** The digits after the point that metadata lists. A 0 for an unsized REAL or NUMERIC would call it whole. */
    int decimalDigits() {
        return precision > 0 || name.matches(".*(INT|BOOL|CHAR|CLOB|TEXT|BLOB).*") ? scale : UNSIZED_DIGITS;
    }

    boolean isNumber() {
        return code == Types.BIGINT || code == Types.DOUBLE || code == Types.DECIMAL || code == Types.NUMERIC;
    }

    /** The class that {@code getObject} gives for the sample, or for a typical value if that is NULL. */
    String className(Value sample) {
        Object object = Conversions.toObject(sample);
        Class<?> typical = switch (code) {
            case Types.BIGINT -> Long.class;
            case Types.DOUBLE -> Double.class;
            case Types.CHAR, Types.VARCHAR, Types.CLOB -> String.class;
            case Types.BLOB, Types.BINARY, Types.VARBINARY -> byte[].class;
            default -> Object.class;
        };
        return (object == null ? typical : object.getClass()).getName();
    }

    private static int codeOf(String name) {
        return switch (name) {
            case "BOOL", "BOOLEAN" -> Types.BOOLEAN;
            case "DATE" -> Types.DATE;
            case "TIME" -> Types.TIME;
            case "DATETIME", "TIMESTAMP" -> Types.TIMESTAMP;
            case "DECIMAL" -> Types.DECIMAL;
            case "NUMERIC", "NUMBER", "NUM" -> Types.NUMERIC;
            case "CHAR", "CHARACTER", "NCHAR" -> Types.CHAR;
            case "CLOB" -> Types.CLOB;
            case "BINARY" -> Types.BINARY;
            case "VARBINARY" -> Types.VARBINARY;
            default -> codeByFragment(name);
        };
    }

    /** Follows SQLite's rules of affinity, but calls an unknown type text, which any value can be read as. */
    private static int codeByFragment(String name) {
        if (name.contains("INT")) {
            return Types.BIGINT;
        } else if (name.contains("CHAR") || name.contains("CLOB") || name.contains("TEXT")) {
            return Types.VARCHAR;
        } else if (name.contains("BLOB")) {
            return Types.BLOB;
        }
        return name.contains("REAL") || name.contains("FLOA") || name.contains("DOUB") ? Types.DOUBLE : Types.VARCHAR;
    }
}
