package io.tartandb.jdbc;

import static java.util.Objects.requireNonNull;

import io.tartandb.LargeObject;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.JdbcBlob;
import io.tartandb.jdbc.lob.JdbcClob;
import io.tartandb.jdbc.lob.LobContent;
import io.tartandb.jdbc.lob.ResultStreams;
import io.tartandb.value.Value;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Date;
import java.sql.NClob;
import java.sql.Ref;
import java.sql.RowId;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.temporal.Temporal;
import java.util.Calendar;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a value of the current row as each of JDBC's types. */
abstract class ConvertingResultSet extends LabelledResultSet {
    /** The value in a column, counted from 1. */
    abstract Value value(int column) throws SQLException;

    /** Whether a value is a blob that is not in memory. */
    abstract boolean isLargeBlob(int column) throws SQLException;

    /** The bytes of a value, for the caller to close, or null for NULL. */
    abstract @Nullable LargeObject open(int column) throws SQLException;

    /** As {@link #open}, for a stream, BLOB or CLOB to take over. */
    abstract @Nullable LobContent content(int column) throws SQLException;

    abstract Conversions conversions();

    abstract boolean isSystemTime(int column);

    /** A value that is to be read as a date or time. That of a commit is in UTC, whatever the JVM's zone. */
    private Value timeValue(int column) throws SQLException {
        Value value = value(column);
        return isSystemTime(column) ? DateStorage.inUtc(value) : value;
    }

    @Override
    public @Nullable String getString(int column) throws SQLException {
        Value value = value(column);
        return value.isNull() ? null : value.asText();
    }

    @Override
    public @Nullable String getNString(int column) throws SQLException {
        return getString(column);
    }

    @Override
    public boolean getBoolean(int column) throws SQLException {
        return getLong(column) != 0;
    }

    @Override
    public byte getByte(int column) throws SQLException {
        return (byte) Conversions.toInteger(value(column), Byte.SIZE);
    }

    @Override
    public short getShort(int column) throws SQLException {
        return (short) Conversions.toInteger(value(column), Short.SIZE);
    }

    @Override
    public int getInt(int column) throws SQLException {
        return (int) Conversions.toInteger(value(column), Integer.SIZE);
    }

    @Override
    public long getLong(int column) throws SQLException {
        return value(column).asLong();
    }

    @Override
    public float getFloat(int column) throws SQLException {
        return (float) getDouble(column);
    }

    @Override
    public double getDouble(int column) throws SQLException {
        return value(column).asDouble();
    }

    @Override
    public byte @Nullable [] getBytes(int column) throws SQLException {
        if (isLargeBlob(column)) {
            return ResultStreams.bytes(requireNonNull(open(column)));
        }
        Value value = value(column);
        return value.isNull() ? null : value.asBytes().clone();
    }

    @Override
    public @Nullable Object getObject(int column) throws SQLException {
        return isLargeBlob(column) ? getBytes(column) : Conversions.toObject(value(column));
    }

    @Override
    public <T> @Nullable T getObject(int column, Class<T> type) throws SQLException {
        if (type == byte[].class) {
            return type.cast(getBytes(column));
        } else if (type == Blob.class) {
            return type.cast(getBlob(column));
        } else if (type == Clob.class || type == NClob.class) {
            return type.cast(getNClob(column));
        }
        return type == Object.class
                ? type.cast(getObject(column))
                : conversions()
                        .toObject(
                                Temporal.class.isAssignableFrom(type) || java.util.Date.class.isAssignableFrom(type)
                                        ? timeValue(column)
                                        : value(column),
                                type);
    }

    @Override
    public @Nullable Object getObject(int column, Map<String, Class<?>> types) throws SQLException {
        return getObject(column);
    }

    @Override
    public @Nullable BigDecimal getBigDecimal(int column) throws SQLException {
        return getObject(column, BigDecimal.class);
    }

    @Deprecated
    @Override
    public @Nullable BigDecimal getBigDecimal(int column, int scale) throws SQLException {
        BigDecimal decimal = getBigDecimal(column);
        return decimal == null ? null : decimal.setScale(scale, RoundingMode.HALF_UP);
    }

    @Override
    public @Nullable Date getDate(int column) throws SQLException {
        return getDate(column, null);
    }

    @Override
    public @Nullable Date getDate(int column, @Nullable Calendar calendar) throws SQLException {
        return conversions().dates().toDate(timeValue(column), calendar);
    }

    @Override
    public @Nullable Time getTime(int column) throws SQLException {
        return getTime(column, null);
    }

    @Override
    public @Nullable Time getTime(int column, @Nullable Calendar calendar) throws SQLException {
        return conversions().dates().toTime(timeValue(column), calendar);
    }

    @Override
    public @Nullable Timestamp getTimestamp(int column) throws SQLException {
        return getTimestamp(column, null);
    }

    @Override
    public @Nullable Timestamp getTimestamp(int column, @Nullable Calendar calendar) throws SQLException {
        return conversions().dates().toTimestamp(timeValue(column), calendar);
    }

    @Override
    public @Nullable Blob getBlob(int column) throws SQLException {
        LobContent content = content(column);
        return content == null ? null : new JdbcBlob(content);
    }

    @Override
    public @Nullable Clob getClob(int column) throws SQLException {
        return getNClob(column);
    }

    @Override
    public @Nullable NClob getNClob(int column) throws SQLException {
        LobContent content = content(column);
        return content == null ? null : new JdbcClob(content);
    }

    @Override
    public @Nullable InputStream getBinaryStream(int column) throws SQLException {
        LobContent content = content(column);
        return content == null ? null : ResultStreams.binary(content);
    }

    @Override
    public @Nullable InputStream getAsciiStream(int column) throws SQLException {
        LobContent content = content(column);
        return content == null ? null : ResultStreams.ascii(content);
    }

    @Deprecated
    @Override
    public InputStream getUnicodeStream(int column) throws SQLException {
        throw SqlErrors.unsupported("Unicode streams");
    }

    @Override
    public @Nullable Reader getCharacterStream(int column) throws SQLException {
        LobContent content = content(column);
        return content == null ? null : ResultStreams.characters(content);
    }

    @Override
    public @Nullable Reader getNCharacterStream(int column) throws SQLException {
        return getCharacterStream(column);
    }

    @Override
    public @Nullable URL getURL(int column) throws SQLException {
        Value value = value(column);
        try {
            return value.isNull() ? null : URI.create(value.asText()).toURL();
        } catch (MalformedURLException | IllegalArgumentException e) {
            throw SqlErrors.cannotConvert(value, "a URL", e);
        }
    }

    @Override
    public Array getArray(int column) throws SQLException {
        throw SqlErrors.unsupported("arrays");
    }

    @Override
    public Ref getRef(int column) throws SQLException {
        throw SqlErrors.unsupported("references");
    }

    @Override
    public RowId getRowId(int column) throws SQLException {
        throw SqlErrors.unsupported("RowId objects");
    }

    @Override
    public SQLXML getSQLXML(int column) throws SQLException {
        throw SqlErrors.unsupported("XML values");
    }
}
