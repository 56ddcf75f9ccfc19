package io.tartandb.io.lock;

import io.tartandb.jit.NotInlined;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;

/**
 * A lock on an internal structure, which no thread holds between statements or between tasks.
 *
 * <p>When compiled code runs out of heap, the JVM turns its frame back into interpreted ones. If that needs heap too, it drops
 * the frame instead, without running its {@code finally} blocks. A latch that was taken there would stay taken for good. So every
 * latch is listed, and whoever catches such an error at the edge of the engine lets go of any that its thread still holds.
 */
public final class Latch extends Mutex {
    private static final long serialVersionUID = 1;

    private static final Mutex LIST_LOCK = new Mutex();
    private static final List<WeakReference<Latch>> ALL = new ArrayList<>();
    private static int nextSweepSize = 256;

    public Latch() {
        list(new WeakReference<>(this));
    }

    private static void list(WeakReference<Latch> latch) {
        LIST_LOCK.lock();
        try {
            if (ALL.size() >= nextSweepSize) {
                ALL.removeIf(listed -> listed.get() == null);
                nextSweepSize = 2 * ALL.size() + 256;
            }
            ALL.add(latch);
        } finally {
            LIST_LOCK.unlock();
        }
    }

    /** For a thread that has caught an {@link OutOfMemoryError} where it should hold no latch. Allocates nothing. */
    public static void releaseAllHeld() {
        LIST_LOCK.lock();
        try {
            for (int i = 0; i < ALL.size(); i++) {
                Latch latch = ALL.get(i).get();
                if (latch != null) {
                    latch.unlockFully();
                }
            }
        } finally {
            LIST_LOCK.unlockFully();
        }
    }

    /** Does nothing if {@link #releaseAllHeld} has come first. */
    @Override
    @NotInlined
    public void unlock() {
        if (isHeldByCurrentThread()) {
            super.unlock();
        }
    }
}
