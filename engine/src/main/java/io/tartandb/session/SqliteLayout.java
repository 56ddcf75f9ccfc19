package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Which values SQLite puts in the records of a table and of its indexes. */
final class SqliteLayout {
    private SqliteLayout() {}

    /** The column in each field of a table's records. A WITHOUT ROWID table's key comes first. */
    static int[] fields(Table table) {
        List<Integer> key = key(table).stream().map(Index.Term::column).toList();
        IntStream others = IntStream.range(0, table.columns().size())
                .filter(column -> !table.column(column).isVirtual() && !key.contains(column));
        return IntStream.concat(key.stream().mapToInt(Integer::intValue), others)
                .toArray();
    }

    /** A WITHOUT ROWID table's primary key, less any repeated term. It is empty for other tables. */
    static List<Index.Term> key(Table table) {
        List<Index.Term> key = new ArrayList<>();
        if (table.withoutRowid()) {
            for (Index.Term term : requireNonNull(table.primaryIndex()).terms()) {
                if (!holds(key, term)) {
                    key.add(term);
                }
            }
        }
        return key;
    }

    /** The terms of {@link #key} that follow an index's own. In the index of a constraint they always ascend. */
    static List<Index.Term> keySuffix(Table table, Index index) {
        boolean keepsDirections = index.origin() == Index.Origin.CREATE_INDEX;
        return key(table).stream()
                .filter(term -> !holds(index.terms(), term))
                .map(term -> keepsDirections
                        ? term
                        : new Index.Term(term.column(), term.expression(), term.collation(), false))
                .toList();
    }

    private static boolean holds(List<Index.Term> terms, Index.Term sought) {
        return terms.stream()
                .anyMatch(term ->
                        term.column() == sought.column() && term.collation().equals(sought.collation()));
    }
}
