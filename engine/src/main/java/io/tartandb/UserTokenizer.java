package io.tartandb;

import io.tartandb.extension.Tokenizer;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Fits a user's tokenizer, which speaks of chars, to the engine's, which speaks of UTF-8 bytes. The tokens are gathered and checked
 * before any is passed on, so that the engine's code never runs beneath the user's.
 */
final class UserTokenizer implements io.tartandb.search.token.Tokenizer {
    private record Token(String term, int start, int end, boolean synonym) {}

    private final String label;
    private final Tokenizer tokenizer;
    private final ConnectionLock lock;

    UserTokenizer(
            String name,
            Function<List<String>, ? extends Tokenizer> factory,
            List<String> arguments,
            ConnectionLock lock) {
        this.label = "the tokenizer " + name;
        this.tokenizer = lock.callBack(label, () -> Objects.requireNonNull(factory.apply(List.copyOf(arguments))));
        this.lock = lock;
    }

    @Override
    public void tokenize(byte[] bytes, Purpose purpose, Sink sink) {
        String text = Utf8.decode(bytes, 0, bytes.length);
        Gatherer gatherer = new Gatherer(text.length());
        lock.runCallback(label, () -> tokenizer.tokenize(text, purposeFor(purpose), gatherer));
        int[] offsets = byteOffsets(text);
        for (Token token : gatherer.tokens) {
            byte[] term = Utf8.encode(token.term);
            sink.accept(term, term.length, offsets[token.start], offsets[token.end], token.synonym);
        }
    }

    private static Tokenizer.Purpose purposeFor(Purpose purpose) {
        return switch (purpose) {
            case DOCUMENT -> Tokenizer.Purpose.DOCUMENT;
            case QUERY -> Tokenizer.Purpose.QUERY;
            case PREFIX_QUERY -> Tokenizer.Purpose.PREFIX_QUERY;
        };
    }

    /** The offset in UTF-8 of each char, and of the end. The middle of a surrogate pair counts as its start. */
    private static int[] byteOffsets(String text) {
        int[] offsets = new int[text.length() + 1];
        for (int at = 0; at < text.length(); ) {
            int code = text.codePointAt(at);
            int next = at + Character.charCount(code);
            offsets[next - 1] = offsets[at];
            offsets[next] = offsets[at] + Utf8.encodedLength(code);
            at = next;
        }
        return offsets;
    }

    private final class Gatherer implements Tokenizer.Sink {
        private final List<Token> tokens = new ArrayList<>();
        private final int textLength;
        private int lastStart;
        private int lastEnd;

        Gatherer(int textLength) {
            this.textLength = textLength;
        }

        @Override
        public void token(String term, int start, int end) {
            if (start < lastStart || end < start || end > textLength) {
                throw fault("a token from " + start + " to " + end + ", after one from " + lastStart + " in a text of "
                        + textLength + " chars");
            }
            lastStart = start;
            lastEnd = end;
            add(term, false);
        }

        @Override
        public void synonym(String term) {
            if (tokens.isEmpty()) {
                throw fault("a synonym before any token");
            }
            add(term, true);
        }

        private void add(String term, boolean synonym) {
            if (term.isEmpty()) {
                throw fault("an empty term");
            }
            tokens.add(new Token(term, lastStart, lastEnd, synonym));
        }

        private TartanException fault(String what) {
            return new TartanException(ErrorCode.INVALID_ARGUMENT, label + " gave " + what);
        }
    }
}
