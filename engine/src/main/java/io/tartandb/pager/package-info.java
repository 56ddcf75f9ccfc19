/**
 * Pages in transactions: the cache, the write-ahead log, snapshots, checkpoints and the free list. Knows nothing of
 * what a page holds beyond its checksum and type.
 */
@NullMarked
package io.tartandb.pager;

import org.jspecify.annotations.NullMarked;
