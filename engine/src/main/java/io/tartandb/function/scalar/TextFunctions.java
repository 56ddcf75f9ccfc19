package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.nullAware;
import static io.tartandb.function.Definitions.strict;
import static io.tartandb.function.Definitions.unary;

import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Functions that measure, cut, search and join text. */
public final class TextFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES =
            "concat concat_ws instr length lower ltrim octet_length replace rtrim substr substring trim upper";

    private TextFunctions() {}

    public static ScalarFunction define(String name) {
        return switch (name) {
            case "length" ->
                Definitions.withKernel(name, 1, 1, new Length())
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
                Definitions.withKernel(name, 2, 3, new Substring())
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
        long position = 0;
        for (int at = 0; at <= bytes.length - sought.length; at++) {
            if (inBytes || at == 0 || (bytes[at] & 0xc0) != 0x80) {
                position++;
                if (Arrays.equals(bytes, at, at + sought.length, sought, 0, sought.length)) {
                    return position;
                }
            }
        }
        return 0;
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
        String unwanted = arguments.length > 1 ? Characters.beforeNul(arguments[1].asText()) : " ";
        if (!Utf8.isBasic(unwanted)) {
            return trimBytes(bytewise(text), unwanted, left, right);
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

    private static Value trimBytes(String bytes, String unwanted, boolean left, boolean right) {
        List<String> characters = new ArrayList<>();
        for (int at = 0; at < unwanted.length(); at = Characters.next(unwanted, at)) {
            characters.add(bytewise(unwanted.substring(at, Characters.next(unwanted, at))));
        }
        int from = left ? trimmable(bytes, characters, true) : 0;
        String rest = bytes.substring(from);
        return fromBytewise(right ? rest.substring(0, rest.length() - trimmable(rest, characters, false)) : rest);
    }

    /** The length of the run of the given characters at one end. */
    private static int trimmable(String bytes, List<String> characters, boolean atStart) {
        int length = 0;
        int candidate = 0;
        while (candidate < characters.size()) {
            String character = characters.get(candidate++);
            if (bytes.startsWith(character, atStart ? length : bytes.length() - length - character.length())) {
                length += character.length();
                candidate = 0;
            }
        }
        return length;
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
