package io.tartandb.search.fulltext;

import io.tartandb.search.token.Tokenizer;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;

/** A column's text, and the bytes that each of its tokens covers. */
public final class TokenSpans {
    private final byte[] text;
    private int[] bounds = new int[64];
    private int size;

    TokenSpans(byte[] text, Tokenizer tokenizer) {
        this.text = text;
        tokenizer.tokenize(text, Tokenizer.Purpose.DOCUMENT, (term, length, start, end, synonym) -> {
            if (!synonym || size == 0) {
                bounds = 2 * size < bounds.length ? bounds : Arrays.copyOf(bounds, 4 * size);
                bounds[2 * size] = start;
                bounds[2 * size++ + 1] = end;
            }
        });
    }

    public int size() {
        return size;
    }

    public int start(int token) {
        return bounds[2 * token];
    }

    public int end(int token) {
        return bounds[2 * token + 1];
    }

    public int textLength() {
        return text.length;
    }

    public byte byteAt(int offset) {
        return text[offset];
    }

    /** Appends some bytes of the text, or none if they end before they start. */
    public void copy(int from, int to, StringBuilder target) {
        if (from < to) {
            Utf8.decode(text, from, to, target);
        }
        Limits.checkLength(target.length());
    }
}
