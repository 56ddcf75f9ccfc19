package io.tartandb.studio.work;

import io.tartandb.Script;
import java.util.ArrayList;
import java.util.List;

/** Where the statements of a text lie. */
public final class Statements {
    /** A piece of the text, and the offset that it starts at. */
    public record Excerpt(int start, String text) {}

    private Statements() {}

    /** The statement that the cursor is in or else last after, unless one starts later on the cursor's line. */
    public static Excerpt at(String text, int cursor) {
        List<Script.Part> parts = Script.split(text);
        List<Integer> starts = starts(text, parts);
        int lineStart = text.lastIndexOf('\n', cursor - 1) + 1;
        int chosen = 0;
        for (int i = 1; i < parts.size(); i++) {
            int start = starts.get(i);
            int previousEnd = starts.get(i - 1) + parts.get(i - 1).sql().length();
            boolean nextOnLine = previousEnd < lineStart
                    && start > cursor
                    && !text.substring(cursor, start).contains("\n");
            if ((start <= cursor && previousEnd < cursor) || nextOnLine) {
                chosen = i;
            }
        }
        return parts.isEmpty()
                ? new Excerpt(0, "")
                : new Excerpt(starts.get(chosen), parts.get(chosen).sql());
    }

    /** The offset of each part. Only comments, semicolons and white space lie between two. */
    static List<Integer> starts(String text, List<Script.Part> parts) {
        List<Integer> starts = new ArrayList<>();
        int previousEnd = 0;
        for (Script.Token token : Script.tokens(text)) {
            boolean between =
                    token.kind() == Script.Token.Kind.COMMENT || token.text().equals(";");
            if (starts.size() < parts.size() && token.start() >= previousEnd && !between) {
                previousEnd = token.start() + parts.get(starts.size()).sql().length();
                starts.add(token.start());
            }
        }
        return starts;
    }

    /** The tokens of a statement, without its comments and with names unquoted. */
    public static List<String> words(String sql) {
        List<String> words = new ArrayList<>();
        for (Script.Token token : Script.tokens(sql)) {
            String text = token.text();
            boolean quoted = token.kind() == Script.Token.Kind.QUOTED_NAME || token.kind() == Script.Token.Kind.STRING;
            if (quoted && text.length() > 1) {
                String quote = text.substring(0, 1);
                words.add(text.substring(1, text.length() - 1).replace(quote + quote, quote));
            } else if (token.kind() != Script.Token.Kind.COMMENT) {
                words.add(text);
            }
        }
        return words;
    }
}
