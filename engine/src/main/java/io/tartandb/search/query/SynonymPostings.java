package io.tartandb.search.query;

import io.tartandb.search.index.DocumentCursor;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Postings;
import java.util.Arrays;

/** The postings of several terms, as if they were one term's. */
final class SynonymPostings extends Postings {
    private final Postings[] forms;
    private final Positions all = new Positions();

    SynonymPostings(Postings[] forms) {
        this.forms = forms;
    }

    @Override
    protected boolean find(long target) {
        DocumentCursor least = BooleanCursors.least(forms, target);
        key = least == null ? target : least.key();
        return least != null;
    }

    @Override
    public int count() {
        return Arrays.stream(forms)
                .filter(form -> form.isAt(key))
                .mapToInt(Postings::count)
                .sum();
    }

    @Override
    public int leastLength() {
        return 0;
    }

    @Override
    public void readPositions(Positions target) {
        all.clear();
        for (Postings form : forms) {
            if (form.isAt(key)) {
                form.readPositions(all);
            }
        }
        all.sort();
        target.addAll(all);
    }
}
