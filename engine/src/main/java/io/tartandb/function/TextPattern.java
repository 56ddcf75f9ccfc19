package io.tartandb.function;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern of LIKE or GLOB. As in SQLite, both pattern and text end at their first NUL, and only ASCII
 * letters fold unless it is a {@link #unicodeLike}. Matching takes at most the product of the two lengths. Immutable, so threads may share one.
 */
public final class TextPattern {
    private static final int MAX_BYTES = 50_000;

    /** A step that matches any run of characters. Steps that are not negative match the character with that code. */
    private static final int ANY_RUN = -1;

    private static final int ANY_ONE = -2;

    /** A step that matches the first of {@link #sets}; lower numbers stand for the following ones. */
    private static final int FIRST_SET = -3;

    /** Inclusive ranges of codes, as pairs. */
    @SuppressWarnings("ArrayRecordComponent") // Sets are never compared or changed.
    private record CharacterSet(boolean inverted, int[] ranges) {
        static final CharacterSet EMPTY = new CharacterSet(false, new int[0]);

        boolean contains(int code) {
            for (int i = 0; i < ranges.length; i += 2) {
                if (code >= ranges[i] && code <= ranges[i + 1]) {
                    return !inverted;
                }
            }
            return inverted;
        }
    }

    private enum Folding {
        NONE,
        ASCII,
        /** It never makes an ASCII letter of another, such as the Kelvin sign, so an ASCII pattern matches as it always does. */
        UNICODE;

        int apply(int code) {
            if (code < 0x80) {
                return this == NONE ? code : Ascii.lower((char) code);
            }
            if (this != UNICODE || code > Character.MAX_CODE_POINT) {
                return code;
            }
            int folded = Character.toLowerCase(Character.toUpperCase(code));
            return folded < 0x80 ? code : folded;
        }
    }

    private final int[] steps;
    private final List<CharacterSet> sets;
    private final Folding folding;
    private final String literalPrefix;

    /** The fast path, for a pattern of nothing but plain characters and {@link #ANY_RUN}. */
    private final @Nullable LiteralRuns runs;

    private TextPattern(Compiler compiler) {
        steps = Arrays.copyOf(compiler.steps, compiler.count);
        sets = compiler.sets;
        folding = compiler.folding;
        literalPrefix = compiler.prefix.toString();
        runs = compiler.plain ? new LiteralRuns(literalRuns(steps), folding != Folding.NONE) : null;
    }

    /** Takes as {@code escape} the code of the character that makes the next one literal, or -1. */
    public static TextPattern like(String pattern, int escape, boolean caseSensitive) {
        return like(new Compiler(pattern, caseSensitive ? Folding.NONE : Folding.ASCII), escape);
    }

    /** As {@link #like}, ignoring the case of every letter. Its {@link #literalPrefix} stops short of any that is not ASCII. */
    public static TextPattern unicodeLike(String pattern, int escape) {
        return like(new Compiler(pattern, Folding.UNICODE), escape);
    }

    private static TextPattern like(Compiler compiler, int escape) {
        while (compiler.hasNext()) {
            int code = compiler.read();
            if (code == escape && compiler.hasNext()) {
                compiler.addLiteral(compiler.read());
            } else if (code == escape) {
                compiler.addSet(CharacterSet.EMPTY);
            } else if (code == '%' || code == '_') {
                compiler.addWildcard(code == '%' ? ANY_RUN : ANY_ONE);
            } else {
                compiler.addLiteral(code);
            }
        }
        return new TextPattern(compiler);
    }

    public static TextPattern glob(String pattern) {
        Compiler compiler = new Compiler(pattern, Folding.NONE);
        while (compiler.hasNext()) {
            int code = compiler.read();
            switch (code) {
                case '*' -> compiler.addWildcard(ANY_RUN);
                case '?' -> compiler.addWildcard(ANY_ONE);
                case '[' -> compiler.addSet(compiler.readSet());
                default -> compiler.addLiteral(code);
            }
        }
        return new TextPattern(compiler);
    }

    private static List<String> literalRuns(int[] steps) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= steps.length; i++) {
            if (i == steps.length || steps[i] == ANY_RUN) {
                runs.add(new String(steps, start, i - start));
                start = i + 1;
            }
        }
        return runs;
    }

    /** What every matching text begins with, in the pattern's own case. It stops short of any character that is odd. */
    public String literalPrefix() {
        return literalPrefix;
    }

    public boolean matches(String text) {
        String visible = Characters.beforeNul(text);
        return runs != null ? runs.matches(visible) : matchesStepwise(visible);
    }

    public boolean matches(byte[] utf8, int from, int to) {
        return runs != null ? runs.matches(utf8, from, to) : matches(Utf8.decode(utf8, from, to - from));
    }

    /** On a mismatch, only the latest {@link #ANY_RUN} need take one more character. */
    boolean matchesStepwise(String text) {
        int step = 0;
        int at = 0;
        int retryStep = -1;
        int retryAt = 0;
        while (at < text.length()) {
            if (step < steps.length && steps[step] == ANY_RUN) {
                retryStep = ++step;
                retryAt = at;
                if (step == steps.length) {
                    return true;
                }
            } else if (step < steps.length && accepts(steps[step], codeAt(text, at))) {
                step++;
                at = Characters.next(text, at);
            } else if (retryStep < 0) {
                return false;
            } else {
                step = retryStep;
                retryAt = Characters.next(text, retryAt);
                at = retryAt;
            }
        }
        return step == steps.length || (step == steps.length - 1 && steps[step] == ANY_RUN);
    }

    private boolean accepts(int step, int code) {
        if (step >= 0) {
            return step == folding.apply(code);
        }
        return step == ANY_ONE || sets.get(FIRST_SET - step).contains(code);
    }

    private static int codeAt(String text, int at) {
        return Characters.codeAt(text, at) & Integer.MAX_VALUE;
    }

    /** Reads a pattern and gathers its steps. */
    private static final class Compiler {
        final int[] steps;
        final List<CharacterSet> sets = new ArrayList<>();
        final StringBuilder prefix = new StringBuilder();
        final Folding folding;
        int count;
        boolean plain = true;

        private final String pattern;
        private int at;
        private boolean inPrefix = true;

        Compiler(String pattern, Folding folding) {
            if (Utf8.length(pattern) > MAX_BYTES) {
                throw new TartanException(ErrorCode.LIMIT_EXCEEDED, "LIKE or GLOB pattern too complex");
            }
            this.pattern = Characters.beforeNul(pattern);
            this.folding = folding;
            steps = new int[pattern.length()];
        }

        boolean hasNext() {
            return at < pattern.length();
        }

        int read() {
            int code = codeAt(pattern, at);
            at = Characters.next(pattern, at);
            return code;
        }

        void addLiteral(int code) {
            steps[count++] = folding.apply(code);
            // Malformed characters of many spellings all read as U+FFFD, so it cannot be matched by its bytes.
            boolean odd =
                    code == 0xFFFD || code > Character.MAX_CODE_POINT || (code >= 0x80 && folding == Folding.UNICODE);
            plain &= !odd;
            inPrefix &= !odd;
            if (inPrefix) {
                prefix.appendCodePoint(code);
            }
        }

        void addWildcard(int step) {
            inPrefix = false;
            plain &= step == ANY_RUN;
            if (step != ANY_RUN || count == 0 || steps[count - 1] != ANY_RUN) {
                steps[count++] = step;
            }
        }

        void addSet(CharacterSet set) {
            addWildcard(FIRST_SET - sets.size());
            sets.add(set);
        }

        /** Reads what follows an opening bracket. A set that is never closed matches nothing. */
        CharacterSet readSet() {
            boolean inverted = skip('^');
            IntStream.Builder ranges = IntStream.builder();
            if (skip(']')) {
                ranges.add(']').add(']');
            }
            int rangeStart = -1;
            while (hasNext()) {
                int code = read();
                if (code == ']') {
                    return new CharacterSet(inverted, ranges.build().toArray());
                }
                if (code == '-' && rangeStart >= 0 && hasNext() && pattern.charAt(at) != ']') {
                    ranges.add(rangeStart).add(read());
                    rangeStart = -1;
                } else {
                    ranges.add(code).add(code);
                    rangeStart = code;
                }
            }
            return CharacterSet.EMPTY;
        }

        private boolean skip(char expected) {
            boolean found = hasNext() && pattern.charAt(at) == expected;
            at += found ? 1 : 0;
            return found;
        }
    }
}
