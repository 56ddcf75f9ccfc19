package io.tartandb.jdbc;

import io.tartandb.Connection;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.StreamedValue;
import io.tartandb.value.Value;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.PreparedStatement;
import java.sql.Ref;
import java.sql.ResultSet;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLType;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Calendar;
import org.jspecify.annotations.Nullable;

/** Turns each kind of parameter into a value. As in sqlite-jdbc, the Java type decides and a target SQL type is ignored. */
abstract class BasePreparedStatement extends JdbcStatement implements PreparedStatement {
    interface Source {
        StreamedValue read(Connection session) throws SQLException;
    }

    BasePreparedStatement(JdbcConnection connection) {
        super(connection);
    }

    abstract void set(int parameter, Value value) throws SQLException;

    /** Sets a parameter to a time, which is stored as some value. */
    abstract void setInstant(int parameter, Value stored, Instant instant) throws SQLException;

    @SuppressWarnings("JavaUtilDate") // JDBC's own types are built on it.
    private void setDateOrTime(int parameter, java.util.@Nullable Date value, @Nullable Calendar calendar)
            throws SQLException {
        Value stored = connection.conversions().dates().store(value, calendar);
        if (value == null) {
            set(parameter, stored);
        } else {
            setInstant(
                    parameter,
                    stored,
                    value instanceof Timestamp exact ? exact.toInstant() : Instant.ofEpochMilli(value.getTime()));
        }
    }

    /** Sets a parameter to what a stream holds, which is read only if there is such a parameter. */
    abstract void setStreamed(int parameter, Source source) throws SQLException;

    @Override
    public int executeUpdate() throws SQLException {
        return narrow(executeLargeUpdate());
    }

    @Override
    public void setNull(int parameter, int type) throws SQLException {
        set(parameter, Value.NULL);
    }

    @Override
    public void setNull(int parameter, int type, String typeName) throws SQLException {
        set(parameter, Value.NULL);
    }

    @Override
    public void setBoolean(int parameter, boolean value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setByte(int parameter, byte value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setShort(int parameter, short value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setInt(int parameter, int value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setLong(int parameter, long value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setFloat(int parameter, float value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setDouble(int parameter, double value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setString(int parameter, @Nullable String value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setNString(int parameter, @Nullable String value) throws SQLException {
        set(parameter, Value.of(value));
    }

    @Override
    public void setObject(int parameter, @Nullable Object value) throws SQLException {
        if (value instanceof java.util.Date date) {
            setDateOrTime(parameter, date, null);
            return;
        }
        if (value instanceof Calendar calendar) {
            setDateOrTime(parameter, calendar.getTime(), calendar);
            return;
        }
        Value plain = connection.conversions().toValue(value);
        if (plain != null) {
            set(parameter, plain);
        } else if (value instanceof Blob blob) {
            setStreamed(parameter, session -> StreamedValue.ofBlob(session, blob));
        } else if (value instanceof Clob clob) {
            setStreamed(parameter, session -> StreamedValue.ofClob(session, clob));
        } else if (value instanceof Reader reader) {
            setCharacterStream(parameter, reader);
        } else {
            setBinaryStream(parameter, (InputStream) value);
        }
    }

    @Override
    public void setObject(int parameter, @Nullable Object value, int type) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setObject(int parameter, @Nullable Object value, SQLType type) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setObject(int parameter, @Nullable Object value, int type, int scale) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setObject(int parameter, @Nullable Object value, SQLType type, int scale) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setBytes(int parameter, byte @Nullable [] value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setBigDecimal(int parameter, @Nullable BigDecimal value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setURL(int parameter, @Nullable URL value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setDate(int parameter, @Nullable Date value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setTime(int parameter, @Nullable Time value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setTimestamp(int parameter, @Nullable Timestamp value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setBlob(int parameter, @Nullable Blob value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setClob(int parameter, @Nullable Clob value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setNClob(int parameter, @Nullable NClob value) throws SQLException {
        setObject(parameter, value);
    }

    @Override
    public void setDate(int parameter, @Nullable Date value, @Nullable Calendar calendar) throws SQLException {
        setDateOrTime(parameter, value, calendar);
    }

    @Override
    public void setTime(int parameter, @Nullable Time value, @Nullable Calendar calendar) throws SQLException {
        setDateOrTime(parameter, value, calendar);
    }

    @Override
    public void setTimestamp(int parameter, @Nullable Timestamp value, @Nullable Calendar calendar)
            throws SQLException {
        setDateOrTime(parameter, value, calendar);
    }

    @Override
    public void setBinaryStream(int parameter, @Nullable InputStream stream, long length) throws SQLException {
        setStreamed(parameter, session -> StreamedValue.ofBinary(session, stream, length));
    }

    @Override
    public void setCharacterStream(int parameter, @Nullable Reader reader, long length) throws SQLException {
        setStreamed(parameter, session -> StreamedValue.ofCharacters(session, reader, length));
    }

    @Override
    public void setAsciiStream(int parameter, @Nullable InputStream stream, long length) throws SQLException {
        setStreamed(parameter, session -> StreamedValue.ofAscii(session, stream, length));
    }

    @Deprecated
    @Override
    public void setUnicodeStream(int parameter, @Nullable InputStream stream, int length) throws SQLException {
        throw SqlErrors.unsupported("Unicode streams");
    }

    @Override
    public void setBinaryStream(int parameter, @Nullable InputStream stream) throws SQLException {
        setBinaryStream(parameter, stream, StreamedValue.WHOLE_STREAM);
    }

    @Override
    public void setBinaryStream(int parameter, @Nullable InputStream stream, int length) throws SQLException {
        setBinaryStream(parameter, stream, (long) length);
    }

    @Override
    public void setAsciiStream(int parameter, @Nullable InputStream stream) throws SQLException {
        setAsciiStream(parameter, stream, StreamedValue.WHOLE_STREAM);
    }

    @Override
    public void setAsciiStream(int parameter, @Nullable InputStream stream, int length) throws SQLException {
        setAsciiStream(parameter, stream, (long) length);
    }

    @Override
    public void setCharacterStream(int parameter, @Nullable Reader reader) throws SQLException {
        setCharacterStream(parameter, reader, StreamedValue.WHOLE_STREAM);
    }

    @Override
    public void setCharacterStream(int parameter, @Nullable Reader reader, int length) throws SQLException {
        setCharacterStream(parameter, reader, (long) length);
    }

    @Override
    public void setBlob(int parameter, @Nullable InputStream stream) throws SQLException {
        setBlob(parameter, stream, StreamedValue.WHOLE_STREAM);
    }

    @Override
    public void setBlob(int parameter, @Nullable InputStream stream, long length) throws SQLException {
        setBinaryStream(parameter, stream, length);
    }

    @Override
    public void setNCharacterStream(int parameter, @Nullable Reader reader) throws SQLException {
        setNCharacterStream(parameter, reader, StreamedValue.WHOLE_STREAM);
    }

    @Override
    public void setNCharacterStream(int parameter, @Nullable Reader reader, long length) throws SQLException {
        setCharacterStream(parameter, reader, length);
    }

    @Override
    public void setClob(int parameter, @Nullable Reader reader) throws SQLException {
        setClob(parameter, reader, StreamedValue.WHOLE_STREAM);
    }

    @Override
    public void setClob(int parameter, @Nullable Reader reader, long length) throws SQLException {
        setCharacterStream(parameter, reader, length);
    }

    @Override
    public void setNClob(int parameter, @Nullable Reader reader) throws SQLException {
        setNClob(parameter, reader, StreamedValue.WHOLE_STREAM);
    }

    @Override
    public void setNClob(int parameter, @Nullable Reader reader, long length) throws SQLException {
        setCharacterStream(parameter, reader, length);
    }

    @Override
    public void setArray(int parameter, Array value) throws SQLException {
        throw SqlErrors.unsupported("arrays");
    }

    @Override
    public void setRef(int parameter, Ref value) throws SQLException {
        throw SqlErrors.unsupported("references");
    }

    @Override
    public void setRowId(int parameter, RowId value) throws SQLException {
        throw SqlErrors.unsupported("RowId objects");
    }

    @Override
    public void setSQLXML(int parameter, SQLXML value) throws SQLException {
        throw SqlErrors.unsupported("XML values");
    }

    @Override
    public ResultSet executeQuery(String sql) throws SQLException {
        throw alreadyPrepared();
    }

    @Override
    public boolean execute(String sql, int autoGeneratedKeys) throws SQLException {
        throw alreadyPrepared();
    }

    @Override
    public long executeLargeUpdate(String sql, int autoGeneratedKeys) throws SQLException {
        throw alreadyPrepared();
    }

    @Override
    public void addBatch(String sql) throws SQLException {
        throw alreadyPrepared();
    }

    private static SQLException alreadyPrepared() {
        return SqlErrors.misuse("a prepared statement cannot run other SQL");
    }
}
