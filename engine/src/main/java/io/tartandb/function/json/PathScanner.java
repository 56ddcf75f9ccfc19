package io.tartandb.function.json;

import io.tartandb.value.text.Ascii;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the element at a path in standard JSON text, in one pass that also validates the text and builds nothing.
 *
 * <p>It descends recursively, and each value is told how many steps of the path lead to it, or that it is off the path. It refuses
 * whatever it is not sure of: JSON5, malformed text, deep nesting, and an escape in a label that it would have to compare.
 */
final class PathScanner {
    private static final int MOST_DEPTH = 64;
    private static final int OFF_PATH = -1;

    /** Where the element starts, or -1 if the document has none at the path. */
    int matchStart;

    int matchEnd;

    /** Whether the element has neither escapes nor white space between its tokens. */
    boolean isMatchVerbatim;

    private final JsonPath.Step[] steps;
    private byte[] utf8 = {};
    private int at;
    private int end;

    /** Counts escapes and white space, so that a stretch of text has none if this stays the same. */
    private int irregularities;

    private PathScanner(JsonPath.Step[] steps) {
        this.steps = steps;
    }

    /** Null unless every step is a label, or an index from the start. */
    static @Nullable PathScanner of(JsonPath path) {
        for (JsonPath.Step step : path.steps()) {
            if (step instanceof JsonPath.Fault || (step instanceof JsonPath.Index index && index.fromEnd())) {
                return null;
            }
        }
        return new PathScanner(path.steps().toArray(new JsonPath.Step[0]));
    }

    /** Says whether the text is a document that it is sure of. Only then do the fields about the match count. */
    boolean scan(byte[] text, int from, int to) {
        utf8 = text;
        at = from;
        end = to;
        matchStart = -1;
        return value(0, 0) && at == end;
    }

    /** Reads a value and the white space around it. */
    private boolean value(int stepsTaken, int depth) {
        skipSpace();
        int start = at;
        int before = irregularities;
        int nextStep = stepsTaken < steps.length ? stepsTaken : OFF_PATH;
        boolean valid = switch (peek()) {
            case '"' -> string();
            case '{' -> depth < MOST_DEPTH && object(nextStep, depth + 1);
            case '[' -> depth < MOST_DEPTH && array(nextStep, depth + 1);
            case 't' -> word("true");
            case 'f' -> word("false");
            case 'n' -> word("null");
            default -> number();
        };
        if (stepsTaken == steps.length) {
            matchStart = start;
            matchEnd = at;
            isMatchVerbatim = irregularities == before;
        }
        skipSpace();
        return valid;
    }

    private boolean object(int step, int depth) {
        byte[] sought = step != OFF_PATH && steps[step] instanceof JsonPath.Member member ? member.name() : null;
        if (isEmpty('}')) {
            return true;
        }
        do {
            skipSpace();
            int start = at + 1;
            int before = irregularities;
            if (peek() != '"' || !string() || (sought != null && irregularities != before)) {
                return false;
            }
            boolean found = sought != null
                    && at - 1 - start == sought.length
                    && Arrays.equals(utf8, start, at - 1, sought, 0, sought.length);
            // Only the first member of a name counts.
            sought = found ? null : sought;
            skipSpace();
            if (!take(':') || !value(found ? step + 1 : OFF_PATH, depth)) {
                return false;
            }
        } while (take(','));
        return take('}');
    }

    private boolean array(int step, int depth) {
        int sought = step != OFF_PATH && steps[step] instanceof JsonPath.Index index ? index.index() : -1;
        if (isEmpty(']')) {
            return true;
        }
        int position = 0;
        do {
            if (!value(position++ == sought ? step + 1 : OFF_PATH, depth)) {
                return false;
            }
        } while (take(','));
        return take(']');
    }

    /** Takes an opening bracket, and the closing one if that comes next. */
    private boolean isEmpty(char closing) {
        at++;
        skipSpace();
        return take(closing);
    }

    private boolean string() {
        at++;
        while (true) {
            int next = at;
            while (next < end && utf8[next] != '"' && utf8[next] != '\\' && (utf8[next] & 0xff) >= ' ') {
                next++;
            }
            at = next;
            if (!take('\\')) {
                return take('"');
            }
            if (!escape()) {
                return false;
            }
        }
    }

    private boolean escape() {
        irregularities++;
        if (!take('u')) {
            boolean known = "\"\\/bfnrt".indexOf(peek()) >= 0;
            at += known ? 1 : 0;
            return known;
        }
        for (int i = 0; i < 4; i++) {
            if (Ascii.hexDigit(peek()) < 0) {
                return false;
            }
            at++;
        }
        return true;
    }

    private boolean number() {
        take('-');
        if ((!take('0') && !digits()) || (take('.') && !digits())) {
            return false;
        }
        if (!take('e') && !take('E')) {
            return true;
        }
        if (!take('+')) {
            take('-');
        }
        return digits();
    }

    private boolean digits() {
        int start = at;
        while (Ascii.isDigit(peek())) {
            at++;
        }
        return at > start;
    }

    private boolean word(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!take(word.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private void skipSpace() {
        for (int next = peek(); next == ' ' || next == '\n' || next == '\t' || next == '\r'; next = peek()) {
            at++;
            irregularities++;
        }
    }

    private boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    /** The next byte, or 0 at the end. */
    private int peek() {
        return at < end ? utf8[at] & 0xff : 0;
    }
}
