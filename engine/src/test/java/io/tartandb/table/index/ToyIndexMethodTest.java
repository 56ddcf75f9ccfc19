package io.tartandb.table.index;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.durability.Sql;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.index.tree.TreeMethod;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.ErrorCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index method that the engine has never heard of works through the seam alone. */
class ToyIndexMethodTest {
    private static final String LOOKUP = "SELECT id FROM t WHERE word = ? ORDER BY id";

    /** Keys each row by a one-byte checksum of its terms, so that many different values share a key. */
    private static final class ChecksumMethod extends TreeMethod {
        final List<String> calls = new ArrayList<>();
        int salt;

        @Override
        public String name() {
            return "checksum";
        }

        @Override
        public void validate(Table table, Index index) {
            super.validate(table, index);
            if (index.unique()) {
                throw Errors.invalid("a checksum index cannot be UNIQUE");
            }
        }

        @Override
        public boolean isOrdered() {
            return false;
        }

        @Override
        public void makeKey(KeyWriter terms) {
            int checksum = (Arrays.hashCode(terms.toArray()) + salt) & 0xFF;
            terms.clear();
            terms.addInteger(checksum);
        }

        @Override
        public void skipKey(Index index, KeyReader entry) {
            entry.readInteger();
        }

        @Override
        public int create(WriteTransaction pages) {
            calls.add("create");
            return super.create(pages);
        }

        @Override
        public long check(Pages pages, Index index, IntConsumer claim, Runnable checkCancelled) {
            calls.add("check");
            return super.check(pages, index, claim, checkCancelled);
        }

        @Override
        public void drop(WriteTransaction pages, int rootPage, int sidePage) {
            calls.add("drop");
            super.drop(pages, rootPage, sidePage);
        }
    }

    private final ChecksumMethod method = new ChecksumMethod();
    private final Runnable unregister = IndexMethods.register(method);
    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();

    @BeforeEach
    void fill() {
        connection.execute("CREATE TABLE t(id INTEGER PRIMARY KEY, word TEXT)");
        connection.execute(Sql.withNumbers(2000) + "INSERT INTO t SELECT i, 'w' || (i % 1000) FROM numbers");
    }

    @AfterEach
    void close() {
        connection.close();
        database.close();
        unregister.run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sync", "async"})
    void isPlannedMaintainedCheckedVacuumedAndDropped(String maintenance) {
        connection.execute("CREATE INDEX toy ON t USING CHECKSUM (word) WITH (maintenance = " + maintenance + ")");
        assertTrue(planOf("word = 'w7'").contains("USING CHECKSUM INDEX toy"));
        assertFalse(planOf("word > 'w7'").contains("toy"));
        assertEquals(List.of("7", "1007"), Sql.rows(connection, LOOKUP, "w7"));

        connection.executeScript("""
                INSERT INTO t VALUES (5000, 'w7');
                UPDATE t SET word = 'w7' WHERE id = 8;
                DELETE FROM t WHERE id = 1007;
                """);
        assertEquals(List.of("7", "8", "5000"), Sql.rows(connection, LOOKUP, "w7"));
        Sql.assertIntact(connection);

        connection.execute("VACUUM");
        assertEquals(List.of("7", "8", "5000"), Sql.rows(connection, LOOKUP, "w7"));
        Sql.assertIntact(connection);

        connection.execute("DROP INDEX toy");
        assertFalse(planOf("word = 'w7'").contains("toy"));
        Sql.assertIntact(connection);
        assertEquals(List.of("create", "check", "create", "check", "drop"), method.calls);
    }

    @Test
    void entriesThatDisagreeWithTheRowsAreFoundAndRebuilt() {
        connection.execute("CREATE INDEX toy ON t USING checksum (word)");
        method.salt = 1;
        assertEquals(List.of("row 1 missing from index toy"), Sql.rows(connection, "PRAGMA integrity_check(1)"));
        connection.execute("REINDEX toy");
        Sql.assertIntact(connection);
    }

    @Test
    void refusalsAreClear() {
        assertEquals(
                "a checksum index cannot be UNIQUE",
                Sql.assertFails(
                        ErrorCode.INVALID_STATEMENT,
                        () -> connection.execute("CREATE UNIQUE INDEX toy ON t USING checksum (id)")));
        Sql.assertFails(ErrorCode.SYNTAX, () -> connection.execute("CREATE INDEX toy ON t USING checksum"));
        unregister.run();
        assertEquals(
                "no such index method: checksum (there are BTREE, HASH, COLUMNAR and VECTOR)",
                Sql.assertFails(
                        ErrorCode.INVALID_STATEMENT,
                        () -> connection.execute("CREATE INDEX toy ON t USING checksum (word)")));
    }

    private String planOf(String condition) {
        return Sql.text(connection, "EXPLAIN QUERY PLAN SELECT id FROM t WHERE " + condition);
    }
}
