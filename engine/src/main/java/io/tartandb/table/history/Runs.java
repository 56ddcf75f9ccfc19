package io.tartandb.table.history;

import io.tartandb.catalog.HistoryIndex;
import io.tartandb.catalog.Index;
import io.tartandb.tree.Section;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.Value;
import java.util.List;

/**
 * The layout of a history's indexes, whose entries are runs: the stamps between which one row had the same terms.
 *
 * <pre>
 * | RUNS | index's number | terms | class | end | the row's key | 01 | start |
 * </pre>
 *
 * A run that has ended is classed by its length, to within a factor of four. Of a class, the runs that hold a moment all end
 * between that moment and the class's greatest length after it. So one seek for each class finds them, among only a few times as
 * many that do not, however long the past of those terms is. The runs that are still open are a class of their own, with an end
 * of 0. A change that leaves the terms as they are changes no entry.
 */
final class Runs {
    static final int OPEN = 63;

    private Runs() {}

    static int classOf(long start, long end) {
        return (Long.SIZE - Long.numberOfLeadingZeros(end - start)) / 2;
    }

    /** Every run of a class is shorter than this. */
    static long lengthLimit(int lengthClass) {
        return 2L << (2 * lengthClass);
    }

    /** Makes a key hold all of an entry up to its terms. */
    static KeyWriter encodeTerms(HistoryIndex index, List<Index.Term> terms, Value[] row, KeyWriter key) {
        Section.RUNS.start(key, index.number());
        for (int i = 0; i < terms.size(); i++) {
            key.add(row[terms.get(i).column()], terms.get(i).collation(), false);
        }
        return key;
    }

    /** Makes a key hold all of an entry but its start. */
    static KeyWriter encodeAllButStart(KeyWriter terms, int lengthClass, long end, KeyWriter row, KeyWriter key) {
        key.set(terms.bytes, 0, terms.length);
        key.addInteger(lengthClass);
        key.addInteger(end);
        key.append(row.bytes, 0, row.length);
        key.addBound(false);
        return key;
    }
}
