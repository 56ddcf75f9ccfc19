package io.tartandb.table.index.hash;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.IndexedRows;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyRange;
import io.tartandb.tree.encoding.KeyHash;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.hash.HashCheck;
import io.tartandb.tree.hash.HashCursor;
import io.tartandb.tree.hash.HashDirectory;
import io.tartandb.tree.hash.HashRange;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;

/** {@code USING HASH}: the key is a 64-bit hash of the terms, which a {@link HashDirectory} leads to in constant time. */
public final class HashMethod implements KeyedMethod {
    private static final double PROBE_COST = 1;

    @Override
    public String name() {
        return "hash";
    }

    @Override
    public void validate(Table table, Index index) {
        index.requireTerms();
        index.requireBuiltInCollations("a hash index");
    }

    @Override
    public int create(WriteTransaction pages) {
        return HashDirectory.create(pages);
    }

    @Override
    public void clear(WriteTransaction pages, Index index) {
        HashDirectory.clear(pages, index.rootPage());
    }

    @Override
    public void drop(WriteTransaction pages, int rootPage, int sidePage) {
        HashDirectory.drop(pages, rootPage);
    }

    @Override
    public long check(Pages pages, Index index, IntConsumer claim, Runnable checkCancelled) {
        return HashCheck.run(pages, index.rootPage(), claim);
    }

    @Override
    public boolean isOrdered() {
        return false;
    }

    @Override
    public double probeCost(double treeCost) {
        return PROBE_COST;
    }

    @Override
    public void makeKey(KeyWriter terms) {
        KeyHash.put(KeyHash.of(terms), terms);
    }

    @Override
    public void skipKey(Index index, KeyReader entry) {
        entry.skipBytes(Long.BYTES);
    }

    @Override
    public KeyRange newRange(Index index) {
        return new HashRange(index.rootPage());
    }

    @Override
    public KeyCursor newCursor() {
        return new HashCursor();
    }

    @Override
    public IndexWriter newWriter(IndexedRows rows) {
        return new HashIndexWriter(this, rows);
    }

    @Override
    public Presizer newPresizer() {
        return new BucketPresizer();
    }

    /** Only whole keys are known, so their figure stands for every prefix too. */
    @Override
    public KeyCounts count(Pages pages, Index index, Runnable checkCancelled) {
        HashDirectory.Counts counts = HashDirectory.counts(pages, index.rootPage());
        return new KeyCounts(counts.entries(), Collections.nCopies(index.terms().size(), counts.hashes()));
    }

    @Override
    public List<Double> estimateRowsPerKey(Pages pages, Index index) {
        HashDirectory.Counts counts = HashDirectory.counts(pages, index.rootPage());
        return List.of(Math.max(1, (double) counts.entries() / (double) Math.max(1, counts.hashes())));
    }

    @Override
    public boolean hasRunningCounts() {
        return true;
    }

    private static final class BucketPresizer implements Presizer {
        private long entries;
        private long hashes;
        private long previous;

        @Override
        public void count(byte[] entry) {
            long hash = KeyHash.in(entry);
            hashes += entries++ == 0 || hash != previous ? 1 : 0;
            previous = hash;
        }

        @Override
        public void reserve(WriteTransaction pages, Index index) {
            HashCursor buckets = new HashCursor();
            buckets.open(pages, index.rootPage());
            buckets.growFor(new HashDirectory.Counts(entries, hashes));
        }
    }
}
