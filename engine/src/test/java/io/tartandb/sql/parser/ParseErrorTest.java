package io.tartandb.sql.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ParseErrorTest {
    static Stream<Arguments> syntax() {
        return Shapes.table("""
                SELECT FROM t            => near "FROM": syntax error at line 1, column 8
                SELECT 1 + -- more       => incomplete input at line 1, column 11
                SELECT 1 left            => near "left": syntax error at line 1, column 10
                SELECT #1                => near "#1": syntax error at line 1, column 8
                VALUES (1) LIMIT 1       => near "LIMIT": syntax error at line 1, column 12
                PRAGMA x = 1_0           => near "1_0": syntax error at line 1, column 12
                CREATE TABLE t (a,)      => near ")": syntax error at line 1, column 19
                SELECT 'a                => unrecognized token: "'a" at line 1, column 8
                SELECT 12ab              => unrecognized token: "12ab" at line 1, column 8
                SELECT 1__0              => unrecognized token: "1__0" at line 1, column 8
                SELECT 1e+               => unrecognized token: "1e" at line 1, column 8
                SELECT x'1'              => unrecognized token: "x'1'" at line 1, column 8
                SELECT $a(b c)           => unrecognized token: "$a(b" at line 1, column 8
                SELECT !a                => unrecognized token: "!" at line 1, column 8
                """);
    }

    @ParameterizedTest
    @MethodSource
    void syntax(String sql, String message) {
        assertEquals(message, failure(ErrorCode.SYNTAX, sql).getMessage());
    }

    static Stream<Arguments> brokenRules() {
        return Shapes.table("""
                SELECT 0x10000000000000000            => hex literal too big: 0x10000000000000000
                SELECT -0x8000000000000000            => hex literal too big: -0x8000000000000000
                SELECT (1, 2) IN (3)                  => IN(...) element has 1 term - expected 2
                SELECT 1 FROM a LEFT INNER JOIN b     => unknown join type: LEFT INNER
                SELECT 1 FROM a outer JOIN b          => unknown join type: outer
                SELECT 1 FROM a USING (b)             => a JOIN clause is required before USING
                SELECT 1 FROM a NATURAL JOIN b ON 1   => a NATURAL join may not have an ON or USING clause
                SELECT 1 ORDER BY 1 UNION SELECT 2    => ORDER BY clause should come after UNION not before
                SELECT 1 LIMIT 1 UNION ALL SELECT 2   => LIMIT clause should come after UNION ALL not before
                SELECT f() OVER (ROWS 1 FOLLOWING)    => unsupported frame specification
                SELECT f(DISTINCT a) OVER ()          => DISTINCT is not supported for window functions
                VALUES (1), (2, 3)                    => all VALUES must have the same number of terms
                WITH a AS (SELECT 1), A AS (SELECT 2) SELECT 3 => duplicate WITH table name: A
                UPDATE t SET (a, b) = (1, 2, 3)       => 2 columns assigned 3 values
                DELETE FROM t ORDER BY a              => ORDER BY without LIMIT on DELETE
                CREATE TABLE t (a) WITHOUT oid        => unknown table option: oid
                CREATE TABLE t (a AS (1) kept)        => error in generated column "a"
                CREATE TABLE t (a CHECK (?))          => parameters prohibited in CHECK constraints
                CREATE TABLE t (a DEFAULT (?))        => default value of column [a] is not constant
                CREATE TABLE t (a REFERENCES p (b, c)) => foreign key on a should reference only one column of table p
                CREATE TEMP TABLE main.t (a)          => temporary table name must be unqualified
                CREATE INDEX i ON t (a NULLS LAST)    => unsupported use of NULLS LAST
                CREATE VIEW v AS SELECT :a            => parameters are not allowed in views
                CREATE TRIGGER g INSERT ON t BEGIN SELECT ?; END => trigger cannot use variables
                CREATE TRIGGER g INSERT ON t BEGIN INSERT INTO u VALUES (1) RETURNING a; END
                    => cannot use RETURNING in a trigger
                CREATE TRIGGER g INSERT ON t BEGIN DELETE FROM u INDEXED BY i; END
                    => the INDEXED BY clause is not allowed on UPDATE or DELETE statements within triggers
                """);
    }

    @ParameterizedTest
    @MethodSource
    void brokenRules(String sql, String message) {
        assertEquals(message, failure(ErrorCode.INVALID_STATEMENT, sql).getMessage());
    }

    @Test
    void positionsCountLinesAndCharacters() {
        TartanException error = failure(ErrorCode.SYNTAX, "SELECT 1,\r\n\n'\uD83D\uDE00' )");
        assertEquals(3, error.line());
        assertEquals(5, error.column());
    }

    @Test
    void aSecondStatementIsMisuse() {
        failure(ErrorCode.MISUSE, "SELECT 1; SELECT 2");
    }

    static TartanException failure(ErrorCode code, String sql) {
        TartanException error = assertThrows(TartanException.class, () -> SqlParser.parse(sql));
        assertEquals(code, error.code(), error.getMessage());
        return error;
    }
}
