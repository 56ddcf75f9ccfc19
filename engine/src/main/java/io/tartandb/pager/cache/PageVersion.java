package io.tartandb.pager.cache;

import org.jspecify.annotations.Nullable;

/** A page as one commit left it. Guarded by the cache's lock, except where readers look without it. */
public final class PageVersion {
    /** The location of a version that is in the main file. */
    public static final long HOME = -1;
    /** The location of a version of a database in memory, which is never evicted. */
    public static final long PINNED = -2;

    public final int pageNumber;
    public final long commit;
    /** How many deltas lie between this version's frame and an image. */
    public final int deltaDepth;

    /** That of its frame in a log, {@link #HOME}, {@link #PINNED} or a slot in the scratch file. */
    public long location;
    /** Null while evicted. */
    public volatile byte @Nullable [] content;

    @Nullable
    PageVersion older;

    boolean recentlyUsed = true;

    /** How often eviction has passed it over, unused, since it came into memory. */
    byte sparedTurns;

    /** The visible commit when the chain behind it was last pruned. */
    long prunedAt;

    /** Whether its commit has written it to the main file too, as a new page, so that no checkpoint has to. */
    public boolean isCopiedHome;

    public PageVersion(int pageNumber, long commit, long location, int deltaDepth, byte @Nullable [] content) {
        this.pageNumber = pageNumber;
        this.commit = commit;
        this.location = location;
        this.deltaDepth = deltaDepth;
        this.content = content;
    }

    public boolean isInLog() {
        return location >= 0;
    }
}
