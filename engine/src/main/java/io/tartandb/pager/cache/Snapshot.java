package io.tartandb.pager.cache;

import io.tartandb.pager.page.Roots;

/**
 * The database as one commit left it.
 *
 * @param commit counts the commits for as long as any process has the database open
 */
public record Snapshot(long commit, Roots roots) implements Comparable<Snapshot> {
    @Override
    public int compareTo(Snapshot other) {
        return Long.compare(commit, other.commit);
    }
}
