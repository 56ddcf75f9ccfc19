package io.tartandb.cli.importing;

import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a user has to be told of a SQLite file, which the engine opens as a read-only copy. */
public final class SqliteFiles {
    private static final byte[] MAGIC = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);

    private SqliteFiles() {}

    /** Only a regular file is looked into, since reading a pipe would use up its start. One that is in use is Tartan's. */
    public static boolean isSqlite(Path file) {
        if (!Files.isRegularFile(file) || Database.isInUse(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        } catch (IOException e) {
            return false;
        }
    }

    /** What an open SQLite file has that cannot be queried. */
    public static List<String> leftOut(Connection connection) {
        List<String> items = new ArrayList<>();
        try (Rows rows = connection.query("PRAGMA left_out")) {
            while (rows.next()) {
                items.add(rows.get(0).asText());
            }
        }
        return items;
    }
}
