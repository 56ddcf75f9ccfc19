package io.tartandb.pager;

/**
 * The database as one commit left it.
 *
 * @param commit counts the commits since the database was opened
 */
record Snapshot(long commit, Roots roots) {}
