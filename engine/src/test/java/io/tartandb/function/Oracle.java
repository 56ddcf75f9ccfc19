package io.tartandb.function;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import io.tartandb.value.RealValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares Tartan's answers with sqlite-jdbc's: storage class, bits or bytes, the JSON mark, and error messages. */
public final class Oracle implements AutoCloseable {
    private static final int SHOWN = 25;

    private final Connection sqlite;
    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private final Calls calls = new Calls();
    private final List<String> differences = new ArrayList<>();

    public Oracle() throws SQLException {
        sqlite = DriverManager.getConnection("jdbc:sqlite::memory:");
    }

    /** Runs a seeded test's rounds, and fails if any of them found a difference. */
    public static void compare(String test, int rounds, BiConsumer<Oracle, Samples> round) throws SQLException {
        Samples samples = new Samples(test);
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(rounds); i++) {
                round.accept(oracle, samples);
            }
        }
    }

    /** Calls a scalar function on both sides. */
    public void call(String function, Value... arguments) {
        expression(callOf(function, arguments), () -> calls.scalar(function, arguments), arguments);
    }

    /** Like {@link #call}, but lets reals differ in the last places, as those of two mathematical libraries do. */
    public void callRoughly(String function, Value... arguments) {
        Value ours = calls.scalar(function, arguments);
        expression(callOf(function, arguments), () -> nearest(ours, function, arguments), arguments);
    }

    private Value nearest(Value ours, String function, Value[] arguments) {
        try (ResultSet row =
                bind("SELECT " + callOf(function, arguments), arguments).executeQuery()) {
            double theirs = row.getDouble(1);
            boolean near = ours instanceof RealValue && Math.abs(ours.asDouble() - theirs) <= 2 * Math.ulp(theirs);
            return near && Double.isFinite(theirs) ? Value.of(theirs) : ours;
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    private static String callOf(String function, Value[] arguments) {
        List<String> operands = IntStream.range(0, arguments.length)
                .mapToObj(i -> parameter(i, arguments[i]))
                .toList();
        return function.startsWith("->")
                ? String.join(function, operands)
                : function + "(" + String.join(",", operands) + ")";
    }

    /** The SQL that stands for an argument. Text is bound as bytes, so that stray ones arrive unchanged. */
    public static String parameter(int index, Value value) {
        String parameter = "?" + (index + 1);
        if (value instanceof TextValue text) {
            return text.isJson() ? "json(" + parameter + "||'')" : "(" + parameter + "||'')";
        }
        return parameter;
    }

    public void expression(String expression, Supplier<Value> ours, Value... arguments) {
        query(List.of(expression), "", () -> List.<Value[]>of(new Value[] {ours.get()}), arguments);
    }

    /** Compares the rows of {@code SELECT columns rest}. */
    public void query(List<String> columns, String rest, Supplier<List<Value[]>> ours, Value... arguments) {
        String actual;
        try {
            actual = ours.get().stream()
                    .map(row -> Stream.of(row).map(Oracle::describe).toList().toString())
                    .collect(Collectors.joining());
        } catch (TartanException e) {
            actual = "error: " + new String(Utf8.encode(e.getMessage()), StandardCharsets.UTF_8);
        }
        String expected = ask(columns, rest, arguments);
        if (!expected.equals(actual)) {
            List<String> given = Stream.of(arguments).map(Oracle::describe).toList();
            differences.add(columns + rest + " of " + given + "\n  SQLite " + expected + "\n  Tartan " + actual);
        }
    }

    private String ask(List<String> columns, String rest, Value[] arguments) {
        String list = columns.stream()
                .map("%1$s, hex(%1$s), subtype(%1$s)"::formatted)
                .collect(Collectors.joining(", "));
        StringBuilder answer = new StringBuilder();
        try (ResultSet rows = bind("SELECT " + list + " " + rest, arguments).executeQuery()) {
            while (rows.next()) {
                List<String> row = new ArrayList<>();
                for (int i = 0; i < columns.size(); i++) {
                    row.add(describe(read(rows, 3 * i + 1)));
                }
                answer.append(row);
            }
            return answer.toString();
        } catch (SQLException e) {
            // The driver closes a statement that has failed.
            statements.remove("SELECT " + list + " " + rest);
            return "error: " + e.getMessage().replaceFirst("(?s)[^(]*\\((.*)\\)", "$1");
        }
    }

    /** Runs a statement in SQLite alone. */
    public void execute(String sql, Value... arguments) throws SQLException {
        bind(sql, arguments).executeUpdate();
    }

    private PreparedStatement bind(String sql, Value[] arguments) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = sqlite.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(
                    i + 1, arguments[i] instanceof TextValue ? arguments[i].asBytes() : arguments[i].asObject());
        }
        return statement;
    }

    private static Value read(ResultSet rows, int column) throws SQLException {
        Object object = rows.getObject(column);
        if (object instanceof Number number) {
            return object instanceof Double ? Value.of(number.doubleValue()) : Value.of(number.longValue());
        }
        Value bytes = Value.of(HexFormat.of().parseHex(rows.getString(column + 1)));
        if (object instanceof String) {
            return rows.getInt(column + 2) == 0 ? Value.of(bytes.asText()) : TextValue.ofJson(bytes.asText());
        }
        return object == null ? Value.NULL : bytes;
    }

    private static String describe(Value value) {
        if (value instanceof RealValue real) {
            return Double.toString(real.value());
        }
        StringBuilder text = new StringBuilder(value instanceof TextValue marked && marked.isJson() ? "json " : "");
        value.toString().chars().forEach(c -> text.append(c < ' ' || c > '~' ? "<%x>".formatted(c) : (char) c));
        return text.toString();
    }

    /** Fails if there was any difference, showing the shortest. */
    @Override
    public void close() throws SQLException {
        sqlite.close();
        differences.sort(Comparator.comparingInt(String::length));
        assertEquals(
                0,
                differences.size(),
                () -> differences.stream().distinct().limit(SHOWN).collect(Collectors.joining("\n", "\n", "\n")));
    }
}
