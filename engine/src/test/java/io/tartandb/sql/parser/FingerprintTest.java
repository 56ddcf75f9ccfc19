package io.tartandb.sql.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FingerprintTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
        SELECT  t.a,count( * )FROM t /* Ann */ WHERE b='it''s' ; => SELECT t.a, count(*) FROM t WHERE b = ?
        SELECT -1, 2.5e3, 1_000, x'00', :name, ?7, a -1, NULL => SELECT ?, ?, ?, ?, ?, ?, a - ?, NULL
        SELECT "a b" FROM [t] WHERE a IN (1, -2, NULL, 'x') => SELECT "a b" FROM [t] WHERE a IN (...)
        SELECT 1 IN (a, 2), 1 IN (SELECT 2) => SELECT ? IN (a, ?), ? IN (SELECT ?)
        INSERT INTO t VALUES (1, abs(2)), (3, abs(4)), (5, 6) RETURNING (a), (a) => INSERT INTO t VALUES (?, abs(?)), (?, ?) RETURNING (a), (a)
        SELECT * FROM (VALUES (1), (2)), (VALUES (3)) => SELECT * FROM (VALUES (?)), (VALUES (?))
        PRAGMA main.key = secret => PRAGMA main.key = ?
        EXPLAIN QUERY PLAN PRAGMA "rekey"("secret") => EXPLAIN QUERY PLAN PRAGMA "rekey" = ?
        ATTACH "file:a?encryption_key=secret" AS a KEY secret => ATTACH ? AS a KEY ?
        BACKUP TO "file:a?encryption_key=secret" => BACKUP TO ?
        VACUUM INTO 'file:a?encryption_key=secret' => VACUUM INTO ?
        """)
    void valuesAreLeftOut(String sql, String expected) {
        assertEquals(expected, Fingerprint.of(sql, false));
    }

    @Test
    void longListsShrinkAndOtherLongTextIsCut() {
        assertEquals(
                "SELECT a IN (...) AND b", Fingerprint.of("SELECT a IN (" + "1,".repeat(9000) + "1) AND b", false));
        assertEquals("VALUES (?, ?)", Fingerprint.of("VALUES " + "(1, 2),".repeat(9000) + "(3, 4)", false));
        String cut = Fingerprint.of("SELECT " + "a + ".repeat(9000) + "a", false);
        assertTrue(cut.length() < 4100 && cut.endsWith(" ..."));
    }
}
