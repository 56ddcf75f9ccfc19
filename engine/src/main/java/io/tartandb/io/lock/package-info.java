/**
 * Locks and waits among the threads of one process, which go on working when the heap is full. Knows nothing of files.
 */
@NullMarked
package io.tartandb.io.lock;

import org.jspecify.annotations.NullMarked;
