package io.tartandb.search.token;

/** FTS5's {@code porter}: stems the terms of another tokenizer. */
final class PorterTokenizer implements Tokenizer {
    private final Tokenizer words;
    private final PorterStemmer stemmer = new PorterStemmer(PorterStemmer.Dialect.FTS5);

    PorterTokenizer(Tokenizer words) {
        this.words = words;
    }

    @Override
    public void tokenize(byte[] text, Purpose purpose, Sink sink) {
        words.tokenize(text, purpose, (term, length, start, end, synonym) -> {
            if (length < PorterStemmer.MIN_BYTES || length > PorterStemmer.MAX_BYTES) {
                sink.accept(term, length, start, end, synonym);
            } else {
                sink.accept(stemmer.word(), stemmer.stem(term, length), start, end, synonym);
            }
        });
    }
}
