package io.tartandb.jdbc;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A stream over a long value behaves as one over an array or a string. {@code -Dtartan.seed=N} replays a run. */
class LongStreamTest {
    private static final int LONG = 200_000;
    private static final int STEPS = 1500;

    private final Connection db = DriverManager.getConnection("jdbc:tartan::memory:");
    private final byte[] bytes = new byte[LONG];
    private final String text;
    private final Random random;
    private final ResultSet row;

    LongStreamTest() throws SQLException {
        long seed = Long.getLong("tartan.seed", 1);
        System.out.println("seed " + seed);
        random = new Random(seed);
        random.nextBytes(bytes);
        StringBuilder characters = new StringBuilder();
        while (characters.length() < LONG) {
            characters.append(List.of("a", "b", "é", "😀").get(random.nextInt(4)));
        }
        text = characters.toString();
        Sql.run(db, "CREATE TABLE t(b, s)");
        PreparedStatement insert = db.prepareStatement("INSERT INTO t VALUES (?1, ?2), (?1, ?2)");
        insert.setBytes(1, bytes);
        insert.setString(2, text);
        insert.execute();
        row = Sql.firstRow(db, "SELECT b, s FROM t");
    }

    @AfterEach
    void close() throws SQLException {
        db.close();
    }

    @Test
    void bytesComeAsFromAnArray() throws SQLException, IOException {
        assertAlike(new ByteArrayInputStream(bytes), row.getBinaryStream(1));
        assertAlike(new ByteArrayInputStream(bytes, 9, 100_000), row.getBlob(1).getBinaryStream(10, 100_000));
        assertAlike(new ByteArrayInputStream(text.getBytes(US_ASCII)), row.getAsciiStream(2));
    }

    private void assertAlike(InputStream expected, InputStream actual) throws IOException {
        for (int step = 0; step < STEPS; step++) {
            int count = random.nextInt(1 << random.nextInt(19));
            switch (random.nextInt(8)) {
                case 0 -> assertEquals(expected.skip(count - 2), actual.skip(count - 2));
                case 1 -> {
                    if (expected.available() > LONG / 3 && step > STEPS / 3) {
                        expected.mark(0);
                        actual.mark(0);
                    }
                }
                case 2 -> {
                    expected.reset();
                    actual.reset();
                }
                case 3 -> actual.close();
                case 4 -> assertEquals(expected.available(), actual.available());
                case 5 -> assertEquals(expected.read(), actual.read());
                default -> {
                    byte[] wanted = new byte[count];
                    byte[] found = new byte[count];
                    assertEquals(expected.read(wanted), actual.read(found));
                    assertArrayEquals(wanted, found);
                }
            }
        }
    }

    @Test
    void charsComeAsFromAString() throws SQLException, IOException {
        assertAlike(new StringReader(text), row.getCharacterStream(2));
        assertAlike(new StringReader(text.substring(9, 100_009)), row.getClob(2).getCharacterStream(10, 100_000));
    }

    private void assertAlike(Reader expected, Reader actual) throws IOException {
        for (int step = 0; step < STEPS; step++) {
            int count = random.nextInt(1 << random.nextInt(19));
            switch (random.nextInt(8)) {
                case 0 -> assertEquals(expected.skip(count), actual.skip(count));
                case 1 -> assertEquals(expected.skip(-count), actual.skip(-count));
                case 2 -> {
                    if (step % 50 == 49) {
                        expected.mark(0);
                        actual.mark(0);
                    }
                }
                case 3 -> {
                    expected.reset();
                    actual.reset();
                }
                case 4, 5 -> assertEquals(expected.read(), actual.read());
                default -> {
                    char[] wanted = new char[count];
                    char[] found = new char[count];
                    assertEquals(expected.read(wanted), actual.read(found));
                    assertArrayEquals(wanted, found);
                }
            }
        }
        actual.close();
        assertThrows(IOException.class, actual::read);
    }

    @Test
    void aStreamThatHasEndedCanBeResetWhileTheResultIsOnItsRow() throws SQLException, IOException {
        InputStream ended = row.getBinaryStream(1);
        InputStream rewound = row.getBinaryStream(1);
        Reader reader = row.getCharacterStream(2);
        ended.readAllBytes();
        rewound.readAllBytes();
        readAll(reader);
        Sql.run(db, "UPDATE t SET b = 1, s = 2");
        rewound.reset();
        reader.reset();
        assertEquals(text, readAll(reader));
        assertTrue(row.next());

        assertEquals(-1, ended.read());
        assertEquals(-1, reader.read());
        assertThrows(IOException.class, ended::reset);
        assertThrows(IOException.class, reader::reset);
        assertArrayEquals(bytes, rewound.readAllBytes());
        rewound.reset();
        assertArrayEquals(bytes, rewound.readAllBytes());
    }

    @Test
    void aLobCanBeRewrittenFromItsOwnStream() throws SQLException, IOException {
        Blob blob = row.getBlob(1);
        Clob clob = row.getClob(2);
        for (int round = 0; round < 2; round++) {
            InputStream in = blob.getBinaryStream();
            blob.truncate(0);
            in.transferTo(blob.setBinaryStream(1));
            assertArrayEquals(bytes, blob.getBytes(1, LONG + 1));
            Reader reader = clob.getCharacterStream();
            clob.truncate(0);
            reader.transferTo(clob.setCharacterStream(1));
            assertEquals(text, clob.getSubString(1, 2 * LONG));
            db.close();
        }
    }

    @Test
    void aStreamSeesNoLaterChange() throws SQLException, IOException {
        Blob blob = row.getBlob(1);
        InputStream first = blob.getBinaryStream();
        blob.setBinaryStream(1).write(~bytes[0]);
        InputStream second = blob.getBinaryStream();
        InputStream closed = blob.getBinaryStream();
        closed.close();
        blob.truncate(70_000);
        byte[] changed = bytes.clone();
        changed[0] = (byte) ~bytes[0];
        assertArrayEquals(bytes, first.readAllBytes());
        assertArrayEquals(changed, second.readAllBytes());
        assertArrayEquals(Arrays.copyOf(changed, 70_000), blob.getBytes(1, LONG));
        second.close();
        assertThrows(IOException.class, closed::read);

        Clob clob = row.getClob(2);
        Reader reader = clob.getCharacterStream();
        InputStream ascii = clob.getAsciiStream();
        clob.setString(1, "changed");
        assertEquals(text, readAll(reader));
        assertArrayEquals(text.getBytes(US_ASCII), ascii.readAllBytes());
        assertEquals("changed" + text.substring(7), clob.getSubString(1, 2 * LONG));
    }

    @Test
    void theRowsOfSeveralStatementsOutlastTheirParameter() throws SQLException {
        PreparedStatement several = db.prepareStatement("SELECT ? FROM t; SELECT 1");
        several.setBinaryStream(1, new ByteArrayInputStream(bytes));
        ResultSet rows = several.executeQuery();
        several.clearParameters();
        for (int i = 0; i < 2; i++) {
            assertTrue(rows.next());
            assertArrayEquals(bytes, rows.getBytes(1));
        }
    }

    private static String readAll(Reader reader) throws IOException {
        StringWriter all = new StringWriter();
        reader.transferTo(all);
        return all.toString();
    }
}
