package io.tartandb.column;

import io.tartandb.value.Value;

/** A run of one column's values. Any threads may read it, once nothing writes to it. */
public sealed interface Segment permits Vector, PackedSegment, Overlay {
    /** Puts some consecutive values in a vector, in place of what it held. */
    void read(int from, int count, Vector target);

    /** As {@link #read}, for the values at some positions. */
    void gather(int[] positions, int count, Vector target);

    Value get(int position);

    /** Roughly the heap that it takes. */
    long bytes();
}
