package io.tartandb.function.text;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.MeteredText;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One call site of regexp_extract or regexp_replace, which parses its pattern and replacement only when they change. */
final class RegexCall implements Body {
    private static final int LAST_GROUP = 9;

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
        try {
            return Value.of(replacing ? replace(arguments) : extract(arguments));
        } catch (OutOfMemoryError full) {
            throw full;
        } catch (VirtualMachineError stackExhausted) {
            throw MeteredText.tooComplex();
        }
    }

    private String replace(Value[] arguments) {
        String options = arguments.length > 3 ? arguments[3].asText() : "";
        Pattern pattern = compile(arguments[1].asText(), options);
        if (!replacement.source().equals(arguments[2].asText())) {
            replacement = new Replacement(arguments[2].asText());
        }
        return replacement.applyTo(arguments[0].asText(), pattern, options.indexOf('g') >= 0);
    }

    /** A third argument that is the last, and is no number, holds the options. */
    private String extract(Value[] arguments) {
        Value third = arguments.length > 2 ? Numbers.parseIfNumber(arguments[2]) : Value.of(0);
        boolean hasGroup = arguments.length != 3 || Numbers.isNumber(third);
        if (hasGroup && (!Numbers.isNumber(third) || third.asLong() < 0 || third.asLong() > LAST_GROUP)) {
            throw invalid("the group argument to regexp_extract() is not between 0 and " + LAST_GROUP);
        }
        int group = hasGroup ? (int) third.asLong() : 0;
        String options = arguments.length > 3 || !hasGroup ? arguments[arguments.length - 1].asText() : "";
        String text = arguments[0].asText();
        Matcher matcher = compile(arguments[1].asText(), options).matcher(new MeteredText(text));
        boolean found = group <= matcher.groupCount() && matcher.find() && matcher.start(group) >= 0;
        return found ? text.substring(matcher.start(group), matcher.end(group)) : "";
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
