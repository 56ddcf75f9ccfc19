package io.tartandb.exec.window;

import io.tartandb.value.Value;

/**
 * One partition of a window, with a current row. Its rows are numbered from 0, and so are the groups of peers, which are the rows
 * that tie in the window's order. A question may make it read its input as far as the answer needs.
 */
public interface Partition {
    boolean has(long row);

    /** The nearest number to this one from 0 to the partition's size. */
    long clamp(long count);

    default long size() {
        return clamp(Long.MAX_VALUE);
    }

    long current();

    long currentGroup();

    long firstPeer();

    /** The row after the current row's last peer. */
    long afterPeers();

    long groupOf(long row);

    /** One of {@link WindowFunctions#inputsOf}, for a row that is known to be there and that some function still needs. */
    Value value(long row, int position);
}
