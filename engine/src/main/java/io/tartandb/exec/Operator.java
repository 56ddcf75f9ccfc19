package io.tartandb.exec;

import io.tartandb.plan.Scalar;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan that is ready to run. It gives each row by setting variables in a frame. */
public interface Operator {
    /** Starts, or starts again, for the values that the enclosing queries' variables now have. */
    void open(Value[] frame);

    /** Moves to the next row. Once this has returned false, it must not be called until the operator is opened again. */
    boolean next(Value[] frame);

    /** Says that, in each run that follows, no more than so many rows will be taken, and at least one. */
    default void want(long rows) {}

    /** Straight after opening, passes over some rows. If there are fewer, it returns how many, and has come to its end. */
    default long skip(Value[] frame, long rows) {
        long passed = 0;
        while (passed < rows && next(frame)) {
            passed++;
        }
        return passed;
    }

    /**
     * In the place of a run, computes some scalars that batches can compute for all the rows, if that is quicker. They are good
     * until the statement ends. After a null, the operator must be opened and read as usual.
     */
    default @Nullable Columns gather(List<Scalar> values, Value[] frame) {
        return null;
    }
}
