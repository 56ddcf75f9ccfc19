package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.CallSite;
import io.tartandb.function.Environment;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarFunction.Stability;
import io.tartandb.function.TextPattern;
import io.tartandb.function.Trait;
import io.tartandb.value.Value;
import io.tartandb.value.text.Characters;
import org.jspecify.annotations.Nullable;

/** The functions behind LIKE, GLOB and REGEXP. Each takes the pattern first, and compiles it only when it changes. */
public final class PatternFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = "glob like regexp";

    private PatternFunctions() {}

    public static ScalarFunction define(String name) {
        return switch (name) {
            case "like" ->
                new ScalarFunction(name, 2, 3, Stability.DETERMINISTIC, site -> new Wildcards(site, Trait.MATCHES_LIKE))
                        .with(Trait.MAY_FAIL_ON_LAST_ARGUMENT | Trait.MATCHES_LIKE)
                        .withHelp(
                                "pattern, text[, escape]",
                                "`text LIKE pattern`, where `%` is any run and `_` any character.");
            case "glob" ->
                new ScalarFunction(name, 2, 2, Stability.DETERMINISTIC, site -> new Wildcards(site, Trait.MATCHES_GLOB))
                        .with(Trait.MATCHES_GLOB)
                        .withHelp(
                                "pattern, text",
                                "`text GLOB pattern`, with the wildcards `*`, `?` and `[...]`. Case counts.");
            case "regexp" ->
                PatternKernel.addTo(new ScalarFunction(
                                name, 2, 2, Stability.DETERMINISTIC, site -> new RegularExpression()))
                        .with(Trait.EXTENSION | Trait.MAY_FAIL)
                        .withHelp(
                                "pattern, text",
                                "`text REGEXP pattern`: whether a regular expression is found in the text.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    static ScalarFunction unicodeLike() {
        return new ScalarFunction(
                        "like", 2, 3, Stability.DETERMINISTIC, site -> new Wildcards(site, Trait.MATCHES_UNICODE_LIKE))
                .with(Trait.MAY_FAIL_ON_LAST_ARGUMENT | Trait.MATCHES_UNICODE_LIKE);
    }

    /** A function of the arguments of LIKE or GLOB that gives what all matches start with, or NULL if there are none. */
    public static ScalarFunction literalPrefix(ScalarFunction matcher) {
        return new ScalarFunction(
                "literal_prefix", 2, 3, Stability.DETERMINISTIC, site -> new Wildcards(site, matcher.traits())::prefix);
    }

    private static final class Wildcards implements Body {
        private final Environment environment;
        private final boolean glob;
        private final boolean unicode;
        private @Nullable TextPattern compiled;
        private String compiledText = "";
        private int compiledEscape;
        private boolean compiledCaseSensitive;

        Wildcards(CallSite site, int traits) {
            environment = site.environment();
            glob = (traits & Trait.MATCHES_GLOB) != 0;
            unicode = (traits & Trait.MATCHES_UNICODE_LIKE) != 0;
        }

        @Override
        public Value apply(Value[] arguments) {
            TextPattern pattern = patternOf(arguments);
            return pattern == null || arguments[1].isNull()
                    ? Value.NULL
                    : Value.of(pattern.matches(arguments[1].asText()));
        }

        Value prefix(Value[] arguments) {
            TextPattern pattern = patternOf(arguments);
            return pattern == null ? Value.NULL : Value.of(pattern.literalPrefix());
        }

        private @Nullable TextPattern patternOf(Value[] arguments) {
            if (arguments.length > 2 && arguments[2].isNull()) {
                return null;
            }
            TextPattern pattern = compile(arguments[0].asText(), arguments.length > 2 ? escape(arguments[2]) : -1);
            return arguments[0].isNull() ? null : pattern;
        }

        private TextPattern compile(String text, int escape) {
            boolean caseSensitive = environment.caseSensitiveLike();
            if (compiled == null
                    || !text.equals(compiledText)
                    || escape != compiledEscape
                    || caseSensitive != compiledCaseSensitive) {
                compiled = glob
                        ? TextPattern.glob(text)
                        : unicode && !caseSensitive
                                ? TextPattern.unicodeLike(text, escape)
                                : TextPattern.like(text, escape, caseSensitive);
                compiledText = text;
                compiledEscape = escape;
                compiledCaseSensitive = caseSensitive;
            }
            return compiled;
        }

        private static int escape(Value value) {
            String text = Characters.beforeNul(value.asText());
            if (Characters.count(text) != 1) {
                throw invalid("ESCAPE expression must be a single character");
            }
            return Characters.codeAt(text, 0);
        }
    }
}
