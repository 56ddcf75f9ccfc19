package io.tartandb.cli.assist;

import java.util.ArrayList;
import java.util.List;

/** A word, literal or symbol of SQL, and where it lies. A quote or comment that is still open runs to the end. */
public record Span(Kind kind, int start, String text) {
    public enum Kind {
        KEYWORD,
        NAME,
        QUOTED_NAME,
        STRING,
        NUMBER,
        COMMENT,
        SYMBOL
    }

    /** Everything in the text but its white space. */
    public static List<Span> split(String sql) {
        List<Span> spans = new ArrayList<>();
        int position = 0;
        while (position < sql.length()) {
            if (Character.isWhitespace(sql.charAt(position))) {
                position++;
            } else {
                Span span = at(sql, position);
                spans.add(span);
                position = span.end();
            }
        }
        for (int i = 1; i < spans.size(); i++) {
            if (SqlWords.following(spans.get(i - 1).text).stream().anyMatch(spans.get(i)::is)) {
                spans.subList(i - 1, i + 1).replaceAll(word -> new Span(Kind.KEYWORD, word.start, word.text));
            }
        }
        return spans;
    }

    private static Span at(String sql, int start) {
        char c = sql.charAt(start);
        if (sql.startsWith("--", start) || sql.startsWith("/*", start)) {
            return new Span(Kind.COMMENT, start, sql.substring(start, after(c == '-' ? "\n" : "*/", sql, start + 2)));
        } else if ("'\"`[".indexOf(c) >= 0) {
            String closer = c == '[' ? "]" : String.valueOf(c);
            int end = after(closer, sql, start + 1);
            while (c != '[' && sql.startsWith(closer, end)) {
                end = after(closer, sql, end + 1);
            }
            return new Span(c == '\'' ? Kind.STRING : Kind.QUOTED_NAME, start, sql.substring(start, end));
        } else if (!isWordPart(c)) {
            return new Span(Kind.SYMBOL, start, String.valueOf(c));
        }
        boolean number = c >= '0' && c <= '9';
        int end = start;
        while (end < sql.length() && (isWordPart(sql.charAt(end)) || (number && sql.charAt(end) == '.'))) {
            end++;
        }
        String word = sql.substring(start, end);
        return new Span(number ? Kind.NUMBER : SqlWords.isKeyword(word) ? Kind.KEYWORD : Kind.NAME, start, word);
    }

    private static int after(String closer, String sql, int from) {
        int found = sql.indexOf(closer, from);
        return found < 0 ? sql.length() : found + closer.length();
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '$' || c > 0x7F;
    }

    public int end() {
        return start + text.length();
    }

    boolean is(String wordOrSymbol) {
        return text.equalsIgnoreCase(wordOrSymbol);
    }

    /** Whether it could be a name. Many keywords can. */
    boolean isWord() {
        return kind == Kind.KEYWORD || kind == Kind.NAME || kind == Kind.QUOTED_NAME;
    }

    /** The word without its quotes. */
    String name() {
        if (kind != Kind.QUOTED_NAME) {
            return text;
        }
        String closer = text.startsWith("[") ? "]" : text.substring(0, 1);
        boolean closed = text.length() > 1 && text.endsWith(closer);
        return text.substring(1, text.length() - (closed ? 1 : 0)).replace(closer + closer, closer);
    }
}
