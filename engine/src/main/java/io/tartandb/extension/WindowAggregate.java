package io.tartandb.extension;

import io.tartandb.value.Value;
import java.util.List;

/** The state of an aggregate that can forget rows, so that a window slides it instead of computing each frame afresh. */
public interface WindowAggregate {
    void add(List<Value> arguments);

    /** Takes out the oldest row that is still in, whose arguments these are. */
    void remove(List<Value> arguments);

    /** The result for the rows that are in, of which there may be none. Rows may come and go afterwards. */
    Value result();
}
