package io.tartandb.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Database;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Takes a blob and a text that are larger than the heap through their lives, in a JVM of their own. {@code
 * -Dtartan.gigabyte=true} runs a blob of 900 MB under a 64 MB heap; otherwise both are scaled down.
 */
class LargerThanHeapTest {
    @TempDir
    Path directory;

    @Test
    void valuesAreStreamedCopiedConvertedAndDeleted() throws IOException, InterruptedException {
        boolean full = Boolean.getBoolean("tartan.gigabyte");
        Path spills = Files.createDirectory(directory.resolve("spills"));
        Path log = directory.resolve("log");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        full ? "-Xmx64m" : "-Xmx24m",
                        "-Djava.io.tmpdir=" + spills,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Work.class.getName(),
                        directory.toString(),
                        full ? "900000000" : "60000000",
                        full ? "60000000" : "16000000")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(child.waitFor(20, TimeUnit.MINUTES));
        } finally {
            child.destroyForcibly();
        }
        System.out.print(Files.readString(log, UTF_8));
        assertEquals(0, child.exitValue(), Files.readString(log, UTF_8));
        try (Stream<Path> left = Files.list(spills)) {
            assertEquals(List.of(), left.toList());
        }
    }

    /** Prints the time of each step, and fails at the first wrong answer. The text is in a WITHOUT ROWID table. */
    record Work(Path directory, int blobBytes, int textChars) {
        private static final int PIECE = 50_000;

        private interface Step {
            void run() throws SQLException, IOException;
        }

        public static void main(String[] arguments) throws SQLException, IOException {
            new Work(Path.of(arguments[0]), Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2])).run();
        }

        private void run() throws SQLException, IOException {
            try (Connection db = connect("large.tartan")) {
                Sql.run(db, """
                        CREATE TABLE files(name TEXT UNIQUE, content BLOB, note TEXT);
                        CREATE TABLE texts(name TEXT PRIMARY KEY, content TEXT) WITHOUT ROWID""");
                step("blob in", () -> insertBlob(db));
                step("text in", () -> insertText(db));
                step("list", () -> list(db));
                step("blob out", () -> checkBlob(db));
                step("text out", () -> checkText(db));
                step("parts", () -> checkParts(db));
                step("clob", () -> replaceTextByClob(db));
                step("back up", () -> Sql.run(db, "VACUUM INTO '" + directory.resolve("backup.tartan") + "'"));
                step("check backup", () -> checkAndDelete("backup.tartan"));
                step("vacuum", () -> Sql.run(db, "VACUUM"));
                step("integrity", () -> assertEquals("ok", Sql.query(db, "PRAGMA integrity_check")));
                step("export", this::exportToSqlite);
                step("import", this::importFromSqlite);
                step("check import", () -> checkAndDelete("imported.tartan"));
                step("delete", () -> Sql.run(db, "DELETE FROM files WHERE name = 'large'; DELETE FROM texts"));
                assertEquals("ok", Sql.query(db, "PRAGMA integrity_check"));
                assertEquals("small", Sql.query(db, "SELECT name FROM files"));
            }
        }

        private static void step(String name, Step work) throws SQLException, IOException {
            long start = System.nanoTime();
            work.run();
            System.out.println(name + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
        }

        private Connection connect(String name) throws SQLException {
            return DriverManager.getConnection("jdbc:tartan:" + directory.resolve(name));
        }

        private void insertBlob(Connection db) throws SQLException {
            try (PreparedStatement insert =
                    db.prepareStatement("INSERT INTO files VALUES ('large', ?, 'after'), ('small', x'01', 'next')")) {
                insert.setBinaryStream(1, new Bytes(0), blobBytes);
                insert.execute();
            }
        }

        private void insertText(Connection db) throws SQLException {
            try (PreparedStatement insert = db.prepareStatement("INSERT INTO texts VALUES ('large', ?)")) {
                insert.setCharacterStream(1, new Chars(0), textChars);
                insert.execute();
            }
        }

        private void list(Connection db) throws SQLException {
            assertEquals(
                    "large|after small|next",
                    Sql.show(db.createStatement().executeQuery("SELECT * FROM files"), "name", "note"));
            assertEquals(blobBytes + " 1", Sql.query(db, "SELECT length(content) FROM files"));
            try (ResultSet row = Sql.firstRow(db, "SELECT content, coalesce(content, 0) FROM files")) {
                assertEquals("[B", row.getMetaData().getColumnClassName(1));
                assertEquals("BLOB", row.getMetaData().getColumnTypeName(2));
            }
        }

        private void checkBlob(Connection db) throws SQLException, IOException {
            try (ResultSet row = Sql.firstRow(db, "SELECT content FROM files WHERE name = 'large'")) {
                InputStream found = row.getBinaryStream(1);
                InputStream expected = new Bytes(0);
                for (int done = 0; done < blobBytes; done += PIECE) {
                    assertArrayEquals(expected.readNBytes(PIECE), found.readNBytes(PIECE));
                }
                assertEquals(-1, found.read());
                assertFalse(row.next());
            }
        }

        private void checkText(Connection db) throws SQLException, IOException {
            try (ResultSet row = Sql.firstRow(db, "SELECT content FROM texts")) {
                Reader found = row.getCharacterStream(1);
                Reader expected = new Chars(0);
                for (int done = 0; done < textChars; done += PIECE) {
                    assertEquals(nextPiece(expected), nextPiece(found));
                }
                assertEquals(-1, found.read());
            }
        }

        private void checkParts(Connection db) throws SQLException, IOException {
            int offset = blobBytes - 3 * PIECE;
            byte[] bytes = new Bytes(offset).readNBytes(PIECE);
            try (ResultSet row =
                    Sql.firstRow(db, "SELECT substr(content, " + (offset + 1) + ", " + PIECE + ") FROM files")) {
                assertArrayEquals(bytes, row.getBytes(1));
            }
            int skipped = textChars - PIECE;
            assertEquals(
                    nextPiece(new Chars(skipped)),
                    Sql.query(db, "SELECT substr(content, " + (Chars.codePointsIn(skipped) + 1) + ") FROM texts"));
        }

        /** Copies the text by way of a CLOB that has outlasted its rows, and one that is new. */
        private void replaceTextByClob(Connection db) throws SQLException, IOException {
            Clob stored;
            try (ResultSet row = Sql.firstRow(db, "SELECT content FROM texts")) {
                stored = row.getClob(1);
            }
            Sql.run(db, "DELETE FROM texts");
            assertEquals(textChars, stored.length());
            Clob created = db.createClob();
            try (Writer writer = created.setCharacterStream(1)) {
                stored.getCharacterStream().transferTo(writer);
            }
            stored.free();
            try (PreparedStatement insert = db.prepareStatement("INSERT INTO texts VALUES ('large', ?)")) {
                insert.setClob(1, created);
                created.free();
                insert.execute();
            }
        }

        private void exportToSqlite() {
            try (Database database = Database.open(directory.resolve("large.tartan"), Config.defaults())) {
                database.exportSqlite(directory.resolve("exported.db"), rows -> {});
            }
        }

        private void importFromSqlite() throws IOException {
            Database.importSqlite(directory.resolve("exported.db"), directory.resolve("imported.tartan"), rows -> {});
            Files.delete(directory.resolve("exported.db"));
        }

        private void checkAndDelete(String name) throws SQLException, IOException {
            try (Connection copy = connect(name)) {
                list(copy);
                checkBlob(copy);
                checkText(copy);
            }
            Files.delete(directory.resolve(name));
        }

        private static String nextPiece(Reader reader) throws IOException {
            char[] piece = new char[PIECE];
            int done = 0;
            for (int count = 0; count >= 0 && done < PIECE; done += Math.max(count, 0)) {
                count = reader.read(piece, done, PIECE - done);
            }
            return new String(piece, 0, done);
        }
    }

    private static int scramble(long position) {
        long mixed = position * 0x9E3779B97F4A7C15L;
        return (int) (((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 56);
    }

    /** Endless bytes that depend on their position. One megabyte in four compresses. */
    private static final class Bytes extends InputStream {
        private long position;

        Bytes(long position) {
            this.position = position;
        }

        @Override
        public int read() {
            long at = position++;
            return scramble((at >> 20) % 4 == 0 ? at >> 6 : at);
        }

        @Override
        public int read(byte[] target, int offset, int count) {
            for (int i = 0; i < count; i++) {
                target[offset + i] = (byte) read();
            }
            return count;
        }
    }

    /** Endless text, in groups of five chars that hold a character of each length in UTF-8. */
    private static final class Chars extends Reader {
        private static final String FIRST_OF_EACH = "@Ѐ一😀";

        private long position;

        Chars(long position) {
            this.position = position;
        }

        static int codePointsIn(int chars) {
            return chars / 5 * 4;
        }

        @Override
        public int read(char[] target, int offset, int count) {
            for (int i = 0; i < count; i++, position++) {
                char first = FIRST_OF_EACH.charAt((int) (position % 5));
                target[offset + i] =
                        Character.isHighSurrogate(first) ? first : (char) (first + scramble(position) % 32);
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
