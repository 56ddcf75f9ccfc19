package io.tartandb.jdbc.lob;

import io.tartandb.Connection;
import io.tartandb.LargeObject;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that has been read from a stream. A long one lies in a large object, which {@link ParameterObjects} must be given
 * to close. The stream is left open, since it is the caller's.
 */
public final class StreamedValue {
    /** The length of a stream that is to be read to its end. */
    public static final long WHOLE_STREAM = Long.MAX_VALUE;

    /** The most bytes in a string or blob. */
    public static final int MAX_BYTES = 1_000_000_000;

    private final Value value;
    private final @Nullable LargeObject object;

    /** Gives a stream's bytes a piece at a time, and an empty piece at its end. */
    private interface Pieces {
        byte[] next() throws IOException, SQLException;
    }

    private interface Length {
        long get() throws SQLException;
    }

    private StreamedValue(Value value, @Nullable LargeObject object) {
        this.value = value;
        this.object = object;
    }

    public Value value() {
        return value;
    }

    @Nullable
    LargeObject object() {
        return object;
    }

    public static StreamedValue ofBlob(Connection session, Blob blob) throws SQLException {
        checkFits(blob::length);
        InputStream stream = blob.getBinaryStream();
        try {
            return ofBinary(session, stream, WHOLE_STREAM);
        } finally {
            // Another kind of BLOB may have given the caller's own stream.
            if (stream instanceof BlobInput own) {
                own.close();
            }
        }
    }

    public static StreamedValue ofClob(Connection session, Clob clob) throws SQLException {
        checkFits(clob::length);
        Reader reader = clob.getCharacterStream();
        try {
            return ofCharacters(session, reader, WHOLE_STREAM);
        } finally {
            if (reader instanceof ClobReader own) {
                own.close();
            }
        }
    }

    public static StreamedValue ofBinary(Connection session, @Nullable InputStream stream, long length)
            throws SQLException {
        return ofBytes(session, stream, length, false);
    }

    /** Bytes beyond ASCII are taken for UTF-8. */
    public static StreamedValue ofAscii(Connection session, @Nullable InputStream stream, long length)
            throws SQLException {
        return ofBytes(session, stream, length, true);
    }

    private static StreamedValue ofBytes(Connection session, @Nullable InputStream stream, long length, boolean isText)
            throws SQLException {
        if (stream == null) {
            return new StreamedValue(Value.NULL, null);
        }
        if (length != WHOLE_STREAM) {
            checkFits(SqlErrors.checkNotNegative("a stream's length", length));
        }
        BytePieces pieces = new BytePieces(stream, length);
        try {
            byte[] first = pieces.next();
            return pieces.hasEnded()
                    ? new StreamedValue(isText ? Value.of(Value.of(first).asText()) : Value.of(first), null)
                    : gather(session, first, pieces::next, isText);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The reader may end early, as in sqlite-jdbc, since callers often give the length in bytes, or the greatest int. */
    public static StreamedValue ofCharacters(Connection session, @Nullable Reader reader, long length)
            throws SQLException {
        if (reader == null) {
            return new StreamedValue(Value.NULL, null);
        }
        TextPieces pieces = new TextPieces(reader, SqlErrors.checkNotNegative("a stream's length", length));
        try {
            Value first = Value.of(pieces.next());
            if (pieces.hasEnded()) {
                return new StreamedValue(first, null);
            }
            if (length != WHOLE_STREAM && length != Integer.MAX_VALUE) {
                checkFits(length);
            }
            return gather(
                    session, first.asBytes(), () -> Value.of(pieces.next()).asBytes(), true);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static StreamedValue gather(Connection session, byte[] first, Pieces rest, boolean isText)
            throws IOException, SQLException {
        try {
            LargeObject object = session.newLargeObject();
            try {
                for (byte[] piece = first; piece.length > 0; piece = rest.next()) {
                    object.write(object.length(), piece, 0, piece.length);
                }
                return new StreamedValue(isText ? object.asText() : object.asBlob(), object);
            } catch (IOException | SQLException | RuntimeException | OutOfMemoryError e) {
                object.close();
                throw e;
            }
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        } catch (OutOfMemoryError e) {
            throw SqlErrors.outOfMemory(e);
        }
    }

    private static void checkFits(Length length) throws SQLException {
        try {
            checkFits(length.get());
        } catch (SQLFeatureNotSupportedException | UnsupportedOperationException e) {
            // One that only wraps a stream may not know its length. The limit then holds as it is read.
        }
    }

    private static void checkFits(long length) throws SQLException {
        if (length > MAX_BYTES) {
            throw SqlErrors.of(ErrorCode.TOO_BIG, "string or blob too big");
        }
    }

    private static SQLException unreadable(IOException cause) {
        return SqlErrors.of(ErrorCode.IO, "cannot read the parameter's stream: " + cause.getMessage(), cause);
    }

    /** A stream that must have as many bytes as was said. */
    private static final class BytePieces {
        private final InputStream stream;
        private final long length;
        private long done;
        private boolean ended;

        BytePieces(InputStream stream, long length) {
            this.stream = stream;
            this.length = length;
        }

        boolean hasEnded() {
            return ended;
        }

        byte[] next() throws IOException, SQLException {
            byte[] piece = ended ? new byte[0] : stream.readNBytes((int) Math.min(JdbcLob.PIECE, length - done));
            done += piece.length;
            ended = done == length || piece.length < JdbcLob.PIECE;
            if (ended && length != WHOLE_STREAM && done < length) {
                throw SqlErrors.invalidArgument("the stream ended after " + done + " of " + length);
            }
            return piece;
        }
    }
}
