package io.tartandb.function;

import io.tartandb.value.rule.Collation;

/**
 * An aggregate's fast path: states for many groups at once, which take vectors and can be merged. To have one is to
 * promise that any thread may compute the aggregate, and that the order of the rows means nothing to it, unless
 * it is {@link Trait#ORDER_SENSITIVE}. Then each thread takes one stretch of the rows, and the states merge in that order.
 */
public interface AggregateKernel {
    /** Makes the states for one call on one thread. */
    GroupStates newStates(Collation collation);

    /** Calls on the same rows share their states if their kernels have equal keys, as a sum and an average do. */
    default Object stateKey() {
        return this;
    }
}
