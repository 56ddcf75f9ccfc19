package io.tartandb.column;

import io.tartandb.pager.log.Seal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The changelogs of one database, within one allowance of memory. When it is spent, the largest of the others go. Safe for any thread. */
final class Changelogs {
    private static final long[] NONE_UNLISTED = new long[Long.SIZE];

    private final Map<Integer, Changelog> byRoot = new ConcurrentHashMap<>();
    private final AtomicLong heldBytes = new AtomicLong();
    private volatile long limitBytes;

    /** For each bit that tables share, the last commit of another process that had it. Replaced, never changed. */
    private volatile long[] unlisted = NONE_UNLISTED;

    Changelog of(int rootPage) {
        Changelog known = byRoot.get(rootPage);
        return known != null ? known : byRoot.computeIfAbsent(rootPage, root -> new Changelog(this, Seal.bitOf(root)));
    }

    /** For one thread at a time. */
    void noteUnlistedChanges(long commit, long tableBits) {
        long[] commits = unlisted.clone();
        for (long left = tableBits; left != 0; left &= left - 1) {
            commits[Long.numberOfTrailingZeros(left)] = commit;
        }
        unlisted = commits;
    }

    /** The last commit of another process that may have changed the tables with a bit, or 0. */
    long lastUnlisted(long tableBit) {
        return unlisted[Long.numberOfTrailingZeros(tableBit)];
    }

    void setLimitBytes(long bytes) {
        limitBytes = bytes;
    }

    long bytes() {
        return heldBytes.get();
    }

    /** Asks for more memory. It may make another log forget its entries. */
    boolean take(Changelog asking, long bytes) {
        if (bytes > limitBytes || !shrinkTo(limitBytes - bytes, asking)) {
            return false;
        }
        heldBytes.addAndGet(bytes);
        return true;
    }

    void giveBack(long bytes) {
        heldBytes.addAndGet(-bytes);
    }

    /** Has logs other than one forget their entries, the largest first. Returns whether that was enough. */
    boolean shrinkTo(long bytes, @Nullable Changelog spared) {
        for (long before = Long.MAX_VALUE; heldBytes.get() > bytes && heldBytes.get() < before; ) {
            before = heldBytes.get();
            Changelog largest = null;
            for (Changelog log : byRoot.values()) {
                if (!log.equals(spared) && (largest == null || log.publishedBytes() > largest.publishedBytes())) {
                    largest = log;
                }
            }
            if (largest != null) {
                largest.forget();
            }
        }
        return heldBytes.get() <= bytes;
    }
}
