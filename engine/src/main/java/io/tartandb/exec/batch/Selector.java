package io.tartandb.exec.batch;

/** A condition, tested for a batch. For one thread. */
interface Selector {
    /** Lists in ascending order the rows for which the condition is true, and returns how many there are. */
    int select(Batch batch, int[] selection);
}
