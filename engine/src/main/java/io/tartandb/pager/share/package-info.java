/**
 * What the processes that have one database open know of each other, through the memory and the locks of its lock file. It knows
 * nothing of pages or logs.
 */
@NullMarked
package io.tartandb.pager.share;

import org.jspecify.annotations.NullMarked;
