package io.tartandb.studio.view;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Indents JSON. Only white space changes, so numbers keep their digits and objects their order. */
final class JsonLayout {
    private static final int DEEPEST = 64;
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+(\\{\\s*+}|\\[\\s*+]|[\\[\\]{},:]|\"(?:[^\"\\\\]++|\\\\.)*+\"|-?\\d[\\d.eE+-]*+|true|false|null)");

    private JsonLayout() {}

    /** Empty unless the text is one object or array, made of JSON's tokens. */
    static Optional<String> indent(String text) {
        String json = text.strip();
        if (!json.startsWith("{") && !json.startsWith("[")) {
            return Optional.empty();
        }
        StringBuilder out = new StringBuilder();
        Matcher matcher = TOKEN.matcher(json);
        int depth = 0;
        int position = 0;
        boolean afterValue = false;
        do {
            if (depth > DEEPEST || !matcher.region(position, json.length()).lookingAt()) {
                return Optional.empty();
            }
            String token = matcher.group(1);
            if (afterValue != "]},:".contains(token)) {
                return Optional.empty();
            }
            switch (token) {
                case "{", "[" -> out.append(token).append('\n').append("  ".repeat(++depth));
                case "}", "]" -> out.append('\n').append("  ".repeat(--depth)).append(token);
                case "," -> out.append(",\n").append("  ".repeat(depth));
                case ":" -> out.append(": ");
                default -> out.append(token);
            }
            afterValue = token.length() > 1 || !"{[,:".contains(token);
            position = matcher.end();
        } while (depth > 0);
        return position == json.length() ? Optional.of(out.toString()) : Optional.empty();
    }
}
