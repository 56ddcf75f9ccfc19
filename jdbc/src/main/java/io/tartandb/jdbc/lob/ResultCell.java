package io.tartandb.jdbc.lob;

import io.tartandb.LargeObject;

/** One column of one row of a result. */
public interface ResultCell {
    /** Whether the result is still on that row. */
    boolean isCurrent();

    /** The value, for the caller to close. The cell must be current. */
    LargeObject open();
}
