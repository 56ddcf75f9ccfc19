/**
 * Reads commits out of the logs into the cache: those that a crash has left, and those of other processes. It writes no page.
 */
@NullMarked
package io.tartandb.pager.follow;

import org.jspecify.annotations.NullMarked;
