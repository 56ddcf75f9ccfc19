package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.MeteredText;
import io.tartandb.function.ScalarFunction;
import io.tartandb.value.Value;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * {@code regexp(pattern, text)}: whether a {@link Pattern} is found anywhere in the text. That matcher backtracks and
 * recurses, so a match that takes too many steps or too much stack is an error.
 */
final class RegularExpression implements ScalarFunction.Body {
    private @Nullable Pattern compiled;

    @Override
    public Value apply(Value[] arguments) {
        if (arguments[0].isNull() || arguments[1].isNull()) {
            return Value.NULL;
        }
        return Value.of(finds(arguments[0].asText(), new MeteredText(arguments[1].asText())));
    }

    boolean finds(String source, MeteredText text) {
        Pattern pattern = compile(source);
        try {
            return text.matcher(pattern).find();
        } catch (VirtualMachineError exhausted) {
            throw MeteredText.tooComplex();
        }
    }

    private Pattern compile(String source) {
        if (compiled == null || !compiled.pattern().equals(source)) {
            try {
                compiled = Pattern.compile(source);
            } catch (PatternSyntaxException e) {
                throw invalid("invalid regular expression: " + e.getDescription());
            }
        }
        return compiled;
    }
}
