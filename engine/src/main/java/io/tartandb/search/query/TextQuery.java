package io.tartandb.search.query;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A full-text query. Its phrases are numbered from left to right. */
public sealed interface TextQuery {
    /** So many parentheses may lie one within another. */
    int MAX_DEPTH = 100;

    /** Matches no document. */
    Phrase NOTHING = new Phrase(List.of(), null);

    /**
     * One place in a phrase.
     *
     * @param forms a token and its synonyms, any of which will do
     * @param isFirst whether it must start its column
     */
    record Term(List<byte[]> forms, boolean isPrefix, boolean isFirst) {
        public Term asPrefix(boolean prefix) {
            return new Term(forms, prefix, isFirst);
        }

        public Term asFirst() {
            return new Term(forms, isPrefix, true);
        }
    }

    /** Terms that follow each other in one of some columns, or in any if that is null. */
    record Phrase(List<Term> terms, @Nullable BitSet columns) implements TextQuery {}

    /** FTS5's NEAR: an instance of every phrase, with at most so many tokens between the end of the first and the start of the last. */
    record Cluster(List<Phrase> phrases, int distance) implements TextQuery {}

    /** FTS3's NEAR: each phrase has at most so many tokens between it and the next. */
    record Chain(List<Phrase> phrases, List<Integer> distances) implements TextQuery {}

    record And(List<TextQuery> operands) implements TextQuery {}

    record Or(List<TextQuery> operands) implements TextQuery {}

    /** The documents of the first operand that match none of the others. */
    record Not(List<TextQuery> operands) implements TextQuery {}

    static TartanException tooDeep() {
        return new TartanException(
                ErrorCode.LIMIT_EXCEEDED, "full-text expression tree is too large (maximum depth " + MAX_DEPTH + ")");
    }
}
