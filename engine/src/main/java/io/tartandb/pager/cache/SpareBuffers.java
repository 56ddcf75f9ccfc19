package io.tartandb.pager.cache;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The buffers of versions that no snapshot can ask for. A writer that reuses them makes no garbage, whose survivors the collector
 * would have to copy. An evicted buffer is not among them, since a reader may still be on it. Guarded by the cache's lock.
 */
final class SpareBuffers {
    private static final int MIN_KEPT = 8;

    /** Buffers take the room that pages leave, or beside a full cache one part in so many more, for the next large commit. */
    private static final int EXTRA_SHARE = 8;

    private final List<byte[]> buffers = new ArrayList<>();
    private int capacityPages;
    private int burst;

    void setCapacityPages(int pages) {
        capacityPages = pages;
    }

    /** Says how many versions die at once, so that even a small database keeps enough buffers to last until the next time. */
    void expectBurstsOf(int versions) {
        burst = versions;
    }

    int size() {
        return buffers.size();
    }

    /** Never throws. */
    void offer(byte[] buffer, int residentPages) {
        try {
            if (buffers.size() < limit(residentPages)) {
                buffers.add(buffer);
            }
        } catch (OutOfMemoryError ignored) {
            // The collector has the buffer.
        }
    }

    byte @Nullable [] poll() {
        return buffers.isEmpty() ? null : buffers.remove(buffers.size() - 1);
    }

    /** Drops those that so many resident pages leave no room for. */
    void trim(int residentPages) {
        trimTo(limit(residentPages));
    }

    void trimTo(int count) {
        while (buffers.size() > Math.max(0, count)) {
            buffers.remove(buffers.size() - 1);
        }
    }

    private int limit(int residentPages) {
        return Math.max(
                MIN_KEPT,
                Math.min(residentPages + burst, Math.max(capacityPages - residentPages, capacityPages / EXTRA_SHARE)));
    }
}
