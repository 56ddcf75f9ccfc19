package io.tartandb.search.token;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** {@code unicode61}: a token starts at a token character, and runs on over those and over combining diacritics. */
final class UnicodeTokenizer implements Tokenizer {
    private final IntPredicate isToken;
    private final Folding folding;
    private final int[] foldedAscii;
    private byte[] term = new byte[64];

    UnicodeTokenizer(IntPredicate isToken, Folding folding) {
        this.isToken = isToken;
        this.folding = folding;
        this.foldedAscii = AsciiTokenizer.foldedBytes(isToken);
    }

    @Override
    public void tokenize(byte[] text, Purpose purpose, Sink sink) {
        int at = 0;
        while (at < text.length) {
            int b = text[at];
            if (b >= 0) {
                at = foldedAscii[b] == AsciiTokenizer.SEPARATOR ? at + 1 : token(text, at, sink);
            } else {
                int end = CodePoints.end(text, at);
                at = isToken.test(CodePoints.decode(text, at, end)) ? token(text, at, sink) : end;
            }
        }
    }

    /** Gives the sink the token that starts at an offset, and returns its end. */
    private int token(byte[] text, int start, Sink sink) {
        int length = 0;
        int at = start;
        while (at < text.length) {
            if (length + CodePoints.MAX_BYTES > term.length) {
                term = Arrays.copyOf(term, length + length / 2);
            }
            int b = text[at];
            if (b >= 0) {
                int folded = foldedAscii[b];
                if (folded == AsciiTokenizer.SEPARATOR) {
                    break;
                }
                term[length++] = (byte) folded;
                at++;
            } else {
                int end = CodePoints.end(text, at);
                int codePoint = CodePoints.decode(text, at, end);
                if (!isToken.test(codePoint) && !Folding.isDiacritic(codePoint)) {
                    break;
                }
                int folded = folding.fold(codePoint);
                length = folded == Folding.DROPPED ? length : CodePoints.encode(folded, term, length);
                at = end;
            }
        }
        sink.accept(term, length, start, at, false);
        return at;
    }
}
