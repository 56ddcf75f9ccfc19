package io.tartandb.exec.row;

import io.tartandb.exec.Operator;

/** An operator that has less to do when it is told how few of its rows will be taken. */
public interface Truncatable extends Operator {
    /** Applies to each run that follows. The count is at least 1. */
    void keepOnly(long count);
}
