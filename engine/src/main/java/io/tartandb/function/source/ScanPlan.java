package io.tartandb.function.source;

/**
 * A source's answer to a {@link ScanRequest}: the work that it takes on, what that costs, and the way to its rows. It
 * is kept from run to run, so the state of a scan belongs in the cursor. A row's rowid must not depend on the plan.
 */
public interface ScanPlan {
    /** How many rows are expected where there is no telling. */
    double UNKNOWN_ROWS = 100;

    /** Whether it gives only the rows that meet a constraint, by its position in the request. */
    default boolean takes(int constraint) {
        return false;
    }

    /** False if it may also give rows that fail the constraints which it takes. The engine then tests them too. */
    default boolean isExact() {
        return true;
    }

    /** Whether the rows come in the order of the request, with ties as they would come without it. */
    default boolean isOrdered() {
        return false;
    }

    /** Whether it heeds the offset and the limit. It is given them only if no row is dropped or sorted above it. */
    default boolean takesLimit() {
        return false;
    }

    /** How many rows one cursor is expected to give, before any limit. */
    double rows();

    /** The cost of reading them all, where the next row of a stored table costs 1. */
    double cost();

    RowCursor open(ScanArguments arguments);
}
