package io.tartandb.jdbc;

import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.sql.ParameterMetaData;
import java.sql.SQLException;

/** Describes parameters. Each takes any value, so its type is that of the value it holds, or text while that is NULL. */
final class JdbcParameterMetaData extends JdbcWrapper implements ParameterMetaData {
    private final Value[] parameters;

    JdbcParameterMetaData(Value[] parameters) {
        this.parameters = parameters;
    }

    private ColumnType type(int parameter) throws SQLException {
        if (parameter < 1 || parameter > parameters.length) {
            throw SqlErrors.outOfRange("parameter", parameter, parameters.length);
        }
        Value value = parameters[parameter - 1];
        return value.isNull() || value instanceof TextValue ? ColumnType.of("VARCHAR") : ColumnType.of(value);
    }

    @Override
    public int getParameterCount() {
        return parameters.length;
    }

    @Override
    public int getParameterType(int parameter) throws SQLException {
        return type(parameter).code();
    }

    @Override
    public String getParameterTypeName(int parameter) throws SQLException {
        return type(parameter).name();
    }

    @Override
    public String getParameterClassName(int parameter) throws SQLException {
        return type(parameter).className(Value.NULL);
    }

    @Override
    public int getPrecision(int parameter) throws SQLException {
        return type(parameter).precision();
    }

    @Override
    public int getScale(int parameter) throws SQLException {
        return type(parameter).scale();
    }

    @Override
    public boolean isSigned(int parameter) throws SQLException {
        return type(parameter).isNumber();
    }

    @Override
    public int isNullable(int parameter) {
        return parameterNullable;
    }

    @Override
    public int getParameterMode(int parameter) {
        return parameterModeIn;
    }
}
