package io.tartandb.bridge;

import io.tartandb.Script;
import java.util.HashMap;
import java.util.Map;

/** Numbers the parameters of a valid statement as SQLite does, given its tokens in order. */
final class ParameterNumbers {
    private final Map<String, Integer> named = new HashMap<>();
    private int highest;

    /** Zero for a token that is no parameter. */
    int numberOf(Script.Token token) {
        String text = token.text();
        if (token.kind() != Script.Token.Kind.PARAMETER) {
            return 0;
        }
        if (!text.startsWith("?")) {
            return named.computeIfAbsent(text, name -> ++highest);
        }
        int number = text.length() == 1 ? highest + 1 : Integer.parseInt(text.substring(1));
        highest = Math.max(highest, number);
        return number;
    }
}
