package io.tartandb.value.json;

import io.tartandb.value.rule.Limits;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** Checks a blob in the format of {@link Element} all the way down. */
public final class BinaryCheck {
    /** A container that is being checked. */
    private static final class Level {
        final Element container;
        int children;

        Level(Element container) {
            this.container = container;
        }

        boolean expects(boolean label) {
            return container.kind() == Kind.OBJECT && (children % 2 == 0) == label;
        }
    }

    private BinaryCheck() {}

    /** The offset of the first fault, counted from 1, or 0 if there is none. */
    public static int errorPosition(Element root) {
        ArrayDeque<Level> open = new ArrayDeque<>();
        Element element = root;
        while (true) {
            int error = open.size() == Limits.JSON_DEPTH ? element.offset() + 1 : errorInScalar(element);
            if (error > 0) {
                return error;
            }
            int at = element.end();
            if (element.kind().isContainer()) {
                open.push(new Level(element));
                at = element.start();
            }
            while (!open.isEmpty() && at == open.element().container.end()) {
                if (open.pop().expects(false)) {
                    return at + 1;
                }
            }
            Level level = open.peek();
            if (level == null) {
                return 0;
            }
            Element child = Element.tryAt(root.bytes(), at, level.container.end());
            if (child == null || (level.expects(true) && !child.kind().isText())) {
                return at + 1;
            }
            level.children++;
            element = child;
        }
    }

    private static int errorInScalar(Element element) {
        int here = element.offset() + 1;
        return switch (element.kind()) {
            case NULL, TRUE, FALSE -> element.end() == here ? 0 : here;
            case INTEGER, HEXADECIMAL, REAL, LOOSE_REAL -> errorInNumber(element);
            case TEXT, ESCAPED_TEXT, LOOSE_TEXT -> errorInText(element);
            case RAW_TEXT, ARRAY, OBJECT -> 0;
        };
    }

    /** A number that is too short for its kind is at fault as a whole, and any other at its first wrong byte. */
    private static int errorInNumber(Element number) {
        byte[] bytes = number.bytes();
        int first = number.start() + (number.start() < number.end() && bytes[number.start()] == '-' ? 1 : 0);
        int whole = number.offset() + 1;
        int length = number.end() - first;
        if (number.kind() == Kind.INTEGER) {
            return length < 1 ? whole : errorInDigits(number, first, 10);
        }
        if (number.kind() != Kind.HEXADECIMAL) {
            return length < 2 ? whole : errorInReal(number, first);
        }
        if (length < 3 || bytes[first] != '0') {
            return whole;
        }
        return bytes[first + 1] == 'x' || bytes[first + 1] == 'X' ? errorInDigits(number, first + 2, 16) : first + 2;
    }

    private static int errorInDigits(Element number, int from, int radix) {
        int end = skipDigits(number, from, radix);
        return end == number.end() ? 0 : end + 1;
    }

    private static int skipDigits(Element number, int from, int radix) {
        int at = from;
        while (at < number.end() && Character.digit(number.bytes()[at], radix) >= 0) {
            at++;
        }
        return at;
    }

    private static int errorInReal(Element number, int first) {
        byte[] bytes = number.bytes();
        boolean standard = number.kind() == Kind.REAL;
        int at = skipDigits(number, first, 10);
        if (standard && bytes[first] == '0' && (number.end() - first < 3 || ".eE".indexOf(bytes[first + 1]) < 0)) {
            return first + 1;
        }
        if (at == number.end()) {
            return number.offset() + 1;
        }
        if (bytes[at] == '.') {
            int point = at;
            at = skipDigits(number, point + 1, 10);
            boolean noneBefore = point == first;
            boolean noneAfter = at == point + 1;
            if (standard ? noneBefore || noneAfter : noneBefore && noneAfter) {
                return point + 1;
            }
        }
        if (at + 1 < number.end() && (bytes[at] == 'e' || bytes[at] == 'E')) {
            at += bytes[at + 1] == '+' || bytes[at + 1] == '-' ? 2 : 1;
            return at == number.end() ? at : errorInDigits(number, at, 10);
        }
        return at == number.end() ? 0 : at + 1;
    }

    private static int errorInText(Element text) {
        int at = text.start();
        while (at < text.end()) {
            int c = text.bytes()[at] & 0xff;
            Kind needed = c == '\\' ? classifyEscape(text, at + 1) : c < ' ' || c == '"' ? Kind.LOOSE_TEXT : Kind.TEXT;
            if (needed == null || needed.compareTo(text.kind()) > 0) {
                return at + 1;
            }
            at += c != '\\' ? 1 : text.bytes()[at + 1] == 'x' ? 4 : 2;
        }
        return 0;
    }

    /** In a blob, SQLite also lets a backslash stand before a NUL, and does not look at the digits after an x. */
    private static @Nullable Kind classifyEscape(Element text, int at) {
        if (at < text.end() && text.bytes()[at] == 0) {
            return Kind.ESCAPED_TEXT;
        }
        return at + 2 < text.end() && text.bytes()[at] == 'x'
                ? Kind.LOOSE_TEXT
                : Escapes.classify(text.bytes(), at, text.end());
    }
}
