package io.tartandb.io;

import io.tartandb.io.lock.Sleeper;

/**
 * Waits out a full heap, for the few writes whose failure would leave a file in doubt. The heap is shared with an application,
 * whose threads often fill it for a moment and then let go.
 */
public final class FullHeap {
    private static final long PATIENCE_NANOS = 30_000_000_000L;

    private FullHeap() {}

    /** Writes, and writes again for as long as that finds no heap. Throws the error once it has been full for too long. */
    public static void write(StorageFile file, long position, byte[] source, int length) {
        for (long start = System.nanoTime(); ; Sleeper.pause()) {
            try {
                file.write(position, source, 0, length);
                return;
            } catch (OutOfMemoryError e) {
                if (System.nanoTime() - start > PATIENCE_NANOS) {
                    throw e;
                }
            }
        }
    }
}
