package io.tartandb.io.lock;

import io.tartandb.jit.NotInlined;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The engine's lock, which can be taken even when the heap is full. Before Java 21, a {@link ReentrantLock} throws if it
 * cannot allocate a place in its queue, and so would abort the very clean-up that a full heap calls for.
 */
public class Mutex extends ReentrantLock {
    private static final long serialVersionUID = 1;

    @Override
    @NotInlined
    public void lock() {
        try {
            super.lock();
        } catch (OutOfMemoryError noRoomToQueue) {
            while (!tryLock()) {
                Sleeper.pause();
            }
        }
    }

    public final void unlockFully() {
        while (isHeldByCurrentThread()) {
            unlock();
        }
    }
}
