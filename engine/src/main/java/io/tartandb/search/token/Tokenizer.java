package io.tartandb.search.token;

/** Cuts text into tokens. An instance belongs to one thread at a time, and is not called again from its own sink. */
public interface Tokenizer {
    /** Why text is being cut. */
    enum Purpose {
        DOCUMENT,
        QUERY,
        /** A phrase of a query whose last token will be sought as a prefix. */
        PREFIX_QUERY
    }

    /** Which pattern operators an index of a tokenizer's terms can narrow down. */
    enum Patterns {
        NONE,
        GLOB,
        LIKE_AND_GLOB
    }

    /** Receives tokens in the order of the text. */
    interface Sink {
        /**
         * Takes one token.
         *
         * @param term holds the term in its first {@code length} bytes, until this returns
         * @param start the offset in the text of the token's first byte
         * @param end the offset after its last
         * @param synonym whether it shares the position of the token before it
         */
        void accept(byte[] term, int length, int start, int end, boolean synonym);
    }

    /** The text is UTF-8, though it may be malformed. */
    void tokenize(byte[] text, Purpose purpose, Sink sink);

    default Patterns patterns() {
        return Patterns.NONE;
    }
}
