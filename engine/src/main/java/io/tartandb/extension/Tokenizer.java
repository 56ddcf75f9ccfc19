package io.tartandb.extension;

/** Cuts text into the terms of a full-text index. It must always cut the same text in the same way, or the index goes wrong. */
@FunctionalInterface
public interface Tokenizer {
    /** Gives the sink the tokens of a text, in the order in which they start. */
    void tokenize(String text, Purpose purpose, Sink sink);

    /** Why text is being cut. */
    enum Purpose {
        DOCUMENT,
        QUERY,
        /** A phrase of a query whose last token will be sought as a prefix. */
        PREFIX_QUERY
    }

    /** Takes tokens until {@link Tokenizer#tokenize} returns. The engine implements this. */
    interface Sink {
        /**
         * Adds a token.
         *
         * @param term what is indexed or sought, such as the word in lower case; not empty
         * @param start the index in the text of the token's first {@code char}, from which {@code highlight} and {@code snippet} mark it
         * @param end the index after its last
         */
        void token(String term, int start, int end);

        /** Adds another term for the last token. A search for either then finds it. */
        void synonym(String term);
    }
}
