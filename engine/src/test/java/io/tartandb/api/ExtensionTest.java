package io.tartandb.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Statement;
import io.tartandb.durability.Sql;
import io.tartandb.extension.TableFunction;
import io.tartandb.extension.WindowAggregate;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionTest {
    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();
    private final List<String> requests = new ArrayList<>();
    private int openStreams;

    /** Numbers below a limit, or without end, and their remainders by 3 with NULL for 0. It heeds no constraint. */
    private final class Numbers implements TableFunction {
        @Override
        public boolean usesConstraintsOn(String column) {
            return column.equals("rest");
        }

        @Override
        public Stream<List<Value>> rows(Request request) {
            requests.add(request.constraints().stream()
                    .map(each -> each.column() + " " + each.operator() + " " + each.value())
                    .collect(Collectors.joining(", ")));
            openStreams++;
            Value limit = request.arguments().get(0);
            return LongStream.range(0, limit.isNull() ? Long.MAX_VALUE : limit.asLong())
                    .mapToObj(n -> Arrays.asList(Value.of(n), n % 3 == 0 ? null : Value.of(n % 3)))
                    .onClose(() -> openStreams--);
        }
    }

    @BeforeEach
    void createNumbers() {
        connection.createTableFunction("Numbers", List.of("n", "rest"), List.of("below"), new Numbers());
    }

    @AfterEach
    void close() {
        assertEquals(0, openStreams);
        database.close();
    }

    private String query(String sql) {
        return String.join(" ", Sql.rows(connection, sql));
    }

    @Test
    void argumentsComeFromTheCallFromWhereOrFromAJoin() {
        assertEquals("0| 1|1", query("SELECT * FROM numbers(2)"));
        assertEquals("0|2 1|2", query("SELECT n, below FROM numbers WHERE below = 2"));
        assertEquals("0 0 1", query("SELECT b.n FROM numbers(3) a, numbers(a.n) b"));
        assertEquals("0 1", query("SELECT n FROM numbers LIMIT 2"));
        connection.execute("CREATE TABLE numbers AS SELECT n + 7 FROM numbers(1)");
        assertEquals("7", query("SELECT * FROM numbers"));
    }

    @Test
    void constraintsAreHintsThatAreTestedAgain() {
        assertEquals("5", query("SELECT n FROM numbers(7) WHERE 1 < rest AND rest <= 2 AND n > 2"));
        assertEquals("0 3", query("SELECT n FROM numbers(5) WHERE rest IS NULL"));
        assertEquals("2|2", query("SELECT rowid, n FROM numbers(5) WHERE rest = 2"));
        assertEquals("", query("SELECT n FROM numbers(5) WHERE rest = '2'"));
        assertEquals(List.of("rest GREATER 1, rest LESS_OR_EQUAL 2", "", "", "rest EQUAL '2'"), requests);
        requests.clear();
        connection.executeScript("CREATE TABLE t(a); INSERT INTO t VALUES (2), (1)");
        assertEquals("2 1", query("SELECT n FROM t JOIN numbers(3) ON rest = a"));
        assertEquals(List.of("rest EQUAL 2", "rest EQUAL 1"), requests);
    }

    @Test
    void anEndlessSearchCanBeStopped() {
        try (Statement statement = connection.prepare("SELECT n FROM numbers WHERE rest = 5")) {
            Sql.assertFails(ErrorCode.INTERRUPTED, statement.timeout(Duration.ofMillis(20))::execute);
        }
    }

    @Test
    void aFaultyTableFailsOnlyItsStatement() {
        connection.executeScript("CREATE TABLE t(a); BEGIN; INSERT INTO t VALUES (1)");
        List<TableFunction> faulty = List.of(
                request -> null,
                request -> Stream.of(List.of(Value.of(2)), List.of()),
                request -> Stream.of("2", "x").map(text -> List.of(Value.of(Long.parseLong(text)))));
        for (TableFunction function : faulty) {
            connection.createTableFunction("faulty", List.of("a"), List.of(), function);
            String message = Sql.assertFails(
                    ErrorCode.INVALID_ARGUMENT, () -> connection.execute("INSERT INTO t SELECT * FROM faulty"));
            assertTrue(message.startsWith("faulty "), message);
        }
        connection.createTableFunction(
                "faulty",
                List.of("a"),
                List.of(),
                request -> Stream.of(List.of(Value.of(connection.execute("COMMIT")))));
        Sql.assertFails(ErrorCode.MISUSE, () -> query("SELECT * FROM faulty"));
        connection.createTableFunction(
                "unclosable",
                List.of("a"),
                List.of(),
                request -> Stream.of(List.of(Value.of(3))).onClose(connection::close));
        connection.executeScript("INSERT INTO t SELECT * FROM unclosable; COMMIT");
        assertEquals("1 3", query("SELECT a FROM t"));
    }

    @Test
    void misuseIsRefused() {
        Sql.assertFails(
                ErrorCode.INVALID_ARGUMENT,
                () -> connection.createTableFunction("f", List.of(), List.of(), new Numbers()));
        Sql.assertFails(
                ErrorCode.INVALID_ARGUMENT,
                () -> connection.createTableFunction("f", List.of("a"), List.of("A"), new Numbers()));
        assertThrows(TartanException.class, () -> query("SELECT * FROM numbers(1, 2)"));
        assertThrows(TartanException.class, () -> connection.execute("DELETE FROM numbers"));
        connection.executeScript("CREATE VIEW v AS SELECT * FROM numbers(1); PRAGMA trusted_schema = off");
        Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> query("SELECT * FROM v"));
    }

    /** As group_concat, and checks that rows leave in the order in which they came. */
    private final class Listing implements WindowAggregate {
        private final Deque<String> held = new ArrayDeque<>();

        @Override
        public void add(List<Value> arguments) {
            requests.add("add");
            held.add(arguments.get(0).asText());
        }

        @Override
        public void remove(List<Value> arguments) {
            assertEquals(held.remove(), arguments.get(0).asText());
        }

        @Override
        public Value result() {
            return held.isEmpty() ? null : Value.of(String.join(",", held));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OVER (ORDER BY n ROWS 5 PRECEDING)",
                "OVER (PARTITION BY rest ORDER BY n RANGE BETWEEN 4 FOLLOWING AND 9 FOLLOWING)",
                "FILTER (WHERE rest) OVER (ORDER BY n / 4 GROUPS BETWEEN 2 PRECEDING AND 1 PRECEDING)",
                "OVER (ORDER BY n ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE CURRENT ROW)",
                "OVER ()",
                ""
            })
    void aWindowFunctionSlides(String window) {
        connection.createWindowFunction("listing", 1, Listing::new);
        assertEquals(
                query("SELECT group_concat(n) " + window + " FROM numbers(40)"),
                query("SELECT listing(n) " + window + " FROM numbers(40)"));
        assertTrue(requests.size() < 100);
    }
}
