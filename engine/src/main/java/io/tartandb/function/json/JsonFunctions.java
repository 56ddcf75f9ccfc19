package io.tartandb.function.json;

import static io.tartandb.function.Definitions.invalid;
import static io.tartandb.function.Definitions.nullAware;
import static io.tartandb.function.SqlFunction.UNLIMITED;

import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Stability;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.function.json.Edit.Mode;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.json.BinaryCheck;
import io.tartandb.value.json.Documents;
import io.tartandb.value.json.Element;
import io.tartandb.value.json.JsonParser;
import io.tartandb.value.json.TextWriter;
import java.util.function.BiFunction;

/** Defines the JSON functions and operators, and holds those that build or check a document. */
public final class JsonFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = """
            -> ->> json json_array json_array_insert json_array_length json_error_position json_extract \
            json_group_array json_group_object json_insert json_object json_patch json_pretty json_quote json_remove \
            json_replace json_set json_type json_valid""";

    /** The names that {@link #defineBinary} takes. */
    public static final String BINARY_NAMES = """
            jsonb jsonb_array jsonb_array_insert jsonb_extract jsonb_group_array jsonb_group_object jsonb_insert \
            jsonb_object jsonb_patch jsonb_remove jsonb_replace jsonb_set""";

    // The bits of json_valid's second argument, which say what counts as valid.
    private static final int STANDARD_TEXT = 1;
    private static final int LOOSE_TEXT = 2;
    private static final int PLAUSIBLE_BINARY = 4;
    private static final int SOUND_BINARY = 8;

    private JsonFunctions() {}

    public static SqlFunction define(String name) {
        return switch (name) {
            case "json" ->
                onDocument(name, 1, 1, JsonCall::json)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json", "The document as standard JSON, without white space.");
            case "->" ->
                ExtractionKernel.addTo(onDocument(name, 2, 2, JsonCall::json))
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json, path", "An operator: the element at a path, key or index, as JSON.");
            case "->>" ->
                ExtractionKernel.addTo(onDocument(name, 2, 2, JsonCall::unmarkedValue))
                        .with(Trait.MAY_FAIL)
                        .withHelp("json, path", "An operator: the element at a path, key or index, as an SQL value.");
            case "json_extract" ->
                ExtractionKernel.addTo(onDocument(name, 0, UNLIMITED, JsonCall::extract))
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json, path, ...", "The value at one path, or an array of those at several.");
            case "json_type" ->
                onDocument(name, 1, 2, JsonCall::type)
                        .with(Trait.MAY_FAIL)
                        .withHelp("json[, path]", "What kind of element it is, such as `object` or `true`.");
            case "json_array_length" ->
                onDocument(name, 1, 2, JsonCall::arrayLength)
                        .with(Trait.MAY_FAIL)
                        .withHelp("json[, path]", "How many elements an array has. Anything else has 0.");
            case "json_pretty" ->
                onDocument(name, 1, 2, JsonCall::pretty)
                        .with(Trait.MAY_FAIL)
                        .withHelp("json[, indent]", "The document on indented lines.");
            case "json_patch" ->
                onDocument(name, 2, 2, JsonCall::patch)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json, patch", "The document after a merge patch (RFC 7396).");
            case "json_remove" ->
                onDocument(name, 0, UNLIMITED, JsonCall::remove)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json, path, ...", "The document without the elements at the paths.");
            case "json_insert" ->
                editing(name, Mode.INSERT)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json, path, value, ...", "Puts each value at its path, if nothing is there.");
            case "json_replace" ->
                editing(name, Mode.REPLACE)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json, path, value, ...", "Puts each value at its path, if something is there.");
            case "json_set" ->
                editing(name, Mode.SET)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("json, path, value, ...", "Puts each value at its path, whatever is there.");
            case "json_array_insert" ->
                editing(name, Mode.ARRAY_INSERT)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp(
                                "json, path, value, ...",
                                "Puts each value in an array, ahead of the element at its path.");
            case "json_quote" ->
                nullAware(
                                name,
                                1,
                                1,
                                arguments ->
                                        new TextWriter().append(arguments[0]).toJson())
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("x", "The value as JSON.");
            case "json_array" ->
                nullAware(name, 0, UNLIMITED, JsonFunctions::array)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("x, ...", "An array of the arguments.");
            case "json_object" ->
                nullAware(name, 0, UNLIMITED, JsonFunctions::object)
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("key, value, ...", "An object of the keys and values.");
            case "json_valid" ->
                nullAware(name, 1, 2, JsonFunctions::valid)
                        .withHelp(
                                "x[, flags]",
                                "Whether it is JSON. The flags are 1 standard, 2 JSON5, and 4 or 8 binary.");
            case "json_error_position" ->
                Definitions.unary(name, JsonFunctions::errorPosition)
                        .withHelp("x", "Where a document first goes wrong, counting from 1, or else 0.");
            case "json_group_array" ->
                new AggregateFunction(name, 1, 1, site -> new Gathering(false, Format.TEXT))
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("x", "A JSON array of the values.");
            case "json_group_object" ->
                new AggregateFunction(name, 2, 2, site -> new Gathering(true, Format.TEXT))
                        .with(Trait.MAY_FAIL | Trait.GIVES_JSON)
                        .withHelp("key, value", "A JSON object of the keys and values.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    public static SqlFunction defineBinary(String name) {
        String help = "As `" + name.replace("jsonb", "json") + "`, but a document is given as a JSONB blob.";
        return switch (name) {
            case "jsonb" -> binary(onDocument(name, 1, 1, JsonCall::json), "json", help);
            case "jsonb_extract" -> binary(onDocument(name, 0, UNLIMITED, JsonCall::extract), "json, path, ...", help);
            case "jsonb_patch" -> binary(onDocument(name, 2, 2, JsonCall::patch), "json, patch", help);
            case "jsonb_remove" -> binary(onDocument(name, 0, UNLIMITED, JsonCall::remove), "json, path, ...", help);
            case "jsonb_insert" -> binary(editing(name, Mode.INSERT), "json, path, value, ...", help);
            case "jsonb_replace" -> binary(editing(name, Mode.REPLACE), "json, path, value, ...", help);
            case "jsonb_set" -> binary(editing(name, Mode.SET), "json, path, value, ...", help);
            case "jsonb_array_insert" -> binary(editing(name, Mode.ARRAY_INSERT), "json, path, value, ...", help);
            case "jsonb_array" ->
                binary(nullAware(name, 0, UNLIMITED, values -> Format.BINARY.document(array(values))), "x, ...", help);
            case "jsonb_object" ->
                binary(
                        nullAware(name, 0, UNLIMITED, values -> Format.BINARY.document(object(values))),
                        "key, value, ...",
                        help);
            case "jsonb_group_array" ->
                new AggregateFunction(name, 1, 1, site -> new Gathering(false, Format.BINARY))
                        .with(Trait.MAY_FAIL)
                        .withHelp("x", help);
            case "jsonb_group_object" ->
                new AggregateFunction(name, 2, 2, site -> new Gathering(true, Format.BINARY))
                        .with(Trait.MAY_FAIL)
                        .withHelp("key, value", help);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static SqlFunction binary(ScalarFunction function, String parameters, String help) {
        return function.with(Trait.MAY_FAIL).withHelp(parameters, help);
    }

    private static ScalarFunction onDocument(
            String name, int minArguments, int maxArguments, BiFunction<JsonCall, Value[], Value> function) {
        return new ScalarFunction(name, minArguments, maxArguments, Stability.DETERMINISTIC, site -> {
            JsonCall call = new JsonCall(Format.of(name));
            return arguments -> function.apply(call, arguments);
        });
    }

    private static ScalarFunction editing(String name, Mode mode) {
        return onDocument(
                name, 0, UNLIMITED, (call, arguments) -> call.edit(name.replace("jsonb", "json"), mode, arguments));
    }

    private static Value array(Value[] arguments) {
        TextWriter array = new TextWriter().append('[');
        for (int i = 0; i < arguments.length; i++) {
            (i > 0 ? array.append(',') : array).append(arguments[i]);
        }
        return array.append(']').toJson();
    }

    private static Value object(Value[] arguments) {
        if (arguments.length % 2 != 0) {
            throw invalid("json_object() requires an even number of arguments");
        }
        TextWriter object = new TextWriter().append('{');
        for (int i = 0; i < arguments.length; i += 2) {
            if (!(arguments[i] instanceof TextValue)) {
                throw invalid("json_object() labels must be TEXT");
            }
            (i > 0 ? object.append(',') : object).appendString(arguments[i].asText());
            object.append(':').append(arguments[i + 1]);
        }
        return object.append('}').toJson();
    }

    private static Value valid(Value[] arguments) {
        long flags = arguments.length > 1 ? arguments[1].asLong() : STANDARD_TEXT;
        if (flags < 1 || flags > 15) {
            throw invalid("FLAGS parameter to json_valid() must be between 1 and 15");
        }
        if (arguments[0].isNull()) {
            return Value.NULL;
        }
        Element binary = Documents.binary(arguments[0]);
        if (binary != null) {
            return Value.of((flags & PLAUSIBLE_BINARY) != 0
                    || ((flags & SOUND_BINARY) != 0 && BinaryCheck.errorPosition(binary) == 0));
        }
        JsonParser parser = new JsonParser(arguments[0].asBytes());
        return Value.of(
                (flags & LOOSE_TEXT) != 0 ? parser.isValid() : (flags & STANDARD_TEXT) != 0 && parser.isStandard());
    }

    private static Value errorPosition(Value argument) {
        Element binary = Documents.binary(argument);
        return Value.of(
                binary != null
                        ? BinaryCheck.errorPosition(binary)
                        : new JsonParser(argument.asBytes()).errorPosition());
    }
}
