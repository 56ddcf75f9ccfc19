package io.tartandb.search.token;

import org.jspecify.annotations.Nullable;

/** {@code trigram}: every three consecutive characters are a token. A removed diacritic belongs to the character before it. */
final class TrigramTokenizer implements Tokenizer {
    private final @Nullable Folding folding;
    private final byte[] term = new byte[3 * CodePoints.MAX_BYTES];

    /** @param folding null if case matters */
    TrigramTokenizer(@Nullable Folding folding) {
        this.folding = folding;
    }

    @Override
    public void tokenize(byte[] text, Purpose purpose, Sink sink) {
        // The last three characters and their offsets. No character is 0, so that says there have not yet been three.
        int first = 0;
        int second = 0;
        int third = 0;
        int firstStart = 0;
        int secondStart = 0;
        int thirdStart = 0;
        for (int at = 0, end; at < text.length; at = end) {
            end = CodePoints.end(text, at);
            int codePoint = CodePoints.decode(text, at, end);
            int folded = folding == null ? codePoint : folding.fold(codePoint);
            if (folded == Folding.DROPPED) {
                continue;
            }
            if (first != 0) {
                sink.accept(term, encode(first, second, third), firstStart, at, false);
            }
            first = second;
            second = third;
            third = folded;
            firstStart = secondStart;
            secondStart = thirdStart;
            thirdStart = at;
        }
        if (first != 0) {
            int length = encode(first, second, third);
            sink.accept(term, length, firstStart, text.length, false);
        }
    }

    private int encode(int first, int second, int third) {
        return CodePoints.encode(third, term, CodePoints.encode(second, term, CodePoints.encode(first, term, 0)));
    }

    @Override
    public Patterns patterns() {
        if (folding == null) {
            return Patterns.GLOB;
        }
        return folding == Folding.KEEP_DIACRITICS ? Patterns.LIKE_AND_GLOB : Patterns.NONE;
    }
}
