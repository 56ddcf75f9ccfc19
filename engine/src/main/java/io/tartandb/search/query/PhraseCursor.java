package io.tartandb.search.query;

import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Postings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The documents that hold a phrase. Positions are read only if they are asked for, or needed to tell. */
final class PhraseCursor extends QueryCursor {
    final TextQuery.Phrase phrase;
    final int number;

    /** What is left of the positions once NEAR has had its say. */
    final Positions near = new Positions();

    private final Postings[] terms;

    /** The last of the terms that must be first in their column, or -1. */
    private final int lastAnchored;

    private final boolean needsPositions;
    private final Runnable tick;
    private final Positions starts = new Positions();
    private final Positions following = new Positions();
    private boolean hasStarts;

    /** All the documents, once they have been counted, if they are not too many to keep. */
    private @Nullable ListedDocuments listed;

    PhraseCursor(TextQuery.Phrase phrase, int number, Matcher.Source source, Runnable tick) {
        this.number = number;
        this.phrase = phrase;
        this.terms = new Postings[phrase.terms().size()];
        this.lastAnchored = IntStream.range(0, terms.length)
                .filter(i -> phrase.terms().get(i).isFirst())
                .max()
                .orElse(-1);
        this.needsPositions = terms.length != 1 || phrase.columns() != null || lastAnchored >= 0;
        this.tick = tick;
        for (int i = 0; i < terms.length; i++) {
            TextQuery.Term term = phrase.terms().get(i);
            Postings[] forms = new Postings[term.forms().size()];
            Arrays.setAll(forms, form -> source.postings(term.forms().get(form), term.isPrefix()));
            terms[i] = forms.length == 1 ? forms[0] : new SynonymPostings(forms);
        }
    }

    int length() {
        return terms.length;
    }

    @Override
    protected boolean find(long target) {
        hasStarts = false;
        if (listed != null) {
            boolean found = listed.seek(target);
            key = listed.key();
            return found;
        }
        if (!needsPositions) {
            boolean found = terms[0].seek(target);
            key = terms[0].key();
            return found;
        }
        return terms.length > 0 && intersect(terms, target, tick);
    }

    @Override
    boolean accepts() {
        hasStarts = false;
        return !starts().isEmpty();
    }

    /** Where each instance in the current document starts. */
    Positions starts() {
        if (hasStarts) {
            return starts;
        }
        for (int i = 0; listed != null && i < terms.length; i++) {
            terms[i].seek(key);
        }
        starts.clear();
        terms[0].readPositions(starts);
        if (phrase.columns() != null || lastAnchored >= 0) {
            keepThoseInPlace();
        }
        for (int i = 1; i < terms.length && !starts.isEmpty(); i++) {
            following.clear();
            terms[i].readPositions(following);
            starts.keepThoseBefore(following, i);
        }
        hasStarts = true;
        return starts;
    }

    /** Keeps the starts that are in one of the phrase's columns, and that put any term which must be first there. */
    private void keepThoseInPlace() {
        BitSet columns = phrase.columns();
        int kept = 0;
        for (int i = 0; i < starts.size(); i++) {
            long start = starts.get(i);
            if ((columns == null || columns.get(Positions.column(start)))
                    && (lastAnchored < 0 || Positions.offset(start + lastAnchored) == 0)) {
                starts.set(kept++, start);
            }
        }
        starts.truncate(kept);
    }

    int mostInstances() {
        return listed != null ? listed.count() : hasStarts ? starts.size() : terms[0].count();
    }

    int leastLength() {
        return listed != null ? listed.leastLength() : terms[0].leastLength();
    }

    /** Finding a phrase is dear and a rank counts it first, so what the count finds is kept for the search itself. */
    @Override
    public long countAll(Runnable counted) {
        if (!needsPositions) {
            restart();
            return terms[0].countAll(counted);
        }
        ListedDocuments found = new ListedDocuments();
        long count = 0;
        for (boolean more = first(); more; more = next()) {
            count++;
            found = found != null && found.add(key, mostInstances(), leastLength()) ? found : null;
        }
        listed = found;
        restart();
        return count;
    }

    @Override
    void report(BiConsumer<PhraseCursor, Positions> instances) {
        instances.accept(this, starts());
    }
}
