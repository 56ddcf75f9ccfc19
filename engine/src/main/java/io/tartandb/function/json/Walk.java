package io.tartandb.function.json;

import io.tartandb.function.json.JsonPath.Match;
import io.tartandb.value.Value;
import io.tartandb.value.json.Documents;
import io.tartandb.value.json.Element;
import io.tartandb.value.json.Kind;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.NumberText;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows of json_each, which lists one element's children, and json_tree, which lists it and all beneath it. */
final class Walk implements Iterator<Value[]> {
    /** A container whose children are being listed. */
    private static final class Level {
        final Element container;
        final Value id;
        final Value path;
        int at;
        int index;

        Level(Element container, Value id, String path) {
            this.container = container;
            this.id = id;
            this.path = Value.of(path);
            at = container.start();
        }
    }

    private final boolean recursive;
    private final Format format;
    private final Value document;
    private final Value rootPath;

    /** Only containers that have children left. */
    private final ArrayDeque<Level> levels = new ArrayDeque<>();

    private Value @Nullable [] firstRow;

    static Iterator<Value[]> rows(@Nullable Value[] arguments, boolean recursive, Format format) {
        Value document = arguments[0];
        if (document == null || document.isNull()) {
            return Collections.emptyIterator();
        }
        Element root = Documents.parse(document);
        Value rootPath = Objects.requireNonNullElse(arguments[1], Value.of("$"));
        if (rootPath.isNull()) {
            return Collections.emptyIterator();
        }
        JsonPath path = JsonPath.parse(Characters.beforeNul(rootPath.asText()));
        Match top = path.match(root, path.steps().size());
        return top == null ? Collections.emptyIterator() : new Walk(recursive, format, document, root, path, top);
    }

    private Walk(boolean recursive, Format format, Value document, Element root, JsonPath path, Match top) {
        this.recursive = recursive;
        this.format = format;
        this.document = document;
        String text = path.text();
        rootPath = Value.of(text);
        if (recursive || !top.element().kind().isContainer()) {
            int split = recursive ? parentLength(root, text, top) : text.length();
            firstRow = row(keyOf(text.substring(split)), top, Value.NULL, text, Value.of(text.substring(0, split)));
        }
        enter(top, text);
    }

    /**
     * How much of the path json_tree shows as the top element's parent. SQLite finds the parent only of a first child,
     * and otherwise gives {@code $}.
     */
    private static int parentLength(Element root, String path, Match top) {
        for (int length = path.length() - 1; length > 1; length--) {
            if (path.charAt(length) == '.' || path.charAt(length) == '[') {
                JsonPath prefix = JsonPath.parse(path.substring(0, length));
                if (!(prefix.steps().get(prefix.steps().size() - 1) instanceof JsonPath.Fault)) {
                    Element parent = prefix.find(root);
                    if (parent != null && parent.start() == top.entry()) {
                        return length;
                    }
                }
            }
        }
        return 1;
    }

    private static Value keyOf(String steps) {
        if (steps.isEmpty()) {
            return Value.NULL;
        }
        if (steps.startsWith("[")) {
            return Value.of(NumberText.leadingInteger(steps.substring(1)));
        }
        return Value.of(steps.startsWith(".\"") ? steps.substring(2, steps.length() - 1) : steps.substring(1));
    }

    private void enter(Match match, String path) {
        Element element = match.element();
        if (element.kind().isContainer() && element.start() < element.end()) {
            levels.push(new Level(element, recursive ? Value.of(match.entry()) : Value.NULL, path));
        }
    }

    @Override
    public boolean hasNext() {
        return firstRow != null || !levels.isEmpty();
    }

    @Override
    public Value[] next() {
        Value[] first = firstRow;
        firstRow = null;
        return first != null ? first : nextChild(levels.element());
    }

    private Value[] nextChild(Level level) {
        Element label = level.container.kind() == Kind.OBJECT ? level.container.label(level.at) : null;
        Match child = new Match(level.container.child(label == null ? level.at : label.end()), level.at);
        Value key = label == null ? Value.of(level.index++) : label.toValue();
        String path = level.path.asText() + (label == null ? "[" + key + "]" : memberStep(label.payload()));
        level.at = child.element().end();
        if (level.at == level.container.end()) {
            levels.pop();
        }
        if (recursive) {
            enter(child, path);
        }
        return row(key, child, level.id, path, level.path);
    }

    private static String memberStep(String name) {
        boolean plain = !name.isEmpty() && !Ascii.isDigit(name.charAt(0));
        for (int i = 0; i < name.length() && plain; i++) {
            plain = Ascii.isLetterOrDigit(name.charAt(i));
        }
        return plain ? "." + name : ".\"" + name + "\"";
    }

    private Value[] row(Value key, Match match, Value parent, String fullKey, Value path) {
        Kind kind = match.element().kind();
        Value value = format.value(match.element());
        Value type = Value.of(kind.typeName());
        Value atom = kind.isContainer() ? Value.NULL : value;
        return new Value[] {
            key, value, type, atom, Value.of(match.entry()), parent, Value.of(fullKey), path, document, rootPath
        };
    }
}
