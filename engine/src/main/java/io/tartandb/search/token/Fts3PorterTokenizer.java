package io.tartandb.search.token;

import io.tartandb.value.text.Ascii;

/** FTS3's {@code porter}: stems words of ASCII letters, and cuts the middle out of other terms if they are long. */
final class Fts3PorterTokenizer implements Tokenizer {
    private static final int LONGEST_STEMMED = 20;
    private static final int KEPT_AT_EACH_END = 10;
    private static final int KEPT_AT_EACH_END_WITH_DIGITS = 3;

    private final Tokenizer words = new AsciiTokenizer(c -> c == '_' || Ascii.isLetterOrDigit(c));
    private final PorterStemmer stemmer = new PorterStemmer(PorterStemmer.Dialect.FTS3);

    @Override
    public void tokenize(byte[] text, Purpose purpose, Sink sink) {
        words.tokenize(text, purpose, (term, length, start, end, synonym) -> {
            if (isStemmed(term, length)) {
                sink.accept(stemmer.word(), stemmer.stem(term, length), start, end, synonym);
            } else {
                sink.accept(term, shorten(term, length), start, end, synonym);
            }
        });
    }

    private static boolean isStemmed(byte[] term, int length) {
        for (int i = 0; i < length; i++) {
            if (term[i] < 'a' || term[i] > 'z') {
                return false;
            }
        }
        return length >= PorterStemmer.MIN_BYTES && length <= LONGEST_STEMMED;
    }

    private static int shorten(byte[] term, int length) {
        int kept = KEPT_AT_EACH_END;
        for (int i = 0; i < length; i++) {
            kept = Ascii.isDigit(term[i]) ? KEPT_AT_EACH_END_WITH_DIGITS : kept;
        }
        if (length <= 2 * kept) {
            return length;
        }
        System.arraycopy(term, length - kept, term, kept, kept);
        return 2 * kept;
    }
}
