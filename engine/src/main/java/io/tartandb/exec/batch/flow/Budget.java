package io.tartandb.exec.batch.flow;

import io.tartandb.memory.WorkAccount;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The memory that one run may fill, within its own limit and its share of the pool. Safe for any thread.
 *
 * <p>Operators run one at a time, each after those beneath it. So the accounts that were opened between two {@linkplain #mark
 * marks} are those of one part of the plan, and are released together once that part's rows have been used.
 */
public final class Budget {
    private final long limitBytes;
    private final WorkAccount share;
    private final AtomicLong usedBytes = new AtomicLong();
    private final List<Account> accounts = new ArrayList<>();

    /** The caller closes the share once the run is over. */
    public Budget(long limitBytes, WorkAccount share) {
        this.limitBytes = limitBytes;
        this.share = share;
    }

    /** One holder's share, for one thread. */
    public final class Account {
        private long heldBytes;

        /** Has what is held now count until the run ends, whatever is released. */
        public void keepUntilRunEnds() {
            heldBytes = 0;
        }

        /** Says how much is held now. Throws {@link OverBudgetException} if there is not that much. */
        public void update(long bytes) {
            long more = bytes - heldBytes;
            heldBytes = bytes;
            long used = more == 0 ? 0 : usedBytes.addAndGet(more);
            if (more > 0 && (used > limitBytes || !share.tryHold(used))) {
                throw new OverBudgetException();
            }
        }
    }

    public long limitBytes() {
        return limitBytes;
    }

    public synchronized Account open() {
        Account account = new Account();
        accounts.add(account);
        return account;
    }

    /** Tells the accounts that are open now from those that will be. */
    public synchronized int mark() {
        return accounts.size();
    }

    /** Empties the accounts that were opened between two marks. */
    public synchronized void release(int from, int to) {
        accounts.subList(from, to).forEach(account -> account.update(0));
        share.shrinkTo(usedBytes.get());
    }

    public void releaseSince(int mark) {
        release(mark, mark());
    }

    /** Whether the accounts since a mark hold more than three quarters of what was left then. */
    public synchronized boolean isCrowdedSince(int mark) {
        long held = 0;
        for (Account account : accounts.subList(mark, accounts.size())) {
            held += account.heldBytes;
        }
        return held > 3 * (limitBytes - usedBytes.get());
    }

    /** The result of some work, or null if the memory runs out, and then what the work took is free again. */
    public <T> @Nullable T attempt(Supplier<T> work) {
        int start = mark();
        try {
            return work.get();
        } catch (OverBudgetException e) {
            releaseSince(start);
            return null;
        }
    }
}
