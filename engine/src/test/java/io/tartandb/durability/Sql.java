package io.tartandb.durability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.Connection;
import io.tartandb.Rows;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** Short forms for reading results and expecting errors. */
public final class Sql {
    private Sql() {}

    /** Each row as its values' text, joined by bars. */
    public static List<String> rows(Connection connection, String sql, @Nullable Object... parameters) {
        List<String> lines = new ArrayList<>();
        try (Rows rows = connection.query(sql, parameters)) {
            while (rows.next()) {
                lines.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(column -> rows.get(column).asText())
                        .collect(Collectors.joining("|")));
            }
        }
        return lines;
    }

    public static String text(Connection connection, String sql, @Nullable Object... parameters) {
        return String.join("\n", rows(connection, sql, parameters));
    }

    public static long number(Connection connection, String sql, @Nullable Object... parameters) {
        return Long.parseLong(text(connection, sql, parameters));
    }

    /** The start of a statement in which {@code numbers} has one column, {@code i}, from 1 to the count. */
    public static String withNumbers(long count) {
        return "WITH RECURSIVE numbers(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM numbers WHERE i < " + count + ") ";
    }

    public static void assertIntact(Connection connection) {
        assertEquals("ok", text(connection, "PRAGMA integrity_check"));
    }

    /** Returns the error's message. */
    public static String assertFails(ErrorCode code, Executable action) {
        TartanException error = assertThrows(TartanException.class, action);
        assertEquals(code, error.code(), error.getMessage());
        return error.getMessage();
    }
}
