package io.tartandb.search.foreign;

import io.tartandb.search.fulltext.Documents;
import io.tartandb.search.fulltext.TextOptions;
import io.tartandb.search.index.IndexReader;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Postings;
import io.tartandb.search.index.TermWalk;
import io.tartandb.search.index.Terms;
import io.tartandb.value.Value;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives the rows of SQLite's shadow tables for an FTS4 index. Each language and prefix index gets one segment, whose root leads straight
 * to its leaves. See {@link Fts4IndexReader}.
 */
public final class Fts4IndexWriter {
    /** How many levels each language and prefix index has. */
    static final int LEVELS = 1024;

    private static final int LEAF_BYTES = 16 << 10;

    private final Documents documents;
    private final TextOptions options;
    private final Map<Long, Value[]> segmentsByLevel = new TreeMap<>();
    private final Block leaf = Block.ofFts4();
    private final Block root = Block.ofFts4();
    private final Block list = Block.ofFts4();
    private final Positions positions = new Positions();
    private long lastBlock;
    private long firstBlock;
    private byte @Nullable [] previousTerm;
    private byte @Nullable [] previousKey;

    public Fts4IndexWriter(Documents documents, TextOptions options) {
        this.documents = documents;
        this.options = options;
    }

    /** The rows of {@code segments}. */
    public void writeBlocks(Consumer<Value[]> rows) {
        IndexReader reader = documents.reader();
        long space = 0;
        for (TermWalk terms = reader.allTerms(); terms.next(); ) {
            if (terms.space() != space) {
                endSegment(space, rows);
                space = terms.space();
            }
            byte[] term = terms.token();
            listPostings(options.descending ? reader.postings(Terms.of(space, term), true, false) : terms.postings());
            if (list.size() > 0) {
                addTerm(term, rows);
            }
        }
        endSegment(space, rows);
    }

    /** The rows of {@code segdir}, once the blocks have been written. */
    public void writeDirectory(Consumer<Value[]> rows) {
        segmentsByLevel.values().forEach(rows);
    }

    private void listPostings(Postings postings) {
        list.reset();
        long previous = 0;
        for (boolean more = postings.first(); more; more = postings.next()) {
            list.add(list.size() == 0 && options.descending ? ~postings.key() : postings.key() - previous);
            previous = postings.key();
            positions.clear();
            postings.readPositions(positions);
            list.addPositions(positions);
            list.add(0);
        }
    }

    private void addTerm(byte[] term, Consumer<Value[]> rows) {
        if (leaf.size() > 0 && leaf.size() + list.size() > LEAF_BYTES) {
            if (root.size() == 0) {
                firstBlock = lastBlock + 1;
                root.add(1, firstBlock);
            }
            endLeaf(rows);
            root.addTerm(term, previousKey);
            previousKey = term;
        }
        if (leaf.size() == 0) {
            leaf.add(0);
            previousTerm = null;
        }
        leaf.addTerm(term, previousTerm);
        leaf.add(list.size()).add(list);
        previousTerm = term;
    }

    private void endLeaf(Consumer<Value[]> rows) {
        rows.accept(new Value[] {Value.of(++lastBlock), leaf.toValue()});
        leaf.reset();
    }

    private void endSegment(long space, Consumer<Value[]> rows) {
        if (leaf.size() == 0) {
            return;
        }
        boolean hasBlocks = root.size() > 0;
        if (hasBlocks) {
            endLeaf(rows);
        }
        long level = LEVELS * (Terms.languageOf(space) * (1L + options.prefixes.size()) + Terms.prefixIndexOf(space));
        Value first = Value.of(hasBlocks ? firstBlock : 0);
        Value last = Value.of(hasBlocks ? lastBlock : 0);
        segmentsByLevel.put(
                level,
                new Value[] {Value.of(level), Value.of(0), first, last, last, (hasBlocks ? root : leaf).toValue()});
        leaf.reset();
        root.reset();
        previousKey = null;
    }
}
