package io.tartandb.pager.log;

import io.tartandb.pager.page.Roots;

/**
 * What a commit frame says of its commit.
 *
 * @param tables has the {@link #bitOf} each table that it may have changed, so that other processes keep what they know of the rest
 * @param timeMicros since 1970
 * @param endsLog whether the commits after it are in the next log
 */
public record Seal(Roots roots, long tables, long timeMicros, boolean endsLog) {
    public static final long ANY_TABLE = -1;

    /** Tables share 64 bits, by a hash of their root pages. */
    public static long bitOf(int rootPage) {
        return 1L << ((rootPage * 0x9E3779B9) >>> 26);
    }
}
