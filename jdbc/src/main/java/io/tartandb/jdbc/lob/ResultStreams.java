package io.tartandb.jdbc.lob;

import io.tartandb.LargeObject;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.sql.SQLException;

/** Reads a value of a result. Each method takes over what it is given, and lets go as soon as the last of it has been read. */
public final class ResultStreams {
    private ResultStreams() {}

    public static byte[] bytes(LargeObject object) throws SQLException {
        try (object) {
            byte[] bytes = new byte[(int) object.length()];
            object.read(0, bytes, 0, bytes.length);
            return bytes;
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        } catch (OutOfMemoryError e) {
            throw SqlErrors.outOfMemory(e);
        }
    }

    public static InputStream binary(LobContent content) throws SQLException {
        JdbcBlob blob = new JdbcBlob(content);
        try {
            return blob.getBinaryStream();
        } finally {
            blob.free();
        }
    }

    public static Reader characters(LobContent content) throws SQLException {
        LargeObject object = content.object();
        if (object.length() <= JdbcLob.PIECE) {
            return new StringReader(Value.of(bytes(object)).asText());
        }
        JdbcClob clob = new JdbcClob(content);
        try {
            return clob.getCharacterStream();
        } finally {
            clob.free();
        }
    }

    public static InputStream ascii(LobContent content) throws SQLException {
        JdbcClob clob = new JdbcClob(content);
        try {
            return clob.getAsciiStream();
        } finally {
            clob.free();
        }
    }
}
