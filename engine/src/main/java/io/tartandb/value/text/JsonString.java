package io.tartandb.value.text;

/** Escapes text for the inside of a JSON string. */
public final class JsonString {
    private JsonString() {}

    public static void appendEscaped(StringBuilder json, String text) {
        int plainFrom = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                appendEscaped(json.append(text, plainFrom, i), c);
                plainFrom = i + 1;
            }
        }
        json.append(plainFrom == 0 ? text : text.substring(plainFrom));
    }

    public static void appendEscaped(StringBuilder json, char c) {
        int index = "\"\\\b\f\n\r\t".indexOf(c);
        if (index >= 0) {
            json.append('\\').append("\"\\bfnrt".charAt(index));
        } else if (c < ' ') {
            appendControl(json, c);
        } else {
            json.append(c);
        }
    }

    /** Appends the six-character escape of a control character. */
    public static void appendControl(StringBuilder json, char c) {
        json.append(c < 16 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
    }
}
