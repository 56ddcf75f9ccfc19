package io.tartandb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoverCommandTest {
    @TempDir
    Path directory;

    private static String run(int status, String... arguments) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        assertEquals(status, Main.run(arguments, InputStream.nullInputStream(), printed, printed, Terminals.NONE));
        return printed.toString(UTF_8);
    }

    @Test
    void savesTheOpenDatabaseOrOneThatCannotBeOpened() throws IOException {
        Path file = directory.resolve("damaged");
        Path first = directory.resolve("first");
        Path second = directory.resolve("second");
        assertEquals(
                "Saved 1 row in " + first + "\n",
                run(0, file.toString(), "CREATE TABLE t AS SELECT 7", ".recover '" + first + "'"));
        byte[] bytes = Files.readAllBytes(file);
        bytes[40] ^= 1;
        Files.write(file, bytes);
        String recover = ".recover '" + file + "' '" + second + "'";
        assertTrue(run(0, ":memory:", recover).contains("page 0 fails its checksum"));
        assertEquals("7\n", run(0, second.toString(), "SELECT * FROM t"));
        assertTrue(run(1, ":memory:", recover).contains("already exists"));
        assertTrue(run(1, ":memory:", ".recover").contains("usage"));
    }
}
