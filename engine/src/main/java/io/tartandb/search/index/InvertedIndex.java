package io.tartandb.search.index;

import io.tartandb.table.transaction.Transaction;
import io.tartandb.virtual.ShadowTable;
import io.tartandb.virtual.VirtualTable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One index, in the transaction that it was last {@linkplain #in given}. */
public final class InvertedIndex {
    /** No term of a token is less. */
    static final byte[] FIRST_TERM = {1};

    private final ShadowTable pages;
    private final ShadowTable directory;
    private final SegmentStore store;

    /** The pending edits outlive the statement, and so get cursors of their own. */
    private final Supplier<SegmentStore> lastingStore;

    public InvertedIndex(ShadowTable pages, ShadowTable directory, int columns) {
        this.pages = pages;
        this.directory = directory;
        this.store = new SegmentStore(pages, directory, columns);
        this.lastingStore = () -> new SegmentStore(pages.copy(), directory.copy(), columns);
    }

    public static VirtualTable.Shadow pagesShadow(String suffix) {
        return VirtualTable.Shadow.of(suffix, "id INTEGER PRIMARY KEY", "block BLOB");
    }

    public static VirtualTable.Shadow directoryShadow(String suffix) {
        return VirtualTable.Shadow.of(suffix, "segid INTEGER PRIMARY KEY", "pages", "bytes");
    }

    public InvertedIndex in(Transaction transaction) {
        pages.in(transaction);
        directory.in(transaction);
        return this;
    }

    /** What the index holds now, until it next changes. {@code tick} may stop long work by throwing. */
    public IndexReader reader(Runnable tick) {
        return new IndexReader(store.segments(), buffer(), store.columns, tick);
    }

    /** The number of rows, and then that of the tokens in each column. */
    public long[] totals() {
        long[] totals = store.totals();
        DocumentBuffer buffer = buffer();
        if (buffer != null) {
            buffer.addTotalsTo(totals);
        }
        return totals;
    }

    private @Nullable DocumentBuffer buffer() {
        return pages.transaction().deferredFor(pages.rootPage()) instanceof PendingEdits pending
                ? pending.buffer()
                : null;
    }

    /**
     * The buffer for one edit.
     *
     * @param purges whether the edit removes terms of which the commit must leave no trace. That rewrites the whole index.
     */
    public DocumentBuffer edit(boolean purges) {
        return pending().edit(lastingStore, purges);
    }

    private PendingEdits pending() {
        Transaction transaction = pages.transaction();
        if (transaction.deferredFor(pages.rootPage()) instanceof PendingEdits pending) {
            return pending;
        }
        PendingEdits pending = new PendingEdits(transaction, pages.rootPage());
        transaction.defer(pending);
        return pending;
    }

    public void flush() {
        pending().flush();
    }

    /** Merges all the segments into one, which makes searches as quick as they can be. */
    public void optimize(Runnable tick) {
        flush();
        if (store.segments().size() > 1) {
            store.mergeAll(tick);
        }
    }

    public void clear() {
        pending().discard();
        store.clear();
    }
}
