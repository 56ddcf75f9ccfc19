package io.tartandb.search.index;

import io.tartandb.table.transaction.Transaction;
import io.tartandb.virtual.ShadowTable;
import io.tartandb.virtual.VirtualTable;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One index, in the transaction that it was last {@linkplain #in given}. */
public final class InvertedIndex {
    /** No term of a token is less. */
    static final byte[] FIRST_TERM = {1};

    /** How many segments of about one size are merged, unless a table says otherwise. */
    public static final int USUAL_MERGE_WIDTH = 8;

    private final ShadowTable pages;
    private final SegmentStore store;

    /** The pending edits outlive the statement, and so get cursors of their own. */
    private final Supplier<PendingEdits.Batch> newBatch;

    /**
     * Makes one on its tables.
     *
     * @param totals the table for the {@linkplain #totals totals}, if they are not to be among the pages
     * @param mergeWidth asked once for each segment that is written
     */
    public InvertedIndex(
            ShadowTable pages,
            ShadowTable directory,
            @Nullable ShadowTable totals,
            int columns,
            IntSupplier mergeWidth) {
        this.pages = pages;
        this.store = new SegmentStore(pages, directory, totals, columns);
        this.newBatch = () -> new PendingEdits.Batch(store.copy(), mergeWidth.getAsInt());
    }

    public static VirtualTable.Shadow pagesShadow(String suffix) {
        return VirtualTable.Shadow.of(suffix, "id INTEGER PRIMARY KEY", "block BLOB");
    }

    public static VirtualTable.Shadow directoryShadow(String suffix) {
        return VirtualTable.Shadow.of(suffix, "segid INTEGER PRIMARY KEY", "pages", "bytes", "guide_pages");
    }

    public InvertedIndex in(Transaction transaction) {
        store.in(transaction);
        return this;
    }

    /** What the index holds now, until it next changes. {@code tick} may stop long work by throwing. */
    public IndexReader reader(Runnable tick) {
        return new IndexReader(store.segments(), buffer(), store.columns, tick);
    }

    /** The number of rows, that of the tokens in each column, and the bytes of text if the table counts them. */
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
        return pending().edit(newBatch, purges);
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

    public boolean isWritable() {
        return pages.transaction().isWriting();
    }

    public void flush() {
        pending().flush();
    }

    /** Merges the segments wherever there are so many, at least two, of about one size. */
    public void merge(int width, Runnable tick) {
        flush();
        store.mergeTiersOf(width, tick);
    }

    /** Merges all the segments into one, which makes searches as quick as they can be. Returns whether there were several. */
    public boolean optimize(Runnable tick) {
        flush();
        boolean hasSeveral = store.segments().size() > 1;
        if (hasSeveral) {
            store.mergeAll(tick);
        }
        return hasSeveral;
    }

    public void clear() {
        pending().discard();
        store.clear();
    }
}
