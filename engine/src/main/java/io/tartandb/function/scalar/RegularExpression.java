package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.ScalarFunction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * {@code regexp(pattern, text)}: whether a {@link Pattern} is found anywhere in the text. That matcher backtracks and
 * recurses, so a match that takes too many steps or too much stack is an error.
 */
final class RegularExpression implements ScalarFunction.Body {
    private static final long BASE_READS = 100_000_000;
    private static final long READS_PER_CHARACTER = 1000;

    private @Nullable Pattern compiled;

    @Override
    public Value apply(Value[] arguments) {
        if (arguments[0].isNull() || arguments[1].isNull()) {
            return Value.NULL;
        }
        Pattern pattern = compile(arguments[0].asText());
        try {
            return Value.of(
                    pattern.matcher(new MeteredText(arguments[1].asText())).find());
        } catch (VirtualMachineError exhausted) {
            throw tooComplex();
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

    private static TartanException tooComplex() {
        return new TartanException(ErrorCode.LIMIT_EXCEEDED, "REGEXP pattern too complex for this text");
    }

    /** Text that can be read only so many times. */
    private static final class MeteredText implements CharSequence {
        private final String text;
        private long readsLeft;

        MeteredText(String text) {
            this.text = text;
            readsLeft = BASE_READS + READS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--readsLeft < 0) {
                throw tooComplex();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
