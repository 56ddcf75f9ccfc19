package io.tartandb.api;

import static io.tartandb.durability.Sql.assertFails;
import static io.tartandb.durability.Sql.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends OpenDatabase {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SELECT * FROM missing                  | NO_SUCH_TABLE          | missing
            SELECT missing FROM t                  | NO_SUCH_COLUMN         | missing
            CREATE VIRTUAL TABLE f USING nope(x)   | UNSUPPORTED            | no such module
            INSERT INTO t VALUES (1, 0)            | CONSTRAINT_PRIMARY_KEY | t.id
            INSERT INTO t VALUES (9, 10)           | CONSTRAINT_UNIQUE      | t.v
            INSERT INTO c VALUES (NULL, 1)         | CONSTRAINT_NOT_NULL    | c.n
            INSERT INTO c VALUES (0, 1)            | CONSTRAINT_CHECK       | n > 0
            INSERT INTO c VALUES (1, 9)            | CONSTRAINT_FOREIGN_KEY | FOREIGN KEY
            INSERT INTO c VALUES ('many', 1)       | TYPE_MISMATCH          | strict_types
            COMMIT                                 | TRANSACTION_STATE      | no transaction
            """)
    void anErrorIsTypedAndNamesItsCause(String sql, ErrorCode code, String cause) {
        first.executeScript("PRAGMA foreign_keys = on; CREATE TABLE c(n INT NOT NULL CHECK (n > 0), t REFERENCES t)");
        String message = assertFails(code, () -> first.execute(sql));
        assertTrue(message.contains(cause), message);
        assertEquals("3|0", text(first, "SELECT count(*), (SELECT count(*) FROM c) FROM t"));
    }

    @Test
    void aSyntaxErrorHasAPlace() {
        TartanException error = assertThrows(TartanException.class, () -> first.prepare("SELECT 1,\n  FROM t"));
        assertEquals(List.of(ErrorCode.SYNTAX, 2, 3), List.of(error.code(), error.line(), error.column()));
    }

    @Test
    void aFileThatIsNotADatabaseIsLeftAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "a shopping list");
        assertFails(ErrorCode.NOT_A_DATABASE, () -> Database.open(file, Config.defaults()));
        assertEquals("a shopping list", Files.readString(file));
        assertFalse(Files.exists(folder.resolve("notes.txt-redo")));
    }

    @Test
    void aReadOnlyOpenCreatesAndChangesNothing() throws IOException {
        Path file = folder.resolve("copy.tartan");
        Config readOnly = Config.defaults().readOnly(true);
        assertFails(ErrorCode.CANNOT_OPEN, () -> Database.open(file, readOnly));
        database.backup(file);
        byte[] before = Files.readAllBytes(file);
        try (Database copy = Database.open(file, readOnly)) {
            Connection connection = copy.connect();
            for (String write : List.of("DELETE FROM t", "DROP TABLE t", "PRAGMA user_version = 1", "VACUUM")) {
                assertFails(ErrorCode.READ_ONLY, () -> connection.execute(write));
            }
            connection.execute("CREATE TEMP TABLE scratch AS SELECT * FROM t");
            assertEquals("10 20 30", values(connection));
        }
        assertArrayEquals(before, Files.readAllBytes(file));
    }
}
