package io.tartandb.io.lock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.Threads;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ThrottleTest {
    @Test
    @Timeout(60)
    void onlySoManyAreInsideAtOnce() {
        Throttle throttle = new Throttle(2, Long.MAX_VALUE);
        AtomicInteger inside = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        assertThrows(ArithmeticException.class, () -> throttle.call(() -> 1 / inside.get()));
        Threads.run(
                8,
                thread -> throttle.call(() -> {
                    most.accumulateAndGet(inside.incrementAndGet(), Math::max);
                    Polling.until(() -> most.get() >= 2, Long.MAX_VALUE);
                    Polling.until(() -> false, 5);
                    return inside.decrementAndGet();
                }));
        assertEquals(2, most.get());
    }

    @Test
    @Timeout(60)
    void workThatIsStuckHoldsOthersUpOnlyForAWhile() {
        Throttle throttle = new Throttle(1, 10);
        CountDownLatch entered = new CountDownLatch(3);
        Threads.run(
                3,
                thread -> throttle.call(() -> {
                    entered.countDown();
                    return Polling.until(() -> entered.getCount() == 0, Long.MAX_VALUE);
                }));
        assertEquals(0, entered.getCount());
    }
}
