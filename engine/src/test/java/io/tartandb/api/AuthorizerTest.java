package io.tartandb.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Authorizer.Decision;
import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Statement;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.SqlAction;
import io.tartandb.value.TartanException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorizerTest {
    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();

    @BeforeEach
    void createTables() {
        connection.executeScript("""
                CREATE TABLE secret(id INTEGER PRIMARY KEY, word); INSERT INTO secret VALUES (1, 'hush');
                CREATE VIEW shown AS SELECT word AS other FROM secret;
                CREATE TABLE open(a); CREATE TABLE trap(a);
                CREATE TRIGGER spring AFTER INSERT ON trap BEGIN DELETE FROM secret; END
                """);
    }

    @AfterEach
    void close() {
        database.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT * FROM secret",
                "SELECT s.rowid FROM secret AS s",
                "SELECT count(*) FROM secret",
                "SELECT other FROM shown",
                "SELECT 1 WHERE EXISTS (SELECT 1 FROM secret)",
                "INSERT INTO open SELECT word FROM secret",
                "INSERT INTO secret VALUES (2, 2)",
                "INSERT INTO trap VALUES (1)",
                "UPDATE secret SET word = 1",
                "CREATE TABLE copy AS SELECT * FROM secret",
                "DROP TABLE secret"
            })
    void aDeniedTableIsOutOfReach(String sql) {
        connection.setAuthorizer(
                (action, object, detail, schema, view) -> "secret".equals(object) ? Decision.DENY : Decision.ALLOW);
        TartanException error = assertThrows(TartanException.class, () -> connection.execute(sql));
        assertEquals(ErrorCode.NOT_AUTHORIZED, error.code());
        connection.setAuthorizer(null);
        connection.execute(sql);
    }

    @Test
    void anIgnoredColumnIsNullEvenInAStatementThatWasCompiledBefore() {
        try (Statement select = connection.prepare("SELECT other FROM shown")) {
            connection.setAuthorizer((action, object, detail, schema, view) ->
                    action == SqlAction.READ && "word".equals(detail) ? Decision.IGNORE : Decision.ALLOW);
            Rows rows = select.query();
            assertTrue(rows.next() && rows.get(0).isNull());
        }
    }
}
