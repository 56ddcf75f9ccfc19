package io.tartandb.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.durability.Sql;
import io.tartandb.extension.Tokenizer;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UserTokenizerTest {
    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();
    private final Set<String> calls = new LinkedHashSet<>();

    @AfterEach
    void close() {
        database.close();
    }

    /** Splits at its first argument, and indexes "1" as "one" too. */
    private Tokenizer splitter(List<String> arguments) {
        return (text, purpose, sink) -> {
            calls.add(purpose + " " + arguments);
            for (Matcher part = Pattern.compile("[^" + arguments.get(0) + "]+").matcher(text); part.find(); ) {
                sink.token(part.group(), part.start(), part.end());
                if (part.group().equals("1") && purpose == Tokenizer.Purpose.DOCUMENT) {
                    sink.synonym("one");
                }
            }
        };
    }

    @Test
    void charOffsetsBecomeByteOffsets() {
        connection.createTokenizer("Split", this::splitter);
        connection.executeScript("""
                CREATE VIRTUAL TABLE five USING fts5(a, tokenize = 'split x more');
                CREATE VIRTUAL TABLE four USING fts4(a, tokenize=SPLIT x);
                INSERT INTO five VALUES ('é😀x中 文x1xend'), (CAST(x'ff7861' AS TEXT)); INSERT INTO four SELECT a FROM five""");
        String highlight = "SELECT highlight(five, 0, '[', ']') FROM five(?)";
        assertEquals("é😀x[中 文]x1xend", Sql.text(connection, highlight, "\"中 \"*"));
        assertEquals("é😀x中 文x[1xend]", Sql.text(connection, highlight, "onexend"));
        assertEquals("0 0 15 1", Sql.text(connection, "SELECT offsets(four) FROM four WHERE four MATCH '1'"));
        assertEquals("0 0 2 1", Sql.text(connection, "SELECT offsets(four) FROM four WHERE four MATCH 'a'"));
        assertTrue(
                calls.containsAll(List.of("DOCUMENT [x, more]", "PREFIX_QUERY [x, more]", "QUERY [x]")),
                calls::toString);
        connection.executeScript("DELETE FROM five WHERE rowid = 1; INSERT INTO five(five) VALUES ('integrity-check')");
        assertEquals("", Sql.text(connection, highlight, "one"));
        Sql.assertIntact(connection);
    }

    @Test
    void aConnectionThatLacksItCanOnlyReadTheRows() {
        connection.createTokenizer("split", this::splitter);
        connection.executeScript(
                "CREATE VIRTUAL TABLE t USING fts5(a, tokenize = 'split x'); INSERT INTO t VALUES ('axb')");
        Connection other = database.connect();
        assertEquals("axb", Sql.text(other, "SELECT a FROM t"));
        Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> other.execute("SELECT a FROM t('b')"));
        Sql.assertFails(ErrorCode.INVALID_STATEMENT, () -> other.execute("INSERT INTO t VALUES ('c')"));
        other.execute("VACUUM");
        other.createTokenizer("split", this::splitter);
        assertEquals("axb", Sql.text(other, "SELECT a FROM t('b')"));
    }

    @Test
    void aFaultyOneFailsOnlyItsStatement() {
        List<Consumer<Tokenizer.Sink>> faults = List.of(
                sink -> sink.token("a", 0, 4),
                sink -> sink.token("a", -1, 1),
                sink -> sink.token("a", 2, 1),
                sink -> sink.token("", 0, 1),
                sink -> sink.token(null, 0, 1),
                sink -> sink.synonym("a"),
                sink -> List.of(1, 0).forEach(start -> sink.token("a", start, 2)),
                sink -> connection.execute("COMMIT"));
        connection.executeScript(
                "CREATE VIRTUAL TABLE t USING fts5(a, tokenize = ascii); BEGIN; INSERT INTO t VALUES ('kept')");
        for (Consumer<Tokenizer.Sink> fault : faults) {
            connection.createTokenizer("ascii", arguments -> (text, purpose, sink) -> {
                if (text.equals("bad")) {
                    fault.accept(sink);
                } else {
                    sink.token(text, 0, text.length());
                }
            });
            TartanException e = assertThrows(
                    TartanException.class, () -> connection.execute("INSERT INTO t VALUES ('lost'), ('bad')"));
            assertNotEquals(ErrorCode.INTERNAL, e.code());
        }
        connection.executeScript("COMMIT; INSERT INTO t(t) VALUES ('integrity-check')");
        assertEquals("kept", Sql.text(connection, "SELECT a FROM t('kept OR lost')"));
        connection.createTokenizer("none", arguments -> null);
        Sql.assertFails(
                ErrorCode.INVALID_ARGUMENT,
                () -> connection.execute("CREATE VIRTUAL TABLE u USING fts5(a, tokenize = none)"));
    }
}
