package io.tartandb.memory;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;

/** The account of a statement or a transaction, which asks before it takes memory and spills if it is refused. Safe for any thread. */
public final class WorkAccount extends Account {
    private static final long MAX_LEASED_AHEAD_BYTES = 1 << 20;

    public WorkAccount(MemoryPool pool, Use use, String owner) {
        super(pool, use, owner);
    }

    /** Asks to hold so many bytes in all. No cache's lock may be held. */
    public boolean tryHold(long bytes) {
        return covers(bytes) || pool.tryLease(this, bytes, ahead(bytes));
    }

    /** As {@link #tryHold}, for what cannot spill. It is refused only past the whole pool's limit, and that ends the statement. */
    public void hold(long bytes) {
        if (bytes > pool.limitBytes()) {
            throw new TartanException(
                    ErrorCode.OUT_OF_MEMORY,
                    "out of memory: the statement needs more than memory_limit, " + pool.limitBytes()
                            + " bytes, for state that cannot spill");
        }
        if (!covers(bytes)) {
            pool.setLease(this, bytes + ahead(bytes));
            pool.reclaim();
        }
    }

    /** Holds a quarter of an equal share of the pool, or less if less is wanted, for buffers that can be of any size. Says how much. */
    public long holdBuffers(long wantedBytes) {
        long bytes = Math.min(wantedBytes, pool.equalShare(this) / 4);
        hold(bytes);
        return bytes;
    }

    /** Says that no more than so many bytes are held now. */
    public void shrinkTo(long bytes) {
        if (leasedBytes > bytes + 2 * ahead(bytes)) {
            pool.setLease(this, bytes <= UNCOUNTED_BYTES ? 0 : bytes + ahead(bytes));
        }
    }

    private boolean covers(long bytes) {
        return bytes <= UNCOUNTED_BYTES || bytes <= leasedBytes;
    }

    private static long ahead(long bytes) {
        return Math.min(MAX_LEASED_AHEAD_BYTES, Math.max(UNCOUNTED_BYTES, bytes / 4));
    }
}
