package io.tartandb.io;

import java.util.function.LongSupplier;

/**
 * Everything that the engine takes from the world outside it.
 *
 * @param clock the time in milliseconds since 1970
 */
public record Platform(Storage storage, Scheduler scheduler, LongSupplier clock) {
    public static final Platform SYSTEM =
            new Platform(new DiskStorage(), new ThreadScheduler(), System::currentTimeMillis);
}
