package io.tartandb.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Seed;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Decimal;
import io.tartandb.value.text.Utf8;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds each loop to its function's body on awkward values, and shows that it takes plain ones without the body. */
class LoopsMatchBodiesTest {
    private static final String[] PIECES = {
        "a", "b", "Z", " ", " ", "/", "1", "я", "Я", "é", "€", "😀", "\0", "\uDC80", "\uDCD1", "\uDC8F", "\uDCE2", "%"
    };
    private static final int PLAIN_PIECES = 12;
    private static final double[] ODD_REALS = {
        -0.0, 0, 1, -1, 2, 0.5, -2.5, 2.675, 1e300, -1e-310, 0x1p53, 0x1p63, Double.POSITIVE_INFINITY
    };
    private static final long[] ODD_INTEGERS = {Long.MIN_VALUE, Long.MAX_VALUE, (1L << 53) + 1, -(1L << 40)};
    private static final String[] PLAIN_SCALARS = {
        "\"x\"", "\"\"", "\"я😀\"", "12", "-7", "0", "3.25", "-0.1", "true", "null"
    };
    private static final String[] ODD_SCALARS = """
            false -0 -0.0 1e3 1.5E-2 9223372036854775808 0.12345678901234567 123456789.012345 "a\\n\\u00e9" "\\x41" "\\u12" \
            'a' 0x1F 01 1. .5 +1 nul NaN "\t" "\uDC80\"""".split(" ", -1);
    private static final String[] ODD_TIMES = {
        "",
        "now",
        "subsec",
        "12:30",
        "2460000.5",
        "2023-02-31",
        "2024-12-31 24:00",
        "2024-01-01T01:02:03.4567+05:30",
        "-0044-03-15",
        "9999-12-31 23:59:59.9999Z",
        "2024-01-01\0x",
        "2024-13-01"
    };

    /** What an argument holds. Any other argument of a call is a constant. */
    private enum Column {
        TEXT,
        WORD,
        CONSTANT_WORD,
        COUNT,
        NUMBER,
        TIME,
        SECONDS,
        JSON
    }

    private final Random random = Seed.random("LoopsMatchBodiesTest");
    private boolean awkward;

    @Test
    void text() {
        check("length octet_length upper lower trim ltrim rtrim", Column.TEXT);
        check("trim ltrim rtrim starts_with ends_with contains", Column.TEXT, Column.CONSTANT_WORD);
        check("substr left right", Column.TEXT, Column.COUNT);
        check("substr substring", Column.TEXT, Column.COUNT, Column.COUNT);
        check("instr", Column.TEXT, Column.WORD);
        check("replace concat concat_ws", Column.TEXT, Column.WORD, Column.TEXT);
        check("concat", Column.COUNT, "-", Column.TEXT);
        check("lpad rpad", Column.TEXT, Column.COUNT, Column.WORD);
        check("split_part", Column.TEXT, "я", Column.COUNT);
        check("split_part", Column.TEXT, Column.CONSTANT_WORD, Column.COUNT);
    }

    @Test
    void patterns() {
        for (String pattern : List.of("%я%", "_É%", "a%", "%z")) {
            check("ilike", pattern, Column.TEXT);
        }
        for (String pattern : List.of("(.)/", "^(я|a)*", "(b)?", "([^ ]+)$")) {
            check("regexp", pattern, Column.TEXT);
            check("regexp_extract", Column.TEXT, pattern);
            check("regexp_extract", Column.TEXT, pattern, "1", "i");
            check("regexp_replace", Column.TEXT, pattern, "<\\1>");
            check("regexp_replace", Column.TEXT, pattern, "", "g");
        }
    }

    @Test
    void numbers() {
        check("abs sign square round floor ceil trunc sqrt ln log log2 log10 exp degrees radians", Column.NUMBER);
        check("sin cos tan cot asin acos atan sinh cosh tanh coth asinh acosh atanh", Column.NUMBER);
        check("pow mod log atan2 atn2 nullif round", Column.NUMBER, Column.NUMBER);
        check("round", Column.NUMBER, Column.COUNT);
        check("min max least greatest", Column.NUMBER, Column.COUNT, Column.NUMBER);
    }

    @Test
    void roundingAgreesWithTheDecimalDigits() {
        Calls calls = new Calls();
        for (int round = 0; round < Seed.rounds(100_000); round++) {
            int places = 1 + random.nextInt(14);
            double nearTie = (random.nextLong(1L << random.nextInt(45)) + 0.5) / Math.pow(10, places);
            double value = nearTie + random.nextGaussian() * Math.pow(10, -places - random.nextInt(6));
            double magnitude = Decimal.fixed(value, places, Integer.MAX_VALUE).toDouble();
            assertEquals(
                    Value.of(value < 0 ? -magnitude : magnitude),
                    calls.scalar("round", Value.of(value), Value.of(places)));
        }
    }

    @Test
    void json() {
        for (String path : List.of("$", "$.a", "$.a.b", "$[1]", "$.b[0].a", "$.\"я\"")) {
            check("-> ->> json_extract", Column.JSON, path);
        }
        check("-> ->>", Column.JSON, "a");
    }

    @Test
    void dates() {
        String names = "date time datetime julianday unixepoch";
        check(names, Column.TIME);
        check(names, Column.TIME, "+1 month", "floor", "subsec");
        check(names, Column.TIME, "start of month", "weekday 1");
        check(names, Column.SECONDS, "unixepoch");
        check("strftime", "%Y-%m год %d %H:%M:%f %j %V %s %J", Column.TIME);
        check("strftime", "%F %T", Column.SECONDS, "unixepoch", "-3 hours");
    }

    private void check(String names, Object... call) {
        for (String name : names.split(" ", -1)) {
            for (int round = 0; round < Seed.rounds(40); round++) {
                awkward = round % 8 > 0;
                checkOneSite(name, call);
            }
        }
    }

    private void checkOneSite(String name, Object[] call) {
        Value[] constants = Stream.of(call)
                .map(argument -> argument instanceof String text
                        ? Value.of(text)
                        : argument == Column.CONSTANT_WORD ? value(Column.WORD) : null)
                .toArray(Value[]::new);
        ScalarKernel.Loop loop = ((ScalarFunction) new FunctionRegistry().find(name, call.length))
                .kernel()
                .newLoop(new CallSite(new Calls(), Collation.BINARY, false), constants);
        assertTrue(awkward || loop != null, name);
        for (int batch = 0; batch < 3 && loop != null; batch++) {
            int count = 1 + random.nextInt(random.nextBoolean() ? 3 : 40);
            Vector[] arguments = new Vector[call.length];
            Arrays.setAll(arguments, i -> column(call[i], constants[i], count));
            checkOneBatch(name, loop, arguments, count);
        }
    }

    private void checkOneBatch(String name, ScalarKernel.Loop loop, Vector[] arguments, int count) {
        ScalarFunction.Body body = new Calls().body(name, arguments.length, Collation.BINARY, false);
        List<String> expected = new ArrayList<>();
        try {
            for (int row = 0; row < count; row++) {
                expected.add(describe(body.apply(rowOf(arguments, row))));
            }
        } catch (TartanException refused) {
            assertTrue(awkward && doesNotAnswer(loop, arguments, count), name + ": " + refused);
            return;
        }
        Vector results = loop.apply(arguments, count);
        if (!awkward) {
            assertNotNull(results, name);
            assertEquals(0, loop instanceof RowLoop rows ? rows.rowsByBody() : 0, name);
        }
        for (int row = 0; row < count && results != null; row++) {
            assertEquals(expected.get(row), describe(results.get(row)), name + Arrays.toString(rowOf(arguments, row)));
        }
    }

    private static boolean doesNotAnswer(ScalarKernel.Loop loop, Vector[] arguments, int count) {
        try {
            return loop.apply(arguments, count) == null;
        } catch (TartanException refused) {
            return true;
        }
    }

    private static Value[] rowOf(Vector[] arguments, int row) {
        return Stream.of(arguments).map(vector -> vector.get(row)).toArray(Value[]::new);
    }

    /** Tells apart the two zeros, an integer and a real, and text with and without the mark of JSON. */
    private static String describe(Value value) {
        return value.storageClass() + " "
                + (value.asObject() instanceof Double real ? real : Arrays.toString(value.asBytes()))
                + (value instanceof TextValue text && text.isJson() ? " json" : "");
    }

    private Vector column(Object argument, Value constant, int count) {
        VectorBuilder column = new VectorBuilder();
        boolean mixed = awkward && random.nextInt(8) == 0;
        boolean hasNulls = awkward && random.nextBoolean();
        Column other = Column.values()[random.nextInt(Column.values().length)];
        while (column.size() < count) {
            Value value = constant != null
                    ? constant
                    : hasNulls && random.nextInt(5) == 0
                            ? Value.NULL
                            : value(mixed ? mix((Column) argument, other) : (Column) argument);
            column.add(value);
        }
        return column.vector();
    }

    /** A large count would only make padding slow. */
    private Column mix(Column usual, Column other) {
        return random.nextBoolean() || (usual == Column.COUNT && other != Column.NUMBER) ? usual : other;
    }

    private Value value(Column column) {
        boolean odd = awkward && random.nextInt(4) == 0;
        return switch (column) {
            case TEXT -> Value.of(text(random.nextInt(12)));
            case WORD, CONSTANT_WORD -> Value.of(awkward ? text(random.nextInt(3)) : pick("a", "я", " /"));
            case COUNT ->
                Value.of(
                        odd && random.nextInt(8) == 0
                                ? ODD_INTEGERS[random.nextInt(ODD_INTEGERS.length)]
                                : random.nextInt(-8, 16));
            case NUMBER ->
                odd
                        ? Value.of(ODD_REALS[random.nextInt(ODD_REALS.length)])
                        : random.nextInt(3) == 0 ? value(Column.COUNT) : Value.of(random.nextGaussian() * 5);
            case SECONDS -> odd ? value(Column.NUMBER) : Value.of(random.nextInt());
            case TIME -> Value.of(odd ? pick(ODD_TIMES) : time());
            case JSON -> Value.of(awkward && random.nextInt(30) == 0 ? damaged(json(2)) : json(3));
        };
    }

    private String text(int pieces) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces; i++) {
            text.append(PIECES[random.nextInt(awkward ? PIECES.length : PLAIN_PIECES)]);
        }
        return Utf8.rejoin(text.toString());
    }

    private String time() {
        return LocalDate.ofEpochDay(random.nextInt(30_000)) + pick("", " 07:08:09", "T23:59:59.25Z", " 12:00");
    }

    private String json(int depth) {
        if (depth == 0 || random.nextInt(4) == 0) {
            return pick(awkward && random.nextInt(25) == 0 ? ODD_SCALARS : PLAIN_SCALARS);
        }
        boolean object = random.nextInt(3) > 0;
        List<String> children = new ArrayList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
            String label = awkward && random.nextInt(20) == 0
                    ? pick("\"\\u0061\" :", "a:")
                    : pick("\"a\":", "\"b\":", "\"я\":");
            children.add((object ? label : "") + (awkward ? pick("", "", "", " ", "\n") : "") + json(depth - 1));
        }
        return (object ? "{" : "[") + String.join(",", children) + (object ? "}" : "]");
    }

    private String damaged(String text) {
        int at = random.nextInt(text.length());
        return text.substring(0, at)
                + pick("", ",", "\0", "]", "\\", "\"")
                + pick(text.substring(at + 1), text.substring(at), "");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
