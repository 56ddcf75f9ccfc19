package io.tartandb.api;

import static io.tartandb.durability.Sql.assertFails;
import static io.tartandb.durability.Sql.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Statement;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class UserCodeTest extends OpenDatabase {
    private static final String ENDLESS = "WITH RECURSIVE n(i) AS (SELECT 100 UNION ALL SELECT i + 1 FROM n) ";

    @Test
    void aFunctionBelongsToItsConnectionAndMayBeReplaced() {
        first.createFunction(
                "scaled", 1, true, arguments -> Value.of(arguments.get(0).asLong() * 2));
        Statement statement = first.prepare("SELECT SCALED(v) FROM t");
        assertEquals("20 40 60", rest(statement.query()));
        first.createFunction(
                "scaled", 1, true, arguments -> Value.of(arguments.get(0).asLong() * 3));
        assertEquals("30 60 90", rest(statement.query()));
        assertFails(ErrorCode.INVALID_STATEMENT, () -> second.query("SELECT scaled(1)"));
        assertFails(ErrorCode.INVALID_STATEMENT, () -> first.query("SELECT scaled(1, 2)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "always"})
    void aFunctionThatIsNotDeterministicIsCalledForEachRow(String columnar) {
        AtomicLong calls = new AtomicLong();
        first.execute("PRAGMA columnar = " + columnar);
        first.createFunction("ticket", 0, false, arguments -> Value.of(calls.incrementAndGet()));
        assertEquals("6", text(first, "SELECT sum(ticket()) FROM t"));
    }

    @Test
    void aFunctionThatThrowsUndoesItsStatementAlone() {
        first.createFunction(
                "picky",
                1,
                true,
                arguments -> Value.of(100 / (30 - arguments.get(0).asLong())));
        first.executeScript("BEGIN; INSERT INTO t VALUES (4, 40)");
        TartanException error = assertThrows(TartanException.class, () -> first.execute("UPDATE t SET v = picky(v)"));
        assertTrue(error.getCause() instanceof ArithmeticException, error.toString());
        first.execute("COMMIT");
        assertEquals("10 20 30 40", values(first));
    }

    @Test
    void aFunctionMayNotUseTheConnectionThatCallsIt() {
        first.createFunction(
                "lookup",
                1,
                false,
                arguments -> Value.of(text(first, "SELECT v FROM t WHERE id = ?", arguments.get(0))));
        assertFails(ErrorCode.MISUSE, () -> first.execute("SELECT lookup(id) FROM t"));
        assertEquals("10 20 30", values(first));
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "always"})
    void anAggregateWorksOnGroupsAndWindows(String columnar) {
        first.execute("PRAGMA columnar = " + columnar);
        first.createAggregate(
                "chain",
                1,
                Collectors.collectingAndThen(
                        Collectors.mapping((List<Value> row) -> row.get(0).asText(), Collectors.joining("-")),
                        Value::of));
        assertEquals("20 10-30", rest(first.query("SELECT chain(v) FROM t GROUP BY id % 2")));
        assertEquals("10 10-20 20-30", rest(first.query("SELECT chain(v) OVER (ORDER BY id ROWS 1 PRECEDING) FROM t")));
        assertEquals("10 10-20 10-20-30", rest(first.query("SELECT chain(v) OVER (ORDER BY id) FROM t")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"off", "always"})
    void aCollationDecidesOrderEqualityAndGroups(String columnar) {
        first.createCollation("length", Comparator.comparingInt(String::length));
        first.executeScript("PRAGMA columnar = " + columnar
                + "; CREATE TABLE words(w COLLATE length); INSERT INTO words VALUES ('ccc'), ('z'), ('aa'), ('bb')");
        assertEquals("z aa bb ccc", rest(first.query("SELECT w FROM words ORDER BY w, rowid")));
        assertEquals("1 2 1", rest(first.query("SELECT count(*) FROM words GROUP BY w")));
        assertEquals("3", text(first, "SELECT count(DISTINCT w) FROM words"));
        assertEquals("6", text(first, "SELECT count(*) FROM words a JOIN words b USING (w)"));
        assertEquals("aa bb", rest(first.query("SELECT w FROM words WHERE w IN ('xx', 'yyyy')")));
    }

    @Test
    void aCancelStopsOneStatementAndNotTheNext() {
        first.createFunction("stop", 1, false, arguments -> {
            first.cancel();
            return arguments.get(0);
        });
        assertFails(ErrorCode.INTERRUPTED, () -> first.execute(ENDLESS + "INSERT INTO t SELECT i, stop(i) FROM n"));
        first.cancel();
        assertEquals("10 20 30", values(first));
    }

    @Test
    void aTimeoutStopsAnEndlessQueryAndAWaitForTheWriter() {
        Duration limit = Duration.ofMillis(20);
        assertFails(
                ErrorCode.INTERRUPTED,
                first.prepare(ENDLESS + "SELECT count(*) FROM n").timeout(limit)::execute);
        second.execute("BEGIN IMMEDIATE");
        first.execute("PRAGMA busy_timeout = 600000");
        assertFails(ErrorCode.INTERRUPTED, first.prepare("DELETE FROM t").timeout(limit)::execute);
    }
}
