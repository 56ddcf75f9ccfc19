package io.tartandb.search.index;

import io.tartandb.memory.MemoryPool;
import io.tartandb.memory.Use;
import io.tartandb.memory.WorkAccount;
import io.tartandb.table.transaction.DeferredWrites;
import io.tartandb.table.transaction.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The edits to one index that a transaction has not yet written.
 *
 * <p>A savepoint writes nothing, so a statement for each row costs no more than one for all. Instead the first edit inside a savepoint
 * leaves a mark: the buffer, and how far it had come. The mark keeps that buffer even if it is written out meanwhile, because rolling
 * back then takes its segment away again.
 */
final class PendingEdits implements DeferredWrites {
    private static final long MAX_BUFFER_BYTES = 32 << 20;

    /** A buffer gets so much even from a spent pool, or each row would make a segment. */
    private static final long MIN_BUFFER_BYTES = 256 << 10;

    /** Edits, and where they go. */
    static final class Batch {
        final SegmentStore store;
        final DocumentBuffer buffer;
        final int mergeWidth;

        /** Whether deleted terms must leave the index when it is written. */
        boolean purges;

        Batch(SegmentStore store, int mergeWidth) {
            this.mergeWidth = mergeWidth;
            this.store = store;
            this.buffer = new DocumentBuffer(store.columns);
        }
    }

    private static final class Mark {
        final @Nullable Batch batch;
        final int edits;
        final long[] totals;
        int savepoint;

        Mark(@Nullable Batch batch, int savepoint) {
            this.batch = batch;
            this.edits = batch == null ? 0 : batch.buffer.edits();
            this.totals = batch == null ? new long[0] : batch.buffer.totals.clone();
            this.savepoint = savepoint;
        }
    }

    private final Transaction transaction;
    private final int rootPage;
    private final WorkAccount account = new WorkAccount(MemoryPool.SHARED, Use.TRANSACTION, "full-text index");
    private final List<Mark> marks = new ArrayList<>();
    private @Nullable Batch batch;

    PendingEdits(Transaction transaction, int rootPage) {
        this.transaction = transaction;
        this.rootPage = rootPage;
    }

    @Nullable
    DocumentBuffer buffer() {
        return batch == null ? null : batch.buffer;
    }

    /** The buffer for one more edit. */
    DocumentBuffer edit(Supplier<Batch> newBatch, boolean purges) {
        mark();
        if (batch != null && isFull(batch.buffer.heapBytes())) {
            flush();
        }
        if (batch == null) {
            batch = newBatch.get();
        }
        batch.purges |= purges;
        return batch.buffer;
    }

    /** A quarter of the pool at most, since a mark may keep a second buffer. */
    private boolean isFull(long bytes) {
        long held = bytes;
        Batch counted = batch;
        for (int i = marks.size() - 1; i >= 0; i--) {
            Batch marked = marks.get(i).batch;
            held += marked == null || marked == counted ? 0 : marked.buffer.heapBytes();
            counted = marked;
        }
        return bytes > MIN_BUFFER_BYTES
                && (bytes > Math.min(MAX_BUFFER_BYTES, MemoryPool.SHARED.limitBytes() / 4) || !account.tryHold(held));
    }

    private void mark() {
        int savepoint = transaction.openSavepoints() - 1;
        if (savepoint > savepointOf(marks.size() - 1)) {
            marks.add(new Mark(batch, savepoint));
        }
    }

    private int savepointOf(int mark) {
        return mark < 0 ? -1 : marks.get(mark).savepoint;
    }

    @Override
    public void flush() {
        Batch full = batch;
        if (full != null) {
            mark();
            full.store.append(full.buffer, full.mergeWidth);
            if (full.purges) {
                full.store.mergeAll(() -> {});
            }
            discard();
        }
    }

    void discard() {
        mark();
        batch = null;
        account.close();
    }

    @Override
    public void rollBackTo(int savepoint) {
        while (savepointOf(marks.size() - 1) >= savepoint) {
            Mark mark = marks.remove(marks.size() - 1);
            batch = mark.batch;
            if (batch != null) {
                batch.buffer.undoAfter(mark.edits);
                System.arraycopy(mark.totals, 0, batch.buffer.totals, 0, mark.totals.length);
            }
        }
    }

    /** The oldest mark inside the savepoint passes to the one around it, unless that has its own. */
    @Override
    public void release(int savepoint) {
        for (int last = marks.size() - 1; savepointOf(last) >= savepoint; last--) {
            if (savepointOf(last - 1) < savepoint - 1) {
                marks.get(last).savepoint = savepoint - 1;
            } else {
                marks.remove(last);
            }
        }
    }

    @Override
    public void close() {
        batch = null;
        marks.clear();
        account.close();
    }

    @Override
    public int rootPage() {
        return rootPage;
    }
}
