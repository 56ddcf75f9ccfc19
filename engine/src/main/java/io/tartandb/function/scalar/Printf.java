package io.tartandb.function.scalar;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.JsonString;
import io.tartandb.value.text.Utf8;

/** SQLite's printf. An instance formats one call. Missing arguments count as NULL. */
public final class Printf {
    private static final int ABSENT = -1;

    private final Value[] arguments;
    private final String format;
    private final StringBuilder output = new StringBuilder();
    private int nextArgument = 1;
    private int at;

    // The flags, width and precision of the conversion that is being read.
    private boolean leftAligned;
    private boolean zeroPadded;
    private boolean alternate;
    private boolean extended;
    private boolean grouped;
    private String positiveSign = "";
    private int width;
    private int precision;

    private Printf(Value[] arguments) {
        this.arguments = arguments;
        format = Characters.beforeNul(arguments[0].asText());
    }

    public static Value format(Value[] arguments) {
        return arguments.length == 0 || arguments[0].isNull() ? Value.NULL : new Printf(arguments).run();
    }

    private Value run() {
        while (at < format.length()) {
            char c = format.charAt(at++);
            if (c != '%' || at == format.length()) {
                output.append(c);
            } else {
                readSpecification();
                if (!convert(peek())) {
                    break;
                }
                at++;
            }
        }
        return Value.of(Utf8.rejoin(output.toString()));
    }

    private char peek() {
        return at < format.length() ? format.charAt(at) : 0;
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private Value argument() {
        return nextArgument < arguments.length ? arguments[nextArgument++] : Value.NULL;
    }

    private void readSpecification() {
        leftAligned = zeroPadded = alternate = extended = grouped = false;
        positiveSign = "";
        while (readFlag(peek())) {
            at++;
        }
        if (skip('*')) {
            int given = (int) argument().asLong();
            leftAligned |= given < 0;
            width = Math.max(Math.abs(given), 0);
        } else {
            width = readNumber();
        }
        precision = ABSENT;
        if (skip('.')) {
            precision = skip('*') ? Math.max(Math.abs((int) argument().asLong()), ABSENT) : readNumber();
        }
        if (skip('l')) {
            skip('l');
        }
    }

    private boolean readFlag(char flag) {
        switch (flag) {
            case '-' -> leftAligned = true;
            case '+' -> positiveSign = "+";
            case ' ' -> positiveSign = " ";
            case '#' -> alternate = true;
            case '!' -> extended = true;
            case '0' -> zeroPadded = true;
            case ',' -> grouped = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    private int readNumber() {
        int number = 0;
        while (Ascii.isDigit(peek())) {
            number = number * 10 + format.charAt(at++) - '0';
        }
        return number & Integer.MAX_VALUE;
    }

    /** Returns false for an unknown conversion, which ends the output. */
    private boolean convert(char conversion) {
        switch (conversion) {
            case 'd', 'i', 'u', 'r', 'x', 'X', 'p', 'o' ->
                writeInteger(conversion, argument().asLong());
            case 'f', 'e', 'E', 'g', 'G' -> writeReal(conversion, argument().asDouble());
            case 's', 'z' -> write(clipped(argument().asText()), extended);
            case 'q', 'Q', 'w' -> write(quoted(conversion, argument()), extended);
            case 'j', 'J' -> write(json(argument(), conversion == 'J'), extended);
            case 'c' -> writeCharacter(argument().asText());
            case '%' -> write("%", false);
            case 'n' -> {}
            default -> {
                return false;
            }
        }
        return true;
    }

    private void write(String text, boolean widthInCharacters) {
        int padding = width == 0 ? 0 : Math.max(0, width - (widthInCharacters ? leadBytes(text) : Utf8.length(text)));
        Limits.checkLength((long) output.length() + text.length() + padding);
        String spaces = " ".repeat(padding);
        output.append(leftAligned ? text : spaces).append(leftAligned ? spaces : text);
    }

    private static int leadBytes(String text) {
        return (int)
                text.codePoints().filter(c -> !Characters.isContinuation(c)).count();
    }

    private void writeInteger(char conversion, long value) {
        boolean signed = conversion == 'd' || conversion == 'i' || conversion == 'r';
        String sign = !signed ? "" : value < 0 ? "-" : positiveSign;
        long magnitude = signed ? Math.abs(value) : value;
        String digits = switch (conversion) {
            case 'x' -> Long.toHexString(magnitude);
            case 'X', 'p' -> Ascii.upper(Long.toHexString(magnitude));
            case 'o' -> Long.toOctalString(magnitude);
            case 'r' -> Long.toUnsignedString(magnitude) + ordinalSuffix(magnitude);
            default -> Long.toUnsignedString(magnitude);
        };
        int least = zeroPadded ? Math.max(precision, width - sign.length()) : precision;
        digits = zeros(least - digits.length()) + digits;
        if (grouped && (conversion == 'd' || conversion == 'i' || conversion == 'u')) {
            digits = inThousands(digits);
        }
        String radix = switch (alternate && value != 0 ? conversion : 'd') {
            case 'x', 'p' -> "0x";
            case 'X' -> "0X";
            case 'o' -> "0";
            default -> "";
        };
        write(radix + sign + digits, false);
    }

    private static String ordinalSuffix(long magnitude) {
        int lastTwo = (int) Long.remainderUnsigned(magnitude, 100);
        return switch (lastTwo / 10 == 1 ? 0 : lastTwo % 10) {
            case 1 -> "st";
            case 2 -> "nd";
            case 3 -> "rd";
            default -> "th";
        };
    }

    private void writeReal(char conversion, double value) {
        RealConversion real = new RealConversion(conversion, precision, alternate, extended, grouped);
        if (Double.isInfinite(value) && !zeroPadded) {
            write((value < 0 ? "-" : positiveSign) + "Inf", false);
            return;
        }
        String digits = real.magnitude(value);
        boolean dropsMinus = alternate && conversion == 'f' && positiveSign.isEmpty() && isAllZeros(digits);
        String sign = value < 0 && !dropsMinus ? "-" : positiveSign;
        int padding = zeroPadded && !leftAligned ? width - sign.length() - digits.length() : 0;
        write(sign + zeros(padding) + digits, false);
    }

    private static boolean isAllZeros(String digits) {
        return digits.chars().allMatch(c -> c == '0' || c == '.');
    }

    static String zeros(int count) {
        Limits.checkLength(count);
        return "0".repeat(Math.max(count, 0));
    }

    static String inThousands(String digits) {
        StringBuilder grouped = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            if (i > 0 && (digits.length() - i) % 3 == 0) {
                grouped.append(',');
            }
            grouped.append(digits.charAt(i));
        }
        return grouped.toString();
    }

    /** The precision counts bytes, or characters under the {@code !} flag. */
    private String clipped(String whole) {
        String text = Characters.beforeNul(whole);
        if (precision == ABSENT) {
            return text;
        }
        if (extended) {
            return text.substring(0, Characters.skip(text, 0, precision));
        }
        byte[] bytes = Utf8.encode(text);
        return Utf8.decode(bytes, 0, Math.min(precision, bytes.length));
    }

    private String quoted(char conversion, Value value) {
        if (value.isNull()) {
            return clipped(conversion == 'Q' ? "NULL" : "(NULL)");
        }
        String text = clipped(value.asText());
        return switch (conversion) {
            case 'Q' -> Quoting.textLiteral(text, alternate);
            case 'q' -> Quoting.doubled(alternate ? Quoting.withControlsEscaped(text) : text, '\'');
            default -> Quoting.doubled(text, '"');
        };
    }

    private String json(Value value, boolean quoted) {
        if (value.isNull()) {
            return quoted ? "null" : "";
        }
        String quote = quoted ? "\"" : "";
        StringBuilder json = new StringBuilder(quote);
        JsonString.appendEscaped(json, clipped(value.asText()));
        return json.append(quote).toString();
    }

    /** The precision repeats the character. */
    private void writeCharacter(String text) {
        String character = text.isEmpty() ? "\0" : text.substring(0, Characters.next(text, 0));
        if (character.length() > 1) {
            byte[] bytes = Utf8.encode(character);
            character = Utf8.decode(bytes, 0, Math.min(bytes.length, 4));
        }
        int copies = Math.max(precision, 1);
        Limits.checkLength((long) copies * character.length());
        write(character.repeat(copies), true);
    }
}
