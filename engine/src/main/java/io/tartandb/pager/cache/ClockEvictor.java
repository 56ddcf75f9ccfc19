package io.tartandb.pager.cache;

import org.jspecify.annotations.Nullable;

/**
 * Chooses the pages that leave memory, by the clock algorithm.
 *
 * <p>Reading a page sets its flag, which takes no lock. A hand sweeps over the page numbers, clears each flag that is set, and
 * evicts each page whose flag was clear already. So a page stays if it is read once in every turn of the hand. One that
 * would take many reads of the log to put together again stays for some more turns. Guarded by the cache's lock.
 */
final class ClockEvictor {
    private static final int DELTAS_PER_TURN = 4;

    private final VersionStore versions;
    private int hand;

    ClockEvictor(VersionStore versions) {
        this.versions = versions;
    }

    /** Evicts until so many pages are left, or two turns have found only pinned ones. */
    void evictDownTo(int pages) {
        PageTable table = versions.table;
        int pageLimit = table.limit();
        for (long steps = 2L * pageLimit; versions.residentPages() > pages && steps > 0; steps--) {
            hand = hand + 1 >= pageLimit ? 0 : hand + 1;
            if (!table.hasRoomFor(hand)) {
                steps -= (hand | (PageTable.CHUNK_PAGES - 1)) - hand;
                hand |= PageTable.CHUNK_PAGES - 1;
            } else {
                evictUnused(table.newest(hand), steps > pageLimit);
            }
        }
    }

    private void evictUnused(@Nullable PageVersion newest, boolean maySpare) {
        if (newest == null) {
            return;
        }
        newest.recentlyUsed |= versions.table.takeUse(newest.pageNumber);
        for (PageVersion version = newest; version != null; version = version.older) {
            if (version.recentlyUsed) {
                version.recentlyUsed = false;
            } else if (version.content != null && version.location != PageVersion.PINNED) {
                if (maySpare && version.isInLog() && version.sparedTurns < version.deltaDepth / DELTAS_PER_TURN) {
                    version.sparedTurns++;
                } else {
                    version.sparedTurns = 0;
                    versions.unload(version);
                }
            }
        }
        versions.settleIfSeenByAll(newest);
        versions.forgetIfOnlyAtHome(newest);
    }
}
