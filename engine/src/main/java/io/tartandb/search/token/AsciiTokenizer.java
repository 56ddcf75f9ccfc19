package io.tartandb.search.token;

import io.tartandb.value.text.Ascii;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** FTS5's {@code ascii} and FTS3's {@code simple}: every byte beyond ASCII is part of a token, and only ASCII is folded. */
final class AsciiTokenizer implements Tokenizer {
    static final int SEPARATOR = -1;

    private final int[] folded;
    private byte[] term = new byte[64];

    /** @param isToken says which ASCII characters are part of tokens */
    AsciiTokenizer(IntPredicate isToken) {
        folded = foldedBytes(isToken);
    }

    /** What each byte becomes in a term, or {@link #SEPARATOR}. */
    static int[] foldedBytes(IntPredicate isToken) {
        int[] folded = new int[256];
        for (char c = 0; c < folded.length; c++) {
            folded[c] = c >= 0x80 || isToken.test(c) ? Ascii.lower(c) : SEPARATOR;
        }
        return folded;
    }

    @Override
    public void tokenize(byte[] text, Purpose purpose, Sink sink) {
        int length = 0;
        for (int at = 0; at < text.length; at++) {
            int c = folded[text[at] & 0xff];
            if (c != SEPARATOR) {
                if (length == term.length) {
                    term = Arrays.copyOf(term, (int) Math.min(2L * length, text.length));
                }
                term[length++] = (byte) c;
            } else if (length > 0) {
                sink.accept(term, length, at - length, at, false);
                length = 0;
            }
        }
        if (length > 0) {
            sink.accept(term, length, text.length - length, text.length, false);
        }
    }
}
