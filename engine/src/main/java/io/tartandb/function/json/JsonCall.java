package io.tartandb.function.json;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.json.Edit.Mode;
import io.tartandb.value.Value;
import io.tartandb.value.json.BinaryWriter;
import io.tartandb.value.json.Documents;
import io.tartandb.value.json.Element;
import io.tartandb.value.json.Kind;
import io.tartandb.value.json.TextWriter;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Characters;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The functions that take a document first, at one call site. It parses a document or a path only when it changes. */
final class JsonCall {
    private static final String DEFAULT_INDENT = "    ";

    private record ParsedPath(Value argument, JsonPath path) {}

    private final Format format;
    private final Documents documents = new Documents();
    private @Nullable ParsedPath[] paths = new ParsedPath[0];

    JsonCall(Format format) {
        this.format = format;
    }

    private JsonPath path(Value[] arguments, int index, boolean isOperand) {
        if (index >= paths.length) {
            paths = Arrays.copyOf(paths, index + 1);
        }
        Value argument = LargeContent.loaded(arguments[index]);
        ParsedPath known = paths[index];
        if (known == null || !known.argument().equals(argument)) {
            known = new ParsedPath(
                    argument,
                    isOperand ? JsonPath.ofOperand(argument) : JsonPath.parse(Characters.beforeNul(argument.asText())));
            paths[index] = known;
        }
        return known.path();
    }

    /** The document, or its element at the second argument if there is one. */
    private @Nullable Element select(Value[] arguments, boolean isOperand) {
        if (arguments[0].isNull()) {
            return null;
        }
        Element root = documents.read(arguments[0]);
        if (arguments.length == 1) {
            return root;
        }
        return arguments[1].isNull() ? null : path(arguments, 1, isOperand).find(root);
    }

    Value json(Value[] arguments) {
        Element element = select(arguments, true);
        return element == null ? Value.NULL : format.document(element);
    }

    Value unmarkedValue(Value[] arguments) {
        Element element = select(arguments, true);
        if (element == null) {
            return Value.NULL;
        }
        return element.kind().isContainer() ? Value.of(element.toJson().asText()) : element.toValue();
    }

    Value type(Value[] arguments) {
        Element element = select(arguments, false);
        return element == null ? Value.NULL : Value.of(element.kind().typeName());
    }

    Value arrayLength(Value[] arguments) {
        Element element = select(arguments, false);
        return element == null ? Value.NULL : Value.of(element.kind() == Kind.ARRAY ? element.childCount() : 0);
    }

    /** The value at one path, or an array of those at several. */
    Value extract(Value[] arguments) {
        if (arguments.length < 2 || arguments[0].isNull()) {
            return Value.NULL;
        }
        if (arguments.length == 2) {
            Element element = select(arguments, false);
            return element == null ? Value.NULL : format.value(element);
        }
        Element root = documents.read(arguments[0]);
        TextWriter array = new TextWriter();
        for (int i = 1; i < arguments.length; i++) {
            if (arguments[i].isNull()) {
                return Value.NULL;
            }
            Element element = path(arguments, i, false).find(root);
            array.append(i == 1 ? '[' : ',').append(element == null ? BinaryWriter.empty(Kind.NULL) : element);
        }
        return format.document(array.append(']').toJson());
    }

    Value pretty(Value[] arguments) {
        if (arguments[0].isNull()) {
            return Value.NULL;
        }
        boolean given = arguments.length > 1 && !arguments[1].isNull();
        TextWriter writer = new TextWriter(given ? Characters.beforeNul(arguments[1].asText()) : DEFAULT_INDENT);
        return Value.of(writer.append(documents.read(arguments[0])).toString());
    }

    Value patch(Value[] arguments) {
        if (arguments[0].isNull()) {
            return Value.NULL;
        }
        Element target = Documents.parse(arguments[0]);
        return arguments[1].isNull()
                ? Value.NULL
                : format.document(MergePatch.apply(target, documents.read(arguments[1])));
    }

    Value remove(Value[] arguments) {
        if (arguments.length == 0 || arguments[0].isNull()) {
            return Value.NULL;
        }
        Element root = documents.read(arguments[0]);
        for (int i = 1; i < arguments.length; i++) {
            if (arguments[i].isNull() || path(arguments, i, false).steps().isEmpty()) {
                return Value.NULL;
            }
            root = new Edit(Mode.REMOVE, path(arguments, i, false), root).applyTo(root);
        }
        return format.document(root);
    }

    /** Applies pairs of a path and a value in turn. */
    Value edit(String function, Mode mode, Value[] arguments) {
        if (arguments.length % 2 == 0 && arguments.length > 0) {
            throw invalid(function + "() needs an odd number of arguments");
        }
        if (arguments.length == 0 || arguments[0].isNull()) {
            return Value.NULL;
        }
        Element root = documents.read(arguments[0]);
        for (int i = 1; i < arguments.length; i += 2) {
            if (!arguments[i].isNull()) {
                root = new Edit(mode, path(arguments, i, false), Documents.embedded(arguments[i + 1])).applyTo(root);
            }
        }
        return format.document(root);
    }
}
