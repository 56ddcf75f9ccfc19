package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.nullAware;
import static io.tartandb.function.Definitions.strict;
import static io.tartandb.function.Definitions.unary;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;
import io.tartandb.value.text.Utf8Characters;
import java.nio.charset.StandardCharsets;

/** Functions that measure, cut, search and join text. */
public final class TextFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES =
            "concat concat_ws instr length lower ltrim octet_length replace rtrim substr substring trim upper";

    private TextFunctions() {}

    public static ScalarFunction define(String name) {
        ScalarFunction function = describe(name);
        return function.withKernel(new TextKernel(function));
    }

    private static ScalarFunction describe(String name) {
        return switch (name) {
            case "length" ->
                nullAware(name, 1, 1, new Length())
                        .withHelp("x", "How many characters text has before any NUL, or how many bytes a blob has.");
            case "octet_length" ->
                unary(name, TextFunctions::octetLength)
                        .withHelp("x", "How many bytes a blob has, or text has in UTF-8.");
            case "lower" ->
                unary(name, value -> Value.of(Ascii.lower(value.asText())))
                        .withHelp("text", "The text with its ASCII letters in lower case.");
            case "upper" ->
                unary(name, value -> Value.of(Ascii.upper(value.asText())))
                        .withHelp("text", "The text with its ASCII letters in upper case.");
            case "substr", "substring" ->
                nullAware(name, 2, 3, new Substring())
                        .withHelp(
                                "x, start[, count]",
                                "Part of text or a blob. The first position is 1, and -1 is the last.");
            case "instr" ->
                strict(name, 2, 2, arguments -> Value.of(position(arguments[0], arguments[1])))
                        .withHelp("x, sought", "Where `sought` first starts in `x`, counting from 1, or else 0.");
            case "replace" ->
                nullAware(name, 3, 3, arguments -> replace(arguments[0], arguments[1], arguments[2]))
                        .withHelp("text, old, new", "The text with `new` wherever it had `old`.");
            case "trim" ->
                strict(name, 1, 2, arguments -> trim(arguments, true, true))
                        .withHelp("text[, characters]", "Strips the characters, or spaces, from both ends.");
            case "ltrim" ->
                strict(name, 1, 2, arguments -> trim(arguments, true, false))
                        .withHelp("text[, characters]", "Strips the characters, or spaces, from the start.");
            case "rtrim" ->
                strict(name, 1, 2, arguments -> trim(arguments, false, true))
                        .withHelp("text[, characters]", "Strips the characters, or spaces, from the end.");
            case "concat" ->
                nullAware(name, 1, SqlFunction.UNLIMITED, arguments -> join("", arguments, 0))
                        .withHelp("x, ...", "Joins its arguments as text, and skips NULL.");
            case "concat_ws" ->
                nullAware(
                                name,
                                2,
                                SqlFunction.UNLIMITED,
                                arguments ->
                                        arguments[0].isNull() ? Value.NULL : join(arguments[0].asText(), arguments, 1))
                        .withHelp("separator, x, ...", "Joins the other arguments with a separator, and skips NULL.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value octetLength(Value value) {
        return Value.of(LargeContent.lengthOf(value));
    }

    private static long position(Value haystack, Value needle) {
        boolean inBytes = haystack instanceof BlobValue && needle instanceof BlobValue;
        if (!inBytes && Utf8.isBasic(needle.asText())) {
            String text = haystack.asText();
            int index = text.indexOf(needle.asText());
            if (index <= 0 || Utf8.isBasic(text)) {
                return index + 1L;
            }
        }
        byte[] bytes = haystack.asBytes();
        byte[] sought = needle.asBytes();
        if (inBytes && sought.length > 0) {
            return Utf8Characters.indexOf(bytes, 0, bytes.length, sought, 0, sought.length) + 1L;
        }
        return position(bytes, 0, bytes.length, sought, 0, sought.length);
    }

    /** instr on text. A match counts only at the very start, or at a byte that is not a continuation. */
    static int position(byte[] utf8, int from, int to, byte[] sought, int soughtFrom, int soughtTo) {
        if (soughtFrom == soughtTo) {
            return 1;
        }
        int found = Utf8Characters.indexOf(utf8, from, to, sought, soughtFrom, soughtTo);
        if (found < 0 || (found > from && Utf8Characters.isContinuation(utf8[found]))) {
            return 0;
        }
        int position = 1;
        for (int at = from + 1; at <= found; at++) {
            position += Utf8Characters.isContinuation(utf8[at]) ? 0 : 1;
        }
        return position;
    }

    private static Value replace(Value whole, Value pattern, Value replacement) {
        if (whole.isNull() || pattern.isNull()) {
            return Value.NULL;
        }
        String sought = pattern.asText();
        if (sought.isEmpty() || sought.charAt(0) == 0) {
            return Value.of(whole.asText());
        }
        if (replacement.isNull()) {
            return Value.NULL;
        }
        if (Utf8.isBasic(sought)) {
            return Value.of(Utf8.rejoin(replace(whole.asText(), sought, replacement.asText())));
        }
        return fromBytewise(replace(bytewise(whole.asText()), bytewise(sought), bytewise(replacement.asText())));
    }

    private static String replace(String text, String sought, String replacement) {
        long growth = (long) replacement.length() - sought.length();
        if (text.length() * (1 + growth) > Limits.VALUE_BYTES) {
            long length = text.length();
            for (int at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + sought.length())) {
                length += growth;
            }
            Limits.checkLength(length);
        }
        return text.replace(sought, replacement);
    }

    /** One char for each byte, since a stray byte that is sought may be found inside a valid character. */
    private static String bytewise(String text) {
        return new String(Utf8.encode(text), StandardCharsets.ISO_8859_1);
    }

    private static Value fromBytewise(String bytewise) {
        return Value.of(Utf8.decode(bytewise.getBytes(StandardCharsets.ISO_8859_1), 0, bytewise.length()));
    }

    private static Value trim(Value[] arguments, boolean left, boolean right) {
        String text = arguments[0].asText();
        String unwanted = unwantedBy(arguments);
        if (!Utf8.isBasic(unwanted)) {
            return trimBytes(Utf8.encode(text), new Trimmer(unwanted), left, right);
        }
        int from = 0;
        int to = text.length();
        while (left && from < to && unwanted.indexOf(text.charAt(from)) >= 0) {
            from++;
        }
        while (right && from < to && unwanted.indexOf(text.charAt(to - 1)) >= 0) {
            to--;
        }
        return Value.of(text.substring(from, to));
    }

    /** The characters that a call of trim strips. */
    static String unwantedBy(Value[] arguments) {
        return arguments.length > 1 ? Characters.beforeNul(arguments[1].asText()) : " ";
    }

    private static Value trimBytes(byte[] utf8, Trimmer trimmer, boolean left, boolean right) {
        int from = left ? trimmer.start(utf8, 0, utf8.length) : 0;
        int to = right ? trimmer.end(utf8, from, utf8.length) : utf8.length;
        return Value.of(Utf8.decode(utf8, from, to - from));
    }

    private static Value join(String separator, Value[] arguments, int first) {
        StringBuilder joined = new StringBuilder();
        String before = "";
        for (int i = first; i < arguments.length; i++) {
            if (!arguments[i].isNull()) {
                String text = arguments[i].asText();
                Limits.checkLength((long) joined.length() + before.length() + text.length());
                joined.append(before).append(text);
                before = separator;
            }
        }
        return Value.of(Utf8.rejoin(joined.toString()));
    }
}
