package io.tartandb.search.fts5;

import io.tartandb.search.fulltext.Search;
import io.tartandb.search.fulltext.TokenSpans;
import io.tartandb.search.index.Positions;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code snippet(table, column, open, close, ellipsis, tokens)}: the best window of so many tokens, highlighted.
 *
 * <p>Each instance offers two windows: one with the instances that follow it in its middle, and one from the start of its sentence,
 * which gets a bonus. A window scores much for each phrase that it shows, and a little for each repeat. The first of the best wins.
 */
final class Snippet {
    private static final int MAX_TOKENS = 64;
    private static final int NEW_PHRASE_SCORE = 1000;
    private static final int SENTENCE_BONUS = 100;
    private static final int FIRST_SENTENCE_BONUS = 120;

    private final Search search;
    private final long rowid;
    private final int width;
    private final Positions[] starts;
    private int bestScore;
    private int bestColumn;
    private int bestStart;
    private @Nullable TokenSpans bestSpans;

    private Snippet(Search search, long rowid, int width) {
        this.search = search;
        this.rowid = rowid;
        this.width = width;
        this.starts = search.instances(rowid);
    }

    static Value of(Search search, long rowid, Value[] arguments) {
        Fts5Table.requireArguments("snippet", arguments, 5);
        long column = arguments[0].asLong();
        if (column >= search.columnCount()) {
            throw new TartanException(ErrorCode.RANGE, "column index out of range");
        }
        Snippet snippet = new Snippet(search, rowid, (int) Math.max(0, Math.min(MAX_TOKENS, arguments[4].asLong())));
        snippet.bestColumn = (int) Math.max(0, column);
        for (int i = snippet.bestColumn; i < (column < 0 ? search.columnCount() : column + 1); i++) {
            snippet.consider(i);
        }
        return snippet.write(arguments[1], arguments[2], Highlighter.markOf(arguments[3]));
    }

    private void consider(int column) {
        List<Instance> instances = Instance.in(starts, column, search.matcher());
        if (instances.isEmpty()) {
            return;
        }
        TokenSpans spans = search.documents().spansOf(search.documents().value(rowid, column));
        int sentence = 0;
        for (int i = 0, examined = 0; i < instances.size() && instances.get(i).first() < spans.size(); i++) {
            int first = instances.get(i).first();
            List<Instance> shown = within(instances, i, first);
            int covered = shown.isEmpty() ? 0 : shown.get(shown.size() - 1).last() + 1 - first;
            offer(
                    scoreOf(shown),
                    column,
                    Math.max(0, Math.min(first - (width - covered) / 2, spans.size() - width)),
                    spans);
            for (; examined <= first; examined++) {
                sentence = startsSentence(spans, examined) ? examined : sentence;
            }
            if (spans.size() > width && sentence < first) {
                offer(
                        scoreOf(within(instances, i, sentence))
                                + (sentence == 0 ? FIRST_SENTENCE_BONUS : SENTENCE_BONUS),
                        column,
                        sentence,
                        spans);
            }
        }
    }

    /** The instances that start in a window, which must not start after the one at an index. */
    private List<Instance> within(List<Instance> instances, int index, int start) {
        int from = 0;
        for (int high = index; from < high; ) {
            int middle = (from + high) >>> 1;
            if (instances.get(middle).first() < start) {
                from = middle + 1;
            } else {
                high = middle;
            }
        }
        int to = from;
        while (to < instances.size() && instances.get(to).first() < start + width) {
            to++;
        }
        return instances.subList(from, to);
    }

    private static int scoreOf(List<Instance> shown) {
        BitSet phrases = new BitSet();
        shown.forEach(instance -> phrases.set(instance.phrase()));
        return (NEW_PHRASE_SCORE - 1) * phrases.cardinality() + shown.size();
    }

    private static boolean startsSentence(TokenSpans spans, int token) {
        int at = spans.start(token) - 1;
        while (at >= 0 && " \t\n\r".indexOf(spans.byteAt(at)) >= 0) {
            at--;
        }
        return at >= 0 && at < spans.start(token) - 1 && (spans.byteAt(at) == '.' || spans.byteAt(at) == ':');
    }

    private void offer(int score, int column, int start, TokenSpans spans) {
        if (score > bestScore) {
            bestScore = score;
            bestColumn = column;
            bestStart = start;
            bestSpans = spans;
        }
    }

    private Value write(Value open, Value close, String ellipsis) {
        Value text = search.documents().value(rowid, bestColumn);
        if (text.isNull()) {
            return text;
        }
        TokenSpans spans = bestSpans != null ? bestSpans : search.documents().spansOf(text);
        Highlighter out = new Highlighter(spans, open, close);
        if (bestStart > 0) {
            out.append(ellipsis);
            out.skipTo(spans.start(bestStart));
        }
        int last = bestStart + width - 1;
        out.mark(
                Instance.in(starts, bestColumn, search.matcher()),
                bestStart,
                last < 0 ? spans.size() - 1 : Math.min(last, spans.size() - 1));
        if (last >= 0 && last < spans.size()) {
            out.copyTo(spans.end(last));
        }
        if (last >= spans.size() - 1 || search.documents().isUnindexed(bestColumn)) {
            out.copyTo(spans.textLength());
        } else {
            out.append(ellipsis);
        }
        return out.result();
    }
}
