package io.tartandb.catalog;

import io.tartandb.sql.ast.Definition;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The counterpart in a history of one of its table's indexes: on as many of that index's first terms as are stored, versioned
 * columns under built-in collations. Indexes that agree in those have one counterpart.
 *
 * @param number tells its entries from those of the history's other indexes
 * @param index its terms, ascending, and then one that no query can name
 * @param source the table's index
 */
public record HistoryIndex(int number, Index index, Index source) {
    /** The terms that come from the table's index. */
    public List<Index.Term> terms() {
        return index.terms().subList(0, index.terms().size() - 1);
    }

    /** The signatures of the counterparts that a table's indexes call for. */
    public static List<String> signaturesFor(Table table) {
        return table.indexes().stream()
                .map(source -> signatureOf(termsFor(source, table.definition(), table.columns(), table.rowKey())))
                .filter(signature -> !signature.isEmpty())
                .distinct()
                .toList();
    }

    /** Those that have been built, and that one of some indexes calls for. */
    static List<HistoryIndex> allOf(
            List<String> built,
            List<Index> sources,
            Definition.CreateTable definition,
            List<Column> columns,
            Index history) {
        List<Index.Term> key = history.terms().subList(0, history.terms().size() - 1);
        Map<Integer, HistoryIndex> found = new TreeMap<>();
        for (Index source : sources) {
            List<Index.Term> terms = termsFor(source, definition, columns, key);
            int number = terms.isEmpty() ? -1 : built.indexOf(signatureOf(terms));
            if (number >= 0 && !found.containsKey(number)) {
                terms.add(history.terms().get(key.size()));
                Index index =
                        Index.of(Table.HISTORY_PREFIX + source.name(), terms, false, null, Index.Origin.CREATE_INDEX);
                found.put(number, new HistoryIndex(number, index.withRoots(history.rootPage(), 0), source));
            }
        }
        return List.copyOf(found.values());
    }

    /** There are none if the history's own order serves as well. */
    private static List<Index.Term> termsFor(
            Index source, Definition.CreateTable definition, List<Column> columns, List<Index.Term> key) {
        List<Index.Term> terms = new ArrayList<>();
        for (Index.Term term : source.terms()) {
            if (term.column() == Index.Term.EXPRESSION
                    || columns.get(term.column()).isVirtual()
                    || definition.columns().get(term.column()).isUnversioned()
                    || !term.collation().folds()) {
                break;
            }
            terms.add(new Index.Term(term.column(), term.expression(), term.collation(), false));
        }
        int shared = Math.min(terms.size(), key.size());
        if (signatureOf(terms.subList(0, shared)).equals(signatureOf(key.subList(0, shared)))) {
            terms.clear();
        }
        return terms;
    }

    private static String signatureOf(List<Index.Term> terms) {
        return terms.stream()
                .map(term -> term.column() + " " + Ascii.lower(term.collation().name()))
                .collect(Collectors.joining(","));
    }
}
