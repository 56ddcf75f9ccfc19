package io.tartandb.sql.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementShapeTest {
    @ParameterizedTest
    @ValueSource(strings = {"a = ? AND b = 1", "a = ? AND b = 'x'", "a = 'x' AND b = ?", "a IN ('x', ?, 'y')"})
    void aStatementWithParametersHasNone(String condition) {
        assertNull(StatementShape.of("SELECT * FROM t WHERE " + condition));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'?'", "'why?'", "'?''?'"})
    void aQuestionMarkInAStringIsNoParameter(String literal) {
        assertEquals(
                "SELECT * FROM t WHERE a = ? ",
                StatementShape.of("SELECT * FROM t WHERE a = " + literal).sql());
    }
}
