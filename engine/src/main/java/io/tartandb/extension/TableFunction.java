package io.tartandb.extension;

import io.tartandb.value.Value;
import java.util.List;
import java.util.stream.Stream;

/** A table whose rows come from code. A query names it in FROM, with or without arguments. */
@FunctionalInterface
public interface TableFunction {
    /**
     * Gives the rows, each with a value for every column. It is called for each scan, and so within a join perhaps once for each outer
     * row. The stream is read only as far as the query needs, and is always closed.
     */
    Stream<List<Value>> rows(Request request);

    /**
     * Whether it can save work by knowing the {@link Request#constraints} on a column. A join then asks it for the matches of each
     * outer row. This is asked once for each column, when the function is created.
     */
    default boolean usesConstraintsOn(String column) {
        return false;
    }

    /** What one scan wants. The engine implements this. */
    interface Request {
        /** A value for each parameter, which is NULL where the query gives none. */
        List<Value> arguments();

        /**
         * Conditions that every wanted row meets. The function may heed any or none of them, since the engine tests each row itself.
         */
        List<Constraint> constraints();
    }

    /**
     * Compares a column, on the left, with a value that is never NULL. Nothing is converted: numbers sort before text, which is
     * compared by BINARY, and text before blobs.
     */
    record Constraint(String column, Operator operator, Value value) {}

    /** How a constraint compares. */
    enum Operator {
        EQUAL,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL
    }
}
