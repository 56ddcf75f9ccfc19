package io.tartandb.function.json;

import static io.tartandb.function.Definitions.invalid;
import static io.tartandb.function.Definitions.nullAware;
import static io.tartandb.function.SqlFunction.UNLIMITED;

import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Stability;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.TableFunction;
import io.tartandb.function.json.Edit.Mode;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Defines the JSON functions and operators, and holds those that build or check a document. */
public final class JsonFunctions {
    // The bits of json_valid's second argument, which say what counts as valid.
    private static final int STANDARD_TEXT = 1;
    private static final int LOOSE_TEXT = 2;
    private static final int PLAUSIBLE_BINARY = 4;
    private static final int SOUND_BINARY = 8;

    private JsonFunctions() {}

    public static SqlFunction define(String name) {
        return switch (name) {
            case "json" -> onDocument(name, 1, 1, JsonCall::json);
            case "->" -> onDocument(name, 2, 2, JsonCall::json);
            case "->>" -> onDocument(name, 2, 2, JsonCall::unmarkedValue);
            case "json_extract" -> onDocument(name, 0, UNLIMITED, JsonCall::extract);
            case "json_type" -> onDocument(name, 1, 2, JsonCall::type);
            case "json_array_length" -> onDocument(name, 1, 2, JsonCall::arrayLength);
            case "json_pretty" -> onDocument(name, 1, 2, JsonCall::pretty);
            case "json_patch" -> onDocument(name, 2, 2, JsonCall::patch);
            case "json_remove" -> onDocument(name, 0, UNLIMITED, JsonCall::remove);
            case "json_insert" -> editing(name, Mode.INSERT);
            case "json_replace" -> editing(name, Mode.REPLACE);
            case "json_set" -> editing(name, Mode.SET);
            case "json_array_insert" -> editing(name, Mode.ARRAY_INSERT);
            case "json_quote" ->
                nullAware(
                        name,
                        1,
                        1,
                        arguments -> new TextWriter().append(arguments[0]).toJson());
            case "json_array" -> nullAware(name, 0, UNLIMITED, JsonFunctions::array);
            case "json_object" -> nullAware(name, 0, UNLIMITED, JsonFunctions::object);
            case "json_valid" -> nullAware(name, 1, 2, JsonFunctions::valid);
            case "json_error_position" -> Definitions.unary(name, JsonFunctions::errorPosition);
            case "json_group_array" -> new AggregateFunction(name, 1, 1, site -> new Gathering(false));
            case "json_group_object" -> new AggregateFunction(name, 2, 2, site -> new Gathering(true));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Defines a function that would give binary JSON, as one that says so when a statement tries to use it. */
    public static SqlFunction defineBinary(String name) {
        return new ScalarFunction(name, 0, UNLIMITED, Stability.DETERMINISTIC, site -> {
            throw binaryUnsupported(name);
        });
    }

    public static @Nullable TableFunction table(String name) {
        return switch (name) {
            case "json_each" -> Walk.function(name, arguments -> Walk.rows(arguments, false));
            case "json_tree" -> Walk.function(name, arguments -> Walk.rows(arguments, true));
            case "jsonb_each", "jsonb_tree" ->
                Walk.function(name, arguments -> {
                    throw binaryUnsupported(name);
                });
            default -> null;
        };
    }

    private static TartanException binaryUnsupported(String name) {
        return new TartanException(
                ErrorCode.UNSUPPORTED,
                "JSONB is not supported: use " + name.replace("jsonb", "json") + "() in place of " + name + "()");
    }

    private static ScalarFunction onDocument(
            String name, int minArguments, int maxArguments, BiFunction<JsonCall, Value[], Value> function) {
        return new ScalarFunction(name, minArguments, maxArguments, Stability.DETERMINISTIC, site -> {
            JsonCall call = new JsonCall();
            return arguments -> function.apply(call, arguments);
        });
    }

    private static ScalarFunction editing(String name, Mode mode) {
        return onDocument(name, 0, UNLIMITED, (call, arguments) -> call.edit(name, mode, arguments));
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
        Parser parser = new Parser(arguments[0].asBytes());
        return Value.of(
                (flags & LOOSE_TEXT) != 0 ? parser.isValid() : (flags & STANDARD_TEXT) != 0 && parser.isStandard());
    }

    private static Value errorPosition(Value argument) {
        Element binary = Documents.binary(argument);
        return Value.of(
                binary != null ? BinaryCheck.errorPosition(binary) : new Parser(argument.asBytes()).errorPosition());
    }
}
