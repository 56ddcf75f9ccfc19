package io.tartandb.search.fts4;

import io.tartandb.search.fulltext.TermTableSource;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.index.Postings;
import io.tartandb.value.Value;
import io.tartandb.virtual.Declaration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** {@code fts4aux}: for each term, a row for all the columns together, and one for each column that has it. */
public final class TermStatistics extends TermTableSource {
    public TermStatistics(Declaration declaration) {
        super(List.of("term", "col", "documents", "occurrences"), subjectOf(declaration, 0, Fts4Table.class));
    }

    @Override
    public List<String> parameters() {
        return List.of("languageid");
    }

    @Override
    protected Iterator<Value[]> rowsOf(Value term, Postings postings, TextOptions options, int language) {
        int columns = options.columns.size();
        TermCounts counts = TermCounts.of(postings, columns);
        List<Value[]> rows = new ArrayList<>();
        for (int column = -1; column < columns; column++) {
            int counted = column < 0 ? columns : column;
            if (counts.rows()[counted] > 0) {
                Value label = column < 0 ? Value.of("*") : Value.of(column);
                rows.add(new Value[] {
                    term,
                    label,
                    Value.of(counts.rows()[counted]),
                    Value.of(counts.occurrences()[counted]),
                    Value.of(language)
                });
            }
        }
        return rows.iterator();
    }
}
