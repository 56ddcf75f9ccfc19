package io.tartandb.function;

import io.tartandb.column.Vector;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A scalar function's fast path: a loop over plain arrays that gives what its body would for each row. To have one is
 * to promise that any thread may compute the function.
 */
public interface ScalarKernel {
    /**
     * Makes a loop for one call site on one thread, or gives null if there is none for such a call.
     *
     * @param constants for each argument its value if that is the same in all rows, and otherwise null
     */
    @Nullable
    Loop newLoop(CallSite site, @Nullable Value[] constants);

    /** Computes one call for a batch. */
    interface Loop {
        /**
         * The results for the first rows of the arguments, which it must not change and none of which is coded. They
         * are good until the next call. Null leaves the whole batch to the function's body.
         */
        @Nullable
        Vector apply(Vector[] arguments, int count);
    }
}
