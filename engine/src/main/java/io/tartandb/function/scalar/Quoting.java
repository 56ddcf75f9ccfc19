package io.tartandb.function.scalar;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.JsonString;
import io.tartandb.value.text.RealFormat;

/** Writes values as SQL literals. */
final class Quoting {
    private Quoting() {}

    static String literal(Value value, boolean escapeControls) {
        return switch (value.storageClass()) {
            case NULL, INTEGER -> value.toString();
            case REAL -> RealFormat.toLiteral(value.asDouble());
            case TEXT -> textLiteral(Characters.beforeNul(value.asText()), escapeControls);
            case BLOB -> {
                Limits.checkLength(2L * value.asBytes().length + 3);
                yield value.toString();
            }
        };
    }

    /** With {@code escapeControls}, text that holds a control character becomes a call of {@code unistr}. */
    static String textLiteral(String text, boolean escapeControls) {
        String body = doubled(text, '\'');
        return escapeControls && text.chars().anyMatch(c -> c < ' ')
                ? "unistr('" + withControlsEscaped(body) + "')"
                : "'" + body + "'";
    }

    static String doubled(String text, char quote) {
        if (text.length() > Limits.VALUE_BYTES / 2) {
            Limits.checkLength(
                    text.length() + text.chars().filter(c -> c == quote).count());
        }
        return text.replace(String.valueOf(quote), String.valueOf(quote).repeat(2));
    }

    static String withControlsEscaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            Limits.checkLength(escaped.length());
            if (c < ' ') {
                JsonString.appendControl(escaped, c);
            } else if (c == '\\') {
                escaped.append("\\\\");
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }
}
