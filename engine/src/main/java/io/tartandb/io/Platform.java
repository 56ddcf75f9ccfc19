package io.tartandb.io;

import java.time.Instant;
import java.util.function.LongSupplier;

/**
 * Everything that the engine takes from the world outside it.
 *
 * @param clockMicros the time in microseconds since 1970
 */
public record Platform(Storage storage, Scheduler scheduler, LongSupplier clockMicros) {
    public static final Platform SYSTEM = new Platform(Host.newStorage(), Host.newScheduler(), Platform::systemMicros);

    private static long systemMicros() {
        Instant now = Instant.now();
        return now.getEpochSecond() * 1_000_000 + now.getNano() / 1000;
    }

    public long nowMillis() {
        return Math.floorDiv(clockMicros.getAsLong(), 1000);
    }
}
