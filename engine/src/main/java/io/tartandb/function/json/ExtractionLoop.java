package io.tartandb.function.json;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Decimal;
import io.tartandb.value.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * Turns the element that a {@link PathScanner} finds into a result. The body is left a string with escapes, a container with white
 * space, and a number with an exponent or very many digits.
 */
final class ExtractionLoop extends RowLoop {
    private static final int MOST_INTEGER_DIGITS = 18;

    /** So many digits are exact as a real, so one division rounds them correctly. */
    private static final int MOST_REAL_DIGITS = 15;

    private final PathScanner scanner;
    private final boolean marksAll;
    private final boolean marksContainers;

    ExtractionLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants, PathScanner scanner) {
        super(function, site, constants);
        this.scanner = scanner;
        this.marksAll = function.name().equals("->");
        this.marksContainers = !function.name().equals("->>");
    }

    @Override
    protected boolean add(Vector[] arguments, int row) {
        Vector documents = arguments[0];
        if (documents.kind() != Vector.Kind.TEXT
                || !scanner.scan(
                        documents.text(), documents.starts()[row], documents.ends()[row])) {
            return false;
        }
        if (scanner.matchStart < 0) {
            results.addNull();
            return true;
        }
        return scanner.isMatchVerbatim && addElement(documents.text(), scanner.matchStart, scanner.matchEnd);
    }

    private boolean addElement(byte[] utf8, int from, int to) {
        if (marksAll || (marksContainers && (utf8[from] == '{' || utf8[from] == '['))) {
            // A vector of text has no place for the mark.
            results.add(TextValue.ofJson(Utf8.decode(utf8, from, to - from)));
            return true;
        }
        switch (utf8[from]) {
            case '{', '[' -> results.addText(utf8, from, to);
            case '"' -> results.addText(utf8, from + 1, to - 1);
            case 't' -> results.addInteger(1);
            case 'f' -> results.addInteger(0);
            case 'n' -> results.addNull();
            default -> {
                return addNumber(utf8, from, to);
            }
        }
        return true;
    }

    private boolean addNumber(byte[] utf8, int from, int to) {
        boolean negative = utf8[from] == '-';
        long digits = 0;
        int count = 0;
        int places = 0;
        for (int at = negative ? from + 1 : from; at < to; at++) {
            if (utf8[at] == '.') {
                places = to - at - 1;
            } else if (Ascii.isDigit(utf8[at])) {
                digits = digits * 10 + (utf8[at] - '0');
                count++;
            } else {
                return false;
            }
        }
        if (count > (places == 0 ? MOST_INTEGER_DIGITS : MOST_REAL_DIGITS)) {
            return false;
        }
        if (places == 0) {
            results.addInteger(negative ? -digits : digits);
        } else {
            double magnitude = Decimal.toDouble(digits, -places);
            results.addReal(negative ? -magnitude : magnitude);
        }
        return true;
    }
}
