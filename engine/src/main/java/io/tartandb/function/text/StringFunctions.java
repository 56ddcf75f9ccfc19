package io.tartandb.function.text;

import static io.tartandb.function.Definitions.invalid;
import static io.tartandb.function.Definitions.strict;

import io.tartandb.function.Definitions;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Stability;
import io.tartandb.function.Trait;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;

/** Defines the functions. Each gives NULL if any argument is NULL. */
public final class StringFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES =
            "contains ends_with left lpad regexp_extract regexp_replace right rpad split_part starts_with";

    private StringFunctions() {}

    public static ScalarFunction define(String name) {
        ScalarFunction function = describe(name).with(Trait.EXTENSION);
        return function.kernel() != null ? function : function.withKernel(new StringKernel(function));
    }

    private static ScalarFunction describe(String name) {
        return switch (name) {
            case "starts_with" ->
                Definitions.withKernel(name, 2, 2, TextSearch.AT_START)
                        .withHelp("text, prefix", "Whether the text starts with the prefix. Case counts.");
            case "ends_with" ->
                Definitions.withKernel(name, 2, 2, TextSearch.AT_END)
                        .withHelp("text, suffix", "Whether the text ends with the suffix. Case counts.");
            case "contains" ->
                Definitions.withKernel(name, 2, 2, TextSearch.ANYWHERE)
                        .withHelp("text, sought", "Whether `sought` is anywhere in the text. Case counts.");
            case "left" ->
                strict(name, 2, 2, StringFunctions::left)
                        .withHelp(
                                "text, count",
                                "The first so many characters, or all but the last so many if it is negative.");
            case "right" ->
                strict(name, 2, 2, StringFunctions::right)
                        .withHelp(
                                "text, count",
                                "The last so many characters, or all but the first so many if it is negative.");
            case "lpad" ->
                strict(name, 3, 3, arguments -> pad(name, arguments, true))
                        .with(Trait.MAY_FAIL)
                        .withHelp(
                                "text, width, fill",
                                "Repeats `fill` on the left up to a width. Longer text is cut to it.");
            case "rpad" ->
                strict(name, 3, 3, arguments -> pad(name, arguments, false))
                        .with(Trait.MAY_FAIL)
                        .withHelp(
                                "text, width, fill",
                                "Repeats `fill` on the right up to a width. Longer text is cut to it.");
            case "split_part" ->
                strict(
                                name,
                                3,
                                3,
                                arguments -> Value.of(
                                        part(arguments[0].asText(), arguments[1].asText(), arguments[2].asLong())))
                        .withHelp(
                                "text, separator, position",
                                "One of the parts between separators, or else empty text. The first is 1, and -1 is the last.");
            case "regexp_extract" ->
                new ScalarFunction(name, 2, 4, Stability.DETERMINISTIC, site -> new RegexCall(false))
                        .with(Trait.MAY_FAIL)
                        .withHelp(
                                "text, pattern[, group][, options]",
                                "The first match of a regular expression, or a group of it, or else empty text.");
            case "regexp_replace" ->
                new ScalarFunction(name, 3, 4, Stability.DETERMINISTIC, site -> new RegexCall(true))
                        .with(Trait.MAY_FAIL)
                        .withHelp(
                                "text, pattern, replacement[, options]",
                                "Replaces the first match, or all with the option `g`. In the replacement, `\\1` is the first group.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value left(Value[] arguments) {
        String text = arguments[0].asText();
        long count = arguments[1].asLong();
        return Value.of(
                text.substring(0, Characters.skip(text, 0, count < 0 ? Characters.count(text) + count : count)));
    }

    private static Value right(Value[] arguments) {
        String text = arguments[0].asText();
        long count = Math.max(arguments[1].asLong(), -Long.MAX_VALUE);
        return Value.of(text.substring(Characters.skip(text, 0, count < 0 ? -count : Characters.count(text) - count)));
    }

    private static Value pad(String name, Value[] arguments, boolean before) {
        String text = arguments[0].asText();
        long width = Math.max(0, arguments[1].asLong());
        long missing = width - Characters.count(text);
        if (missing <= 0) {
            return Value.of(text.substring(0, Characters.skip(text, 0, width)));
        }
        String fill = arguments[2].asText();
        if (fill.isEmpty()) {
            throw invalid(name + "() cannot pad with empty text");
        }
        Limits.checkLength(width);
        int fillCount = Characters.count(fill);
        String rest = fill.substring(0, Characters.skip(fill, 0, missing % fillCount));
        Limits.checkLength(missing / fillCount * Utf8.length(fill) + Utf8.length(rest) + Utf8.length(text));
        String repeated = fill.repeat((int) (missing / fillCount));
        return Value.of(Utf8.rejoin(before ? repeated + rest + text : text + repeated + rest));
    }

    /** An empty separator splits the text into its characters. */
    private static String part(String text, String separator, long position) {
        long index = position < 0 ? countParts(text, separator) + position : position - 1;
        if (index < 0) {
            return "";
        }
        if (separator.isEmpty()) {
            int from = Characters.skip(text, 0, index);
            return text.substring(from, Characters.skip(text, from, 1));
        }
        int from = 0;
        for (long i = 0; i < index; i++) {
            int found = text.indexOf(separator, from);
            if (found < 0) {
                return "";
            }
            from = found + separator.length();
        }
        int to = text.indexOf(separator, from);
        return text.substring(from, to < 0 ? text.length() : to);
    }

    private static long countParts(String text, String separator) {
        if (separator.isEmpty()) {
            return Characters.count(text);
        }
        long count = 1;
        for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + separator.length())) {
            count++;
        }
        return count;
    }
}
