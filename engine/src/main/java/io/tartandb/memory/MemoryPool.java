package io.tartandb.memory;

import io.tartandb.io.Host;
import io.tartandb.io.lock.Latch;
import io.tartandb.jit.NotInlined;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps all the caches and all the work of a JVM within one limit. Safe for any thread.
 *
 * <p><b>Caches give way to work.</b> A cache grows freely, and whoever takes the pool past its limit shrinks caches until it is
 * under it again. The victim is the one that is largest when its size is multiplied by how long it has gone unused, so idle
 * databases go first, and busy ones tend towards equal shares.
 *
 * <p><b>Work that cannot get more spills.</b> Work may have all but an eighth of the pool. The first half of that goes to whoever
 * asks, and the second only to those who hold less than an equal share, so that early and greedy statements cannot starve later
 * ones. Any statement gets a little, or it could not even spill.
 */
public final class MemoryPool {
    /** The rest of the heap is the application's. Sizes are estimates and collectors need room, so it is less than half. */
    public static final long DEFAULT_LIMIT_BYTES = Host.maxHeapBytes() / 5 * 2;

    /** The pool of this JVM, or rather of this class loader. */
    public static final MemoryPool SHARED = new MemoryPool(DEFAULT_LIMIT_BYTES);

    private static final long MIN_LIMIT_BYTES = 1 << 20;
    private static final long GUARANTEED_WORK_BYTES = 256 << 10;
    private static final int CACHES_KEEP_ONE_PART_IN = 8;

    /** Reclaiming looks at every account, so it frees one part in so many beyond what it must. */
    private static final int RECLAIM_AHEAD_ONE_PART_IN = 64;

    private static final int MAX_IDLE_WEIGHT = 64;

    /** What one holder has now. */
    public record Holding(Use use, String owner, long bytes) {}

    /** An account's entry in the pool, which outlives an account that was never closed. */
    static final class Lease extends WeakReference<Account> {
        private final boolean isCache;
        private long bytes;
        private int place;

        private Lease(Account account) {
            super(account);
            this.isCache = account.use.isCache();
        }
    }

    private final Latch lock = new Latch();
    private final List<Lease> leases = new ArrayList<>();
    private volatile long limitBytes;
    private volatile long totalBytes;
    private volatile long workBytes;
    private int workers;
    private int callsUntilSweep = 64;

    /** Counts the rounds of reclaiming. */
    private volatile long clock;

    public MemoryPool(long limitBytes) {
        this.limitBytes = limitBytes;
    }

    public long limitBytes() {
        return limitBytes;
    }

    /** Caches shrink at once. Work that is over the new limit spills when it next asks. */
    public void setLimitBytes(long bytes) {
        limitBytes = Math.max(MIN_LIMIT_BYTES, bytes);
        reclaim();
    }

    /** The most that one cache can hope to keep while the present work goes on. */
    public long roomForCache() {
        return Math.max(limitBytes / CACHES_KEEP_ONE_PART_IN, workLimit() - workBytes);
    }

    long clock() {
        return clock;
    }

    /** Leases at least {@code bytes} in all, and {@code aheadBytes} more if it leases anything. */
    @NotInlined
    boolean tryLease(WorkAccount account, long bytes, long aheadBytes) {
        lock.lock();
        try {
            if (!isFair(account, bytes)) {
                sweepIfDue();
                return false;
            }
            setLease(account, Math.max(account.leasedBytes, bytes + aheadBytes));
        } finally {
            lock.unlock();
        }
        reclaim();
        return true;
    }

    private boolean isFair(WorkAccount account, long bytes) {
        long total = workBytes - account.leasedBytes + bytes;
        return bytes <= GUARANTEED_WORK_BYTES
                || total <= workLimit() / 2
                || (total <= workLimit() && bytes <= equalShare(account));
    }

    private long workLimit() {
        return limitBytes - limitBytes / CACHES_KEEP_ONE_PART_IN;
    }

    /** What an account would have if all the work had the same. */
    long equalShare(WorkAccount account) {
        lock.lock();
        try {
            return workLimit() / (account.lease == null ? workers + 1 : workers);
        } finally {
            lock.unlock();
        }
    }

    /** Allocates only for an account that had nothing. */
    @NotInlined
    void setLease(Account account, long bytes) {
        lock.lock();
        try {
            Lease lease = account.lease;
            if (lease == null && bytes > 0) {
                sweepIfDue();
                lease = new Lease(account);
                lease.place = leases.size();
                leases.add(lease);
                workers += lease.isCache ? 0 : 1;
            }
            if (lease != null) {
                resize(lease, bytes);
            }
            account.lease = bytes > 0 ? lease : null;
            account.leasedBytes = bytes;
        } finally {
            lock.unlock();
        }
    }

    /** A lease of nothing ends, and the last takes its place. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // They are written only under the lock.
    private void resize(Lease lease, long bytes) {
        totalBytes += bytes - lease.bytes;
        workBytes += lease.isCache ? 0 : bytes - lease.bytes;
        lease.bytes = bytes;
        if (bytes == 0) {
            Lease last = leases.get(leases.size() - 1);
            leases.set(lease.place, last);
            last.place = lease.place;
            leases.remove(leases.size() - 1);
            workers -= lease.isCache ? 0 : 1;
        }
    }

    /** Looks for abandoned accounts seldom enough that each call bears only a step of that. */
    private void sweepIfDue() {
        if (--callsUntilSweep <= 0) {
            sweep();
        }
    }

    private void sweep() {
        for (int i = leases.size() - 1; i >= 0; i--) {
            if (leases.get(i).get() == null) {
                resize(leases.get(i), 0);
            }
        }
        callsUntilSweep = leases.size();
    }

    /** Shrinks caches until the pool is within its limit, or they have only their own part left. */
    void reclaim() {
        if (excessBytes() <= 0) {
            return;
        }
        long round = beginRound();
        long aheadBytes = limitBytes / RECLAIM_AHEAD_ONE_PART_IN;
        for (long wanted = excessBytes() + aheadBytes; wanted > aheadBytes / 2; wanted = excessBytes() + aheadBytes) {
            CacheAccount victim = chooseVictim(round);
            if (victim == null) {
                return;
            }
            long before = victim.leasedBytes;
            victim.cache.evict(Math.max(wanted, before / 16));
            if (victim.leasedBytes >= before) {
                victim.emptyInRound = round;
            }
        }
    }

    private long excessBytes() {
        long cacheBytes = totalBytes - workBytes;
        return Math.min(totalBytes - limitBytes, cacheBytes - limitBytes / CACHES_KEEP_ONE_PART_IN);
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // It is written only under the lock.
    private long beginRound() {
        lock.lock();
        try {
            sweep();
            return ++clock;
        } finally {
            lock.unlock();
        }
    }

    private @Nullable CacheAccount chooseVictim(long round) {
        lock.lock();
        try {
            CacheAccount victim = null;
            long worst = 0;
            for (int i = 0; i < leases.size(); i++) {
                if (leases.get(i).get() instanceof CacheAccount cache && cache.emptyInRound < round) {
                    long weight = cache.leasedBytes * Math.max(1, Math.min(MAX_IDLE_WEIGHT, round - cache.lastUse));
                    victim = weight > worst ? cache : victim;
                    worst = Math.max(worst, weight);
                }
            }
            return victim;
        } finally {
            lock.unlock();
        }
    }

    /** Who holds what, in no order. */
    public List<Holding> holdings() {
        lock.lock();
        try {
            List<Holding> holdings = new ArrayList<>();
            for (Lease lease : leases) {
                Account account = lease.get();
                if (account != null) {
                    holdings.add(new Holding(account.use, account.owner, lease.bytes));
                }
            }
            return holdings;
        } finally {
            lock.unlock();
        }
    }
}
