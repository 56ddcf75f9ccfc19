package io.tartandb.function.text;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.MeteredText;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Utf8;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One call site of regexp_extract or regexp_replace, which parses its pattern and replacement only when they change. */
final class RegexCall implements Body {
    private static final int LAST_GROUP = 9;
    private static final Value WHOLE_MATCH = Value.of(0);

    private final boolean replacing;
    private @Nullable Pattern compiled;
    private String compiledSource = "";
    private String compiledOptions = "";
    private Replacement replacement = new Replacement("");

    RegexCall(boolean replacing) {
        this.replacing = replacing;
    }

    @Override
    public Value apply(Value[] arguments) {
        for (Value argument : arguments) {
            if (argument.isNull()) {
                return argument;
            }
        }
        StringBuilder result = new StringBuilder();
        append(new MeteredText(arguments[0].asText()), arguments, result);
        return Value.of(replacing ? Utf8.rejoin(result.toString()) : result.toString());
    }

    /** Appends the result for a text, which takes the place of the first argument. */
    void append(MeteredText text, Value[] arguments, StringBuilder result) {
        try {
            if (replacing) {
                replace(text, arguments, result);
            } else {
                extract(text, arguments, result);
            }
        } catch (OutOfMemoryError full) {
            throw full;
        } catch (VirtualMachineError stackExhausted) {
            throw MeteredText.tooComplex();
        }
    }

    private void replace(MeteredText text, Value[] arguments, StringBuilder result) {
        String options = arguments.length > 3 ? arguments[3].asText() : "";
        Pattern pattern = compile(arguments[1].asText(), options);
        if (!replacement.source().equals(arguments[2].asText())) {
            replacement = new Replacement(arguments[2].asText());
        }
        replacement.append(text, pattern, options.indexOf('g') >= 0, result);
    }

    /** A third argument that is the last, and is no number, holds the options. */
    private void extract(MeteredText text, Value[] arguments, StringBuilder result) {
        Value third = arguments.length > 2 ? Numbers.parseIfNumber(arguments[2]) : WHOLE_MATCH;
        boolean hasGroup = arguments.length != 3 || Numbers.isNumber(third);
        if (hasGroup && (!Numbers.isNumber(third) || third.asLong() < 0 || third.asLong() > LAST_GROUP)) {
            throw invalid("the group argument to regexp_extract() is not between 0 and " + LAST_GROUP);
        }
        int group = hasGroup ? (int) third.asLong() : 0;
        String options = arguments.length > 3 || !hasGroup ? arguments[arguments.length - 1].asText() : "";
        Matcher matcher = text.matcher(compile(arguments[1].asText(), options));
        if (group <= matcher.groupCount() && matcher.find() && matcher.start(group) >= 0) {
            result.append(text.unmetered(), matcher.start(group), matcher.end(group));
        }
    }

    private Pattern compile(String source, String options) {
        if (compiled == null || !compiledSource.equals(source) || !compiledOptions.equals(options)) {
            compiled = RegexSyntax.compile(source, options, replacing);
            compiledSource = source;
            compiledOptions = options;
        }
        return compiled;
    }
}
