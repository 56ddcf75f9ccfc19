package io.tartandb.search.fts4;

import io.tartandb.function.Definitions;
import io.tartandb.search.fulltext.Search;
import io.tartandb.search.fulltext.TokenSpans;
import io.tartandb.search.index.Positions;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * {@code snippet(table, open, close, ellipsis, column, tokens)}: as few fragments as show every phrase that the row has, up to four.
 *
 * <p>A fragment is a window that starts its column or ends where an instance does. It scores much for each phrase that no earlier
 * fragment shows, and a little for any other instance. The first of the best is taken, and then moved on to centre its matches.
 */
final class Fragments {
    private static final int MAX_FRAGMENTS = 4;
    private static final int MAX_TOKENS = Long.SIZE;
    private static final int NEW_PHRASE_SCORE = 1000;
    private static final Value[] DEFAULTS = {
        Value.of("<b>"), Value.of("</b>"), Value.of("<b>...</b>"), Value.of(-1), Value.of(15)
    };

    /** {@code marked} has a bit for each token, from the window's first, that is part of a match. */
    private record Fragment(int column, int start, int score, BitSet phrases, long marked) {}

    private final Search search;
    private final long rowid;
    private final Hits hits;
    private final Value[] arguments = DEFAULTS.clone();
    private final StringBuilder out = new StringBuilder();

    private Fragments(Search search, long rowid, Value[] given) {
        this.search = search;
        this.rowid = rowid;
        this.hits = Hits.of(search, rowid);
        System.arraycopy(given, 0, arguments, 0, given.length);
    }

    static Value snippet(Search search, long rowid, Value[] given) {
        Fts4Table.requireAtMost(DEFAULTS.length, "snippet", given);
        return new Fragments(search, rowid, given).snippet();
    }

    private Value snippet() {
        if (arguments[0].isNull() || arguments[1].isNull() || arguments[2].isNull()) {
            throw Definitions.invalid("the marks of snippet() may not be NULL");
        }
        int tokens = (int) Math.max(-MAX_TOKENS, Math.min(MAX_TOKENS, arguments[4].asLong()));
        if (tokens == 0 || !search.narrows() || arguments[3].asLong() >= search.columnCount()) {
            return Value.of("");
        }
        for (int count = 1; ; count++) {
            int width = tokens < 0 ? -tokens : (tokens + count - 1) / count;
            List<Fragment> fragments = new ArrayList<>();
            BitSet shown = new BitSet();
            while (fragments.size() < count) {
                fragments.add(best(width, shown));
                shown.or(fragments.get(fragments.size() - 1).phrases);
            }
            if (count == MAX_FRAGMENTS || shown.equals(presentPhrases())) {
                for (int i = 0; i < count; i++) {
                    write(fragments.get(i), width, i == 0, i == count - 1);
                }
                return fragments.stream().allMatch(fragment -> textOf(fragment).isNull())
                        ? Value.NULL
                        : Value.of(out.toString());
            }
        }
    }

    private boolean isWanted(int column) {
        return arguments[3].asLong() < 0 || arguments[3].asLong() == column;
    }

    private BitSet presentPhrases() {
        BitSet present = new BitSet();
        for (int phrase = 0; phrase < hits.size(); phrase++) {
            for (int column = 0; column < search.columnCount(); column++) {
                if (isWanted(column) && hits.starts().get(phrase).countIn(column) > 0) {
                    present.set(phrase);
                }
            }
        }
        return present;
    }

    private Fragment best(int width, BitSet shown) {
        Fragment best = new Fragment(0, 0, -1, new BitSet(), 0);
        for (int column = 0; column < search.columnCount(); column++) {
            Positions ends = isWanted(column) ? phrasesByEnd(column) : null;
            for (int i = -1; ends != null && i < ends.size(); i++) {
                int start = i < 0 ? 0 : Positions.column(ends.get(i)) - width + 1;
                Fragment fragment = i < 0 || start > 0 ? fragmentAt(column, start, width, ends, shown) : best;
                best = fragment.score > best.score ? fragment : best;
            }
        }
        return best;
    }

    /** Pairs of an instance's last token and its phrase, packed and sorted as positions are. */
    private Positions phrasesByEnd(int column) {
        Positions ends = new Positions();
        for (int phrase = 0; phrase < hits.size(); phrase++) {
            for (int start : hits.in(phrase, column)) {
                ends.add(Positions.of(start + hits.lengthOf(phrase) - 1, phrase));
            }
        }
        ends.sort();
        return ends;
    }

    private Fragment fragmentAt(int column, int start, int width, Positions ends, BitSet shown) {
        BitSet phrases = new BitSet();
        long marked = 0;
        int score = 0;
        for (int i = ends.ceiling(Positions.of(start, 0));
                i < ends.size() && Positions.column(ends.get(i)) < start + width;
                i++) {
            int phrase = Positions.offset(ends.get(i));
            score += phrases.get(phrase) || shown.get(phrase) ? 1 : NEW_PHRASE_SCORE;
            phrases.set(phrase);
            int last = Positions.column(ends.get(i)) - start;
            for (int token = Math.max(0, last - hits.lengthOf(phrase) + 1); token <= last; token++) {
                marked |= 1L << token;
            }
        }
        return new Fragment(column, start, score, phrases, marked);
    }

    private Value textOf(Fragment fragment) {
        return search.documents().value(rowid, fragment.column);
    }

    private void write(Fragment fragment, int width, boolean isFirst, boolean isLast) {
        TokenSpans spans = search.documents().spansOf(textOf(fragment));
        if (fragment.start >= spans.size()) {
            spans.copy(0, spans.textLength(), out);
            return;
        }
        int before = Long.numberOfTrailingZeros(fragment.marked);
        int after = width - (Long.SIZE - Long.numberOfLeadingZeros(fragment.marked));
        int shift = fragment.marked == 0
                ? 0
                : Math.max(0, Math.min((before - after) / 2, spans.size() - fragment.start - width));
        int start = fragment.start + shift;
        int end = Math.min(start + width, spans.size());
        boolean isCut = start > 0 || !isFirst;
        out.append(isCut ? arguments[2].asText() : "");
        int copied = isCut ? spans.start(start) : 0;
        for (int token = start; token < end; token++) {
            boolean isMarked = (fragment.marked >>> shift >>> (token - start) & 1) != 0;
            spans.copy(copied, spans.start(token), out);
            out.append(isMarked ? arguments[0].asText() : "");
            spans.copy(spans.start(token), spans.end(token), out);
            out.append(isMarked ? arguments[1].asText() : "");
            copied = spans.end(token);
        }
        if (end == spans.size()) {
            spans.copy(copied, spans.textLength(), out);
        } else if (isLast) {
            out.append(arguments[2].asText());
        }
    }
}
