package io.tartandb.exec;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;

/** Asks a handler whether to stop, each time that some number of steps has been taken. Safe for any thread. */
public final class Progress {
    private final int stepsPerCall;
    private final BooleanSupplier shouldStop;
    private final AtomicLong steps = new AtomicLong();

    public Progress(int stepsPerCall, BooleanSupplier shouldStop) {
        if (stepsPerCall < 1) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT, "a progress handler cannot be called every " + stepsPerCall + " steps");
        }
        this.stepsPerCall = stepsPerCall;
        this.shouldStop = shouldStop;
    }

    /** Counts steps, and throws if the statement must stop. */
    void advance(long count) {
        long total = steps.addAndGet(count);
        if (total / stepsPerCall != (total - count) / stepsPerCall && ask()) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted by the progress handler");
        }
    }

    /** A failure counts as an interruption, since batches would answer any other error by running again by rows. */
    private boolean ask() {
        try {
            return shouldStop.getAsBoolean();
        } catch (TartanException e) {
            throw new TartanException(ErrorCode.INTERRUPTED, "interrupted: " + e.getMessage(), e);
        }
    }
}
