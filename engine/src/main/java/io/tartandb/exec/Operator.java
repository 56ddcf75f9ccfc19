package io.tartandb.exec;

import io.tartandb.value.Value;

/** A plan that is ready to run. It gives each row by setting variables in a frame. */
public interface Operator {
    /** Starts, or starts again, for the values that the enclosing queries' variables now have. */
    void open(Value[] frame);

    /** Moves to the next row. Once this has returned false, it must not be called until the operator is opened again. */
    boolean next(Value[] frame);
}
