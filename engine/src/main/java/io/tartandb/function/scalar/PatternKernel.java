package io.tartandb.function.scalar;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.MeteredText;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.TextPattern;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.function.loop.TextArgument;
import io.tartandb.function.loop.TextBuffer;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import io.tartandb.value.text.Utf8Characters;
import org.jspecify.annotations.Nullable;

/** The batch forms of REGEXP and ILIKE, for a constant pattern. */
final class PatternKernel implements ScalarKernel {
    private final ScalarFunction function;

    PatternKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        Value[] settings = RowLoop.constantsBut(1, constants);
        if (settings == null) {
            return null;
        }
        if (function.name().equals("regexp")) {
            return new RegexLoop(function, site, constants, settings[0].asText());
        }
        return new CaselessLoop(function, site, constants, settings);
    }

    static ScalarFunction addTo(ScalarFunction function) {
        return function.withKernel(new PatternKernel(function));
    }

    private static final class RegexLoop extends RowLoop {
        private final TextArgument text = new TextArgument();
        private final StringBuilder decoded = new StringBuilder();
        private final MeteredText metered = new MeteredText(decoded);
        private final RegularExpression expression = new RegularExpression();
        private final String source;

        RegexLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants, String source) {
            super(function, site, constants);
            this.source = source;
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!text.read(arguments[1], row)) {
                return false;
            }
            decoded.setLength(0);
            Utf8.decode(text.utf8, text.from, text.to, decoded);
            results.addInteger(expression.finds(source, metered) ? 1 : 0);
            return true;
        }
    }

    private static final class CaselessLoop extends RowLoop {
        private final TextArgument text = new TextArgument();
        private final StringBuilder decoded = new StringBuilder();
        private final TextBuffer folded = new TextBuffer();
        private final Value[] settings;

        /** Compiled for the first row, since a bad pattern is an error only if some row meets it. */
        private @Nullable TextPattern pattern;

        CaselessLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants, Value[] settings) {
            super(function, site, constants);
            this.settings = settings;
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!text.read(arguments[1], row) || text.length() > TextBuffer.MOST_BYTES) {
                return false;
            }
            pattern = pattern != null ? pattern : new CaselessLike().patternOf(settings);
            boolean matches = Utf8Characters.isAscii(text.utf8, text.from, text.to)
                    ? pattern.matches(text.utf8, text.from, text.to)
                    : matchesFolded(pattern);
            results.addInteger(matches ? 1 : 0);
            return true;
        }

        private boolean matchesFolded(TextPattern compiled) {
            decoded.setLength(0);
            Utf8.decode(text.utf8, text.from, text.to, decoded);
            folded.clear();
            int at = 0;
            while (at < decoded.length()) {
                int codePoint = Character.codePointAt(decoded, at);
                folded.appendCodePoint(Character.toLowerCase(codePoint));
                at += Character.charCount(codePoint);
            }
            return compiled.matches(folded.utf8(), 0, folded.length());
        }
    }
}
