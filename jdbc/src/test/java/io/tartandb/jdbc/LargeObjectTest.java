package io.tartandb.jdbc;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.value.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams, BLOBs and CLOBs, at lengths on both sides of a piece. {@code -Dtartan.seed=N} replays a run. */
class LargeObjectTest {
    private static final int LONG = 300_000;
    private static final List<String> CHARACTERS = List.of("a", "b", "é", "☃", "😀");

    private final Connection db = DriverManager.getConnection("jdbc:tartan::memory:");
    private final Random random;

    LargeObjectTest() throws SQLException {
        long seed = Long.getLong("tartan.seed", 1);
        System.out.println("seed " + seed);
        random = new Random(seed);
        Sql.run(db, "CREATE TABLE t(v)");
    }

    @AfterEach
    void close() throws SQLException {
        db.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2001, 65_535, 65_536, 65_537, 131_072, LONG})
    void whatAResultGaveOutlastsItsConnection(int length) throws SQLException, IOException {
        byte[] bytes = bytes(length);
        String text = text(length);
        PreparedStatement insert = db.prepareStatement("INSERT INTO t VALUES (?), (?), (?)");
        insert.setBinaryStream(1, new ByteArrayInputStream(bytes), length);
        insert.setObject(2, new StringReader(text));
        insert.setAsciiStream(3, new ByteArrayInputStream(bytes));
        insert.execute();

        ResultSet rows = Sql.firstRow(db, "SELECT v FROM t");
        assertEquals("[B", rows.getMetaData().getColumnClassName(1));
        assertArrayEquals(bytes, (byte[]) rows.getObject(1));
        Blob blob = rows.getBlob(1);
        InputStream binary = rows.getBinaryStream(1);
        rows.next();
        Clob clob = rows.getClob(1);
        Reader characters = rows.getCharacterStream(1);
        InputStream ascii = rows.getAsciiStream(1);
        rows.next();
        assertEquals("TEXT", rows.getMetaData().getColumnTypeName(1));
        String malformed = rows.getString(1);
        Reader malformedCharacters = rows.getCharacterStream(1);
        db.close();

        assertArrayEquals(bytes, blob.getBytes(1, Integer.MAX_VALUE));
        assertArrayEquals(bytes, binary.readAllBytes());
        assertEquals(text.length(), clob.length());
        assertEquals(text.substring(length / 2), readAll(clob.getCharacterStream(length / 2 + 1, length + 1)));
        assertEquals(text, readAll(characters));
        assertArrayEquals(text.getBytes(US_ASCII), ascii.readAllBytes());
        assertEquals(Value.of(bytes).asText(), malformed);
        assertEquals(malformed, readAll(malformedCharacters));
    }

    @Test
    void aParameterLastsThroughRunsBatchesAndRows() throws SQLException {
        byte[] first = bytes(LONG);
        byte[] second = bytes(LONG);
        PreparedStatement insert = db.prepareStatement("INSERT INTO t VALUES (?)");
        insert.setBlob(1, new ByteArrayInputStream(first));
        insert.execute();
        insert.addBatch();
        insert.setBlob(1, new ByteArrayInputStream(second));
        insert.addBatch();
        insert.executeBatch();
        insert.execute();

        PreparedStatement find = db.prepareStatement("SELECT v = ?1, ?1 FROM t");
        find.setBinaryStream(1, new ByteArrayInputStream(second));
        ResultSet rows = find.executeQuery();
        find.clearParameters();
        Blob echoed = rows.getBlob(2);
        for (boolean expected : List.of(false, false, true, true)) {
            assertTrue(rows.next());
            assertEquals(expected, rows.getBoolean(1));
        }
        Blob last = rows.getBlob(2);
        find.close();
        assertArrayEquals(second, echoed.getBytes(1, LONG));
        assertArrayEquals(second, last.getBytes(1, LONG));
    }

    @Test
    void aStreamOutlastsItsBlobAndCanBeReset() throws SQLException, IOException {
        byte[] bytes = bytes(LONG);
        Blob blob = db.createBlob();
        blob.setBytes(1, bytes);
        InputStream stream = blob.getBinaryStream();
        blob.free();
        assertThrows(SQLException.class, blob::length);
        stream.skipNBytes(10);
        stream.mark(Integer.MAX_VALUE);
        assertEquals(LONG - 10, stream.readAllBytes().length);
        stream.reset();
        assertArrayEquals(Arrays.copyOfRange(bytes, 10, LONG), stream.readAllBytes());
    }

    @Test
    void nullIsNoStream() throws SQLException {
        ResultSet row = Sql.firstRow(db, "SELECT NULL, x'01'");
        assertNull(row.getBinaryStream(1));
        assertTrue(row.wasNull());
        assertArrayEquals(new byte[] {1}, (byte[]) row.getObject(2));
        assertFalse(row.wasNull());
        assertNull(row.getObject(1, Clob.class));
        assertTrue(row.wasNull());
    }

    @Test
    void aStatedLengthIsChecked() throws SQLException {
        PreparedStatement echo = db.prepareStatement("SELECT length(?)");
        InputStream unread = new ByteArrayInputStream(bytes(LONG));
        assertThrows(SQLDataException.class, () -> echo.setBinaryStream(1, unread, 1_000_000_001));
        assertThrows(SQLDataException.class, () -> echo.setClob(1, new StringReader(text(LONG)), 1_000_000_001));
        assertThrows(SQLException.class, () -> echo.setBinaryStream(1, unread, LONG + 1));
        echo.setCharacterStream(1, new StringReader("x".repeat(LONG)), Integer.MAX_VALUE);
        assertEquals(String.valueOf(LONG), Sql.show(echo.executeQuery()));
    }

    @Test
    void aClobChangesAsAStringBuilderDoes() throws SQLException, IOException {
        StringBuilder model = new StringBuilder(text(LONG));
        PreparedStatement echo = db.prepareStatement("SELECT ?");
        echo.setString(1, model.toString());
        Clob clob = echo.executeQuery().getClob(1);
        for (int step = 0; step < 300; step++) {
            int offset = random.nextInt(4) == 0 ? model.length() : random.nextInt(model.length() + 1);
            int length = random.nextInt(1 << random.nextInt(19));
            String found = model.substring(offset, Math.min(model.length(), offset + length));
            switch (random.nextInt(8)) {
                case 0 -> {
                    clob.truncate(offset);
                    model.setLength(offset);
                }
                case 1 -> assertEquals(model.indexOf(found) + 1, clob.position(found, 1));
                case 2, 3 -> assertEquals(found, clob.getSubString(offset + 1, length));
                default -> {
                    String source = text(length);
                    clob.setCharacterStream(offset + 1).write(source);
                    model.replace(offset, offset + source.length(), source);
                }
            }
        }
        assertEquals(model.toString(), readAll(clob.getCharacterStream()));
        echo.setClob(1, clob);
        assertArrayEquals(
                Value.of(model.toString()).asBytes(), echo.executeQuery().getBytes(1));
    }

    @Test
    void aBlobShowsEachWriteAtOnce() throws SQLException, IOException {
        byte[] bytes = bytes(LONG);
        Blob blob = db.createBlob();
        OutputStream out = blob.setBinaryStream(1);
        for (int done = 0; done < LONG; ) {
            int count = Math.min(LONG - done, random.nextInt(1 << random.nextInt(18)));
            out.write(bytes, done, count);
            done += count;
            if (random.nextInt(8) == 0) {
                assertEquals(done, blob.length());
            }
        }
        assertArrayEquals(bytes, blob.getBinaryStream().readAllBytes());
        assertEquals(65_531, blob.position(Arrays.copyOfRange(bytes, 65_530, 65_550), 1));
        blob.truncate(5);
        assertThrows(IOException.class, () -> out.write(1));
        assertEquals(5, blob.length());
    }

    private byte[] bytes(int length) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return bytes;
    }

    /** So many chars, or one more to complete a pair. */
    private String text(int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(CHARACTERS.get(random.nextInt(CHARACTERS.size())));
        }
        return text.toString();
    }

    private static String readAll(Reader reader) throws IOException {
        StringWriter text = new StringWriter();
        reader.transferTo(text);
        return text.toString();
    }
}
