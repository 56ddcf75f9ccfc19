package io.tartandb.table.index.tree;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.IndexedRows;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.TreeCheck;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.TreeRange;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** The default method: entries in one B+tree, in the order of their terms. A method that differs only in its keys can extend it. */
public class TreeMethod implements KeyedMethod {
    private static final int KEY_SAMPLES = 9;

    @Override
    public String name() {
        return Index.DEFAULT_METHOD;
    }

    @Override
    public void validate(Table table, Index index) {
        index.requireTerms();
    }

    @Override
    public int create(WriteTransaction pages) {
        return TreeKind.INDEX.create(pages);
    }

    @Override
    public void clear(WriteTransaction pages, Index index) {
        TreeKind.INDEX.clear(pages, index.rootPage());
    }

    @Override
    public void drop(WriteTransaction pages, int rootPage, int sidePage) {
        TreeKind.INDEX.drop(pages, rootPage);
    }

    @Override
    public long check(Pages pages, Index index, IntConsumer claim, Runnable checkCancelled) {
        return TreeCheck.run(pages, TreeKind.INDEX, index.rootPage(), claim);
    }

    @Override
    public boolean isOrdered() {
        return true;
    }

    @Override
    public double probeCost(double treeCost) {
        return treeCost;
    }

    @Override
    public void makeKey(KeyWriter terms) {
        // The terms are the key.
    }

    @Override
    public void skipKey(Index index, KeyReader entry) {
        for (int i = 0; i < index.terms().size(); i++) {
            entry.skip(index.terms().get(i).descending());
        }
    }

    @Override
    public KeyRange newRange(Index index) {
        return new TreeRange(index.rootPage());
    }

    @Override
    public KeyCursor newCursor() {
        return new IndexCursor();
    }

    @Override
    public IndexWriter newWriter(IndexedRows rows) {
        return new TreeIndexWriter(this, rows);
    }

    @Override
    public KeyCounts count(Pages pages, Index index, Runnable checkCancelled) {
        IndexCursor cursor = new IndexCursor();
        cursor.open(pages, index.rootPage());
        KeyReader reader = new KeyReader();
        KeyWriter previous = new KeyWriter();
        long[] distinct = new long[index.terms().size()];
        long entries = 0;
        for (boolean more = cursor.first(); more; more = cursor.next()) {
            checkCancelled.run();
            cursor.read(reader);
            int start = reader.position();
            int shared = Arrays.mismatch(previous.bytes(), 0, previous.length(), reader.bytes(), start, reader.end());
            previous.set(reader.bytes(), start, reader.end());
            for (int term = 0; term < distinct.length; term++) {
                reader.skip(index.terms().get(term).descending());
                distinct[term] += start + shared < reader.position() ? 1 : 0;
            }
            entries++;
        }
        return new KeyCounts(entries, Arrays.stream(distinct).boxed().toList());
    }

    /** Entries are sampled, so common keys turn up more often. The harmonic mean of their counts undoes that. */
    @Override
    public List<Double> estimateRowsPerKey(Pages pages, Index index) {
        IndexCursor cursor = new IndexCursor();
        cursor.open(pages, index.rootPage());
        long entries = TreeKind.INDEX.estimateEntries(pages, index.rootPage());
        double[] inverseCounts = new double[index.terms().size()];
        KeyReader reader = new KeyReader();
        KeyWriter prefix = new KeyWriter();
        for (int i = 0; i < KEY_SAMPLES && cursor.seekFraction((i + 0.5) / KEY_SAMPLES); i++) {
            byte[] key = cursor.key();
            reader.reset(key, 0, key.length);
            for (int term = 0; term < inverseCounts.length; term++) {
                reader.skip(index.terms().get(term).descending());
                double share = positionOf(cursor, prefix, key, reader.position(), true)
                        - positionOf(cursor, prefix, key, reader.position(), false);
                inverseCounts[term] += 1 / Math.max(1, share * (double) entries);
            }
        }
        return Arrays.stream(inverseCounts)
                .mapToObj(sum -> sum == 0 ? 1 : KEY_SAMPLES / sum)
                .toList();
    }

    private static double positionOf(IndexCursor cursor, KeyWriter prefix, byte[] key, int length, boolean after) {
        prefix.set(key, 0, length);
        prefix.addBound(after);
        cursor.seek(prefix);
        return cursor.fractionBefore();
    }
}
