package io.tartandb.exec;

import io.tartandb.value.Value;

/** A compiled scalar, of which it only matters whether it is true. */
public interface Condition {
    Condition ALWAYS = frame -> true;

    boolean holds(Value[] frame);
}
