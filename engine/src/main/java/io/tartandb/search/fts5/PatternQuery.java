package io.tartandb.search.fts5;

import io.tartandb.function.source.ScanRequest;
import io.tartandb.search.fulltext.Analyzer;
import io.tartandb.search.fulltext.Criterion;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.query.TextQuery;
import io.tartandb.value.text.Utf8;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an index of trigrams can say of LIKE or GLOB: a row that fits must have each of the pattern's runs of plain characters. */
final class PatternQuery {
    private PatternQuery() {}

    /** Returns null if no run is long enough to be looked for. */
    static @Nullable TextQuery of(Criterion criterion, TextOptions options, Analyzer analyzer) {
        BitSet column = new BitSet();
        column.set(criterion.column());
        BitSet columns = options.detail == TextOptions.Detail.NONE ? null : column;
        List<TextQuery> phrases = new ArrayList<>();
        for (String run : runsOf(criterion.text(), criterion.operator() == ScanRequest.Search.Operator.GLOB)) {
            List<TextQuery.Term> terms = analyzer.termsOf(Utf8.encode(run), false);
            int step = options.detail == TextOptions.Detail.FULL ? terms.size() : 1;
            for (int i = 0; i < terms.size(); i += step) {
                phrases.add(new TextQuery.Phrase(terms.subList(i, i + step), columns));
            }
        }
        return phrases.isEmpty() ? null : new TextQuery.And(phrases);
    }

    private static List<String> runsOf(String pattern, boolean isGlob) {
        List<String> runs = new ArrayList<>();
        String wildcards = isGlob ? "*?[" : "%_";
        int length = pattern.indexOf(0) < 0 ? pattern.length() : pattern.indexOf(0);
        int start = 0;
        for (int at = 0; at < length; at++) {
            if (wildcards.indexOf(pattern.charAt(at)) >= 0) {
                runs.add(pattern.substring(start, at));
                if (pattern.charAt(at) == '[') {
                    int close = pattern.indexOf(']', at + (pattern.startsWith("[^", at) ? 3 : 2));
                    at = close < 0 ? length : close;
                }
                start = Math.min(at + 1, length);
            }
        }
        runs.add(pattern.substring(start, length));
        return runs;
    }
}
