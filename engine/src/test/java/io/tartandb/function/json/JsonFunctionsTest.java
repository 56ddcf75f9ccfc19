package io.tartandb.function.json;

import static io.tartandb.function.Oracle.compare;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import io.tartandb.function.Calls;
import io.tartandb.function.Oracle;
import io.tartandb.function.Samples;
import io.tartandb.value.BlobValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.json.Documents;
import io.tartandb.value.json.Element;
import io.tartandb.value.text.Utf8;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class JsonFunctionsTest {
    private static final String[] SCALARS = """
            null true false 0 -0 12 -7 1.5 -2.50e+3 1E400 9223372036854775807 -9223372036854775808 \
            9223372036854775808 "" "a" "é😀" "\\n\\"\\\\\\/" "\\u00e9\\ud83d\\ude00" "\\ud83d" "\\u0000x" \
            "a_string_that_needs_a_longer_header\"""".split(" ");
    private static final String[] LOOSE_SCALARS = """
            0x1F -0Xab 0xFFFFFFFFFFFFFFFF 0x10000000000000000 +1 .5 -.5e1 5. 5.e2 Infinity -inf NaN 'a"b' 'it\\'s' \
            "\\x41\\v\\0" "a\\
            b" "\t" /*c*/1""".split(" ");
    private static final String[] LABELS = {
        "\"a\"", "\"a\"", "\"b\"", "\"c\"", "\"\\u0061\"", "\"a b\"", "\"\"", "\"a_1\"", "\"1\"", "\"é\"", "\"\\\"\""
    };
    private static final String[] STEPS = {
        ".a",
        ".a",
        ".a",
        ".b",
        ".c",
        "[0]",
        "[0]",
        "[1]",
        "[2]",
        "[#]",
        "[#-1]",
        ".\"a b\"",
        ".\"\"",
        ".é",
        ".\"\\u0061\""
    };
    private static final String[] DAMAGE = {
        "[", "]", "{", "}", ",", ":", "\"", "'", "\\", " ", ".", "e", "-", "0", "x", "/", "//\n", "\u00a0", "\0", "#"
    };

    private final Calls calls = new Calls();

    private static String document(Samples samples, int depth, boolean loose) {
        int shape = depth == 0 ? 0 : samples.below(5);
        if (shape == 0) {
            return samples.pick(loose && samples.oneIn(2) ? LOOSE_SCALARS : SCALARS);
        }
        boolean isObject = shape > 2;
        StringJoiner children = new StringJoiner(samples.pick(",", " , "), isObject ? "{" : "[", isObject ? "}" : "]");
        for (int i = samples.below(4); i > 0; i--) {
            String label = loose && samples.oneIn(2)
                    ? samples.pick("a", "$b", "'c'", "nullx", "\\u0061")
                    : samples.pick(LABELS);
            children.add((isObject ? label + samples.pick(":", " : ") : "") + document(samples, depth - 1, loose));
        }
        return children.toString();
    }

    private static Value document(Samples samples) {
        String text = document(samples, 3, samples.oneIn(4));
        return samples.oneIn(20) ? scalar(samples) : Value.of(text);
    }

    private static Value scalar(Samples samples) {
        Value value = samples.any();
        return value instanceof BlobValue ? Value.of(Utf8.encode("[1, 2]")) : value;
    }

    private static Value path(Samples samples) {
        String path = "$" + samples.join(3, STEPS);
        // What SQLite makes of a broken escape in a path is an accident.
        boolean damaged = samples.oneIn(10) && !path.contains("\\");
        return samples.oneIn(30) ? scalar(samples) : Value.of(damaged ? samples.damage(path, DAMAGE) : path);
    }

    private Value embedded(Samples samples) {
        return samples.oneIn(3) ? calls.onText("json", document(samples, 1, false)) : scalar(samples);
    }

    @Test
    void parsingAgrees() throws SQLException {
        compare("parsing", 5000, (oracle, samples) -> {
            Value sound = document(samples);
            Value text = samples.oneIn(3) ? sound : Value.of(samples.damage(sound.asText(), DAMAGE));
            oracle.call("json", text);
            oracle.call("json_valid", text);
            oracle.call("json_valid", text, Value.of(samples.below(17)));
            oracle.call("json_error_position", text);
            oracle.call("json_pretty", sound, samples.oneIn(2) ? Value.NULL : Value.of(samples.text()));
        });
    }

    @Test
    void readingAgrees() throws SQLException {
        compare("reading", 5000, (oracle, samples) -> {
            Value document = document(samples);
            oracle.call(
                    samples.pick("json_extract", "json_type", "json_array_length", "->", "->>"),
                    document,
                    path(samples));
            oracle.call("json_extract", document, path(samples), path(samples));
            Value label = Value.of(samples.pick("a", "a b", "1", "[0]", "[#-1]", "a.b", "", "é", "\"", "\\u0061"));
            oracle.call(samples.pick("->", "->>"), document, samples.oneIn(2) ? samples.small() : label);
        });
    }

    @Test
    void buildingAndEditingAgree() throws SQLException {
        compare("editing", 4000, (oracle, samples) -> {
            Value document = document(samples);
            String edit = samples.pick("json_set", "json_insert", "json_replace", "json_array_insert");
            oracle.call(edit, document, path(samples), embedded(samples));
            oracle.call(edit, document, path(samples), samples.small(), path(samples), samples.small());
            oracle.call("json_remove", document, path(samples), path(samples));
            oracle.call("json_patch", document, document(samples));
            oracle.call("json_quote", embedded(samples));
            oracle.call(samples.pick("json_array", "json_object"), samples.several(0, 2, () -> embedded(samples)));
        });
    }

    @Test
    void walkingAgrees() throws SQLException {
        List<String> columns = List.of("key", "value", "type", "atom", "id", "parent", "fullkey", "path", "root");
        compare("walking", 2000, (oracle, samples) -> {
            String name = samples.pick("json_each", "json_tree", "jsonb_each", "jsonb_tree");
            Value[] arguments = {inEitherFormat(samples), samples.oneIn(3) ? Value.of("$") : path(samples)};
            String from = "FROM %s(%s, %s)"
                    .formatted(name, Oracle.parameter(0, arguments[0]), Oracle.parameter(1, arguments[1]));
            oracle.query(columns, from, () -> walk(name, arguments), arguments);
        });
    }

    /** The rows without the column that repeats the document. */
    private List<Value[]> walk(String name, Value... arguments) {
        List<Value[]> rows = new ArrayList<>();
        calls.rows(name, arguments).forEachRemaining(row -> {
            row[8] = row[9];
            rows.add(Arrays.copyOf(row, 9));
        });
        return rows;
    }

    private static byte[] binary(Samples samples) {
        Element root = Documents.parse(Value.of(document(samples, 2, samples.oneIn(2))));
        return Arrays.copyOf(root.bytes(), root.end());
    }

    /** Half are JSONB, in which edits may have left headers that are longer than they need be. */
    private Value inEitherFormat(Samples samples) {
        if (samples.oneIn(2)) {
            return document(samples);
        }
        Value document = Value.of(binary(samples));
        for (int edits = samples.below(4); edits > 0; edits--) {
            Value value = Value.of(samples.pick("", "x", "[]", "{}", "{a:1}"));
            document = calls.scalar(
                    "jsonb_replace",
                    document,
                    Value.of("$" + samples.join(2, STEPS)),
                    value.asText().length() > 1 ? calls.scalar("jsonb", value) : value);
        }
        return document;
    }

    @Test
    void jsonbHasSqlitesBytes() throws SQLException {
        compare("jsonb", 1500, (oracle, samples) -> {
            Value document = inEitherFormat(samples);
            Value value = samples.oneIn(3) ? inEitherFormat(samples) : embedded(samples);
            String edit = samples.pick("jsonb_set", "jsonb_insert", "jsonb_replace", "jsonb_array_insert");
            oracle.call("jsonb", document);
            oracle.call(edit, document, path(samples), value);
            oracle.call(edit, samples.several(0, 4, () -> samples.oneIn(2) ? document : path(samples)));
            oracle.call("jsonb_remove", document, path(samples), path(samples));
            oracle.call(samples.pick("jsonb_patch", "json_patch"), document, inEitherFormat(samples));
            oracle.call(
                    samples.pick("jsonb_extract", "json_type", "json_array_length", "->", "->>"),
                    document,
                    path(samples));
            oracle.call("jsonb_extract", document, path(samples), path(samples));
            oracle.call(samples.pick("json_pretty", "json_quote", "json_error_position"), document);
            oracle.call(samples.pick("jsonb_array", "jsonb_object"), embedded(samples), value);
        });
    }

    @Test
    void binaryDocumentsAreReadAndChecked() throws SQLException {
        compare("binary", 4000, (oracle, samples) -> {
            byte[] bytes = binary(samples);
            oracle.call(samples.pick("json", "json_array"), Value.of(bytes.clone()));
            oracle.call("json_extract", Value.of(bytes.clone()), path(samples));
            bytes[samples.below(bytes.length)] = (byte) samples.below(256);
            oracle.call("json_valid", Value.of(bytes), Value.of(1 + samples.below(15)));
            oracle.call(samples.pick("json_error_position", "jsonb"), Value.of(bytes));
        });
    }

    @Test
    void damagedInputGivesOnlyTypedErrors() {
        Samples samples = new Samples("fuzz");
        for (int i = 0; i < Seed.rounds(20_000); i++) {
            byte[] bytes = samples.oneIn(2) ? binary(samples) : Utf8.encode(document(samples, 3, true));
            for (int faults = 1 + samples.below(3); faults > 0; faults--) {
                bytes[samples.below(bytes.length)] = (byte) samples.below(256);
            }
            Value document = Value.of(bytes);
            Value path = Value.of(samples.damage(path(samples).asText(), DAMAGE));
            try {
                switch (samples.below(9)) {
                    case 0 -> calls.scalar(samples.pick("json", "json_pretty", "json_error_position"), document);
                    case 1 -> calls.scalar(samples.pick("json_extract", "json_remove", "->", "->>"), document, path);
                    case 2 -> calls.scalar(samples.pick("json_set", "json_array_insert"), document, path, document);
                    case 3 -> calls.scalar(samples.pick("json_patch", "jsonb_patch"), document, document);
                    case 4 -> calls.scalar(samples.pick("jsonb_set", "jsonb_array_insert"), document, path, document);
                    case 5 -> calls.scalar(samples.pick("jsonb_extract", "jsonb_remove"), document, path, path);
                    case 6 -> calls.scalar(samples.pick("jsonb_array", "jsonb_object"), path, document);
                    default ->
                        walk(
                                samples.pick("json_tree", "jsonb_tree"),
                                document,
                                samples.oneIn(2) ? path : Value.of("$"));
                }
            } catch (TartanException e) {
                assertEquals(ErrorCode.INVALID_ARGUMENT, e.code());
            }
        }
    }

    @Test
    void depthIsLimitedAsInSqlite() throws SQLException {
        try (Oracle oracle = new Oracle()) {
            for (int depth : new int[] {999, 1000, 1001, 100_000}) {
                Value arrays = Value.of("[".repeat(depth) + "]".repeat(depth));
                Value objects = Value.of("{\"a\":".repeat(depth) + "1" + "}".repeat(depth));
                Value path = Value.of("$" + ".a".repeat(depth));
                oracle.call("json", arrays);
                oracle.call("json_error_position", arrays);
                oracle.call("json_patch", objects, objects);
                oracle.call("json_extract", objects, path);
                oracle.call("json_set", Value.of("{}"), path, Value.of(1));
            }
        }
    }

    @Test
    void theDeepestDocumentsNeedLittleStack() throws Exception {
        Value objects = Value.of("{\"a\":".repeat(1000) + "1" + "}".repeat(1000));
        FutureTask<Integer> task = new FutureTask<>(() ->
                walk("json_tree", calls.scalar("json_patch", objects, objects)).size());
        new Thread(null, task, "small stack", 200_000).start();
        assertEquals(1001, task.get());
    }
}
