package io.tartandb.search.fts4;

import io.tartandb.search.fulltext.Search;
import io.tartandb.search.fulltext.TokenSpans;
import io.tartandb.search.index.Positions;
import io.tartandb.search.query.Matcher;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/**
 * Where the phrases of a query lie in one row, as FTS3's functions see them: without those on the right of a NOT.
 *
 * @param phrases the number of each among all the query's
 * @param starts where each one's instances start, whether or not its branch of an OR matches
 */
record Hits(Matcher matcher, List<Integer> phrases, List<Positions> starts) {
    static Hits of(Search search, long rowid) {
        Matcher matcher = search.matcher();
        Positions[] all = matcher.allInstances(search.keyOf(rowid));
        Hits hits = new Hits(matcher, new ArrayList<>(), new ArrayList<>());
        for (int phrase = 0; phrase < all.length; phrase++) {
            if (!matcher.isExcluded(phrase)) {
                hits.phrases.add(phrase);
                hits.starts.add(all[phrase]);
            }
        }
        return hits;
    }

    int size() {
        return phrases.size();
    }

    /** In tokens. */
    int lengthOf(int phrase) {
        return matcher.lengthOf(phrases.get(phrase));
    }

    /** The numbers of the tokens at which a phrase starts in a column. */
    int[] in(int phrase, int column) {
        Positions positions = starts.get(phrase);
        int first = positions.ceiling(Positions.of(column, 0));
        int[] offsets = new int[positions.countIn(column)];
        Arrays.setAll(offsets, i -> Positions.offset(positions.get(first + i)));
        return offsets;
    }

    /** {@code offsets(table)}: for each token that matches, its column, the number of the query's term, and its bytes' start and length. */
    static Value offsets(Search search, long rowid, Value[] arguments) {
        Fts4Table.requireAtMost(0, "offsets", arguments);
        Hits hits = of(search, rowid);
        StringJoiner out = new StringJoiner(" ");
        for (int column = 0; column < search.columnCount(); column++) {
            Positions tokens = hits.termsByToken(column);
            TokenSpans spans = tokens.isEmpty()
                    ? null
                    : search.documents().spansOf(search.documents().value(rowid, column));
            for (int i = 0; spans != null && i < tokens.size() && Positions.column(tokens.get(i)) < spans.size(); i++) {
                int token = Positions.column(tokens.get(i));
                out.add(column + " " + Positions.offset(tokens.get(i)) + " " + spans.start(token) + " "
                        + (spans.end(token) - spans.start(token)));
            }
        }
        return Value.of(out.toString());
    }

    /** Pairs of a token's number and that of a term which it matches, packed and sorted as positions are. */
    private Positions termsByToken(int column) {
        Positions pairs = new Positions();
        for (int phrase = 0, firstTerm = 0; phrase < size(); firstTerm += lengthOf(phrase++)) {
            for (int start : in(phrase, column)) {
                for (int i = 0; i < lengthOf(phrase); i++) {
                    pairs.add(Positions.of(start + i, firstTerm + i));
                }
            }
        }
        pairs.sort();
        return pairs;
    }
}
