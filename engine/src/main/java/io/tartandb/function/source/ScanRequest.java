package io.tartandb.function.source;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Comparison;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a query wants of a source. Values are compared as they are, with no conversion and by the BINARY collation.
 *
 * @param parameters the positions, among the source's parameters, of those that will have a value
 * @param constraints conditions that every row must meet; the engine tests those that the source does not take
 * @param order the order that is wanted, with NULL as the least value; empty for any
 * @param sortCall if there is one, the first key of the order is its result and not the column itself
 * @param rowsWanted about how many rows will be read at most, or infinity; only for estimates
 */
public record ScanRequest(
        BitSet parameters,
        List<Search> searches,
        List<Constraint> constraints,
        List<SortColumn> order,
        @Nullable SortCall sortCall,
        double rowsWanted) {
    /**
     * Tests a column against an operand by an operator that the source {@linkplain TableSource#searches serves}.
     *
     * @param isAlternative whether it is a branch of an OR: a row must pass any one of those, and all the other searches
     */
    public record Search(Operator operator, int column, boolean isAlternative) {
        public Search(Operator operator, int column) {
            this(operator, column, false);
        }

        /** The source gives just the rows that MATCH. It may give more than those that a pattern fits, since the engine tests them. */
        public enum Operator {
            MATCH,
            LIKE,
            GLOB
        }
    }

    /** A call of one of a virtual table's own functions, on a column and some constants. */
    public record SortCall(String function, List<Value> constants) {}

    /** Compares a column, on the left, with an operand that is known when a cursor is opened. The operator is {@code =}, IS or a bound. */
    public record Constraint(int column, Comparison operator) {}

    public record SortColumn(int column, boolean descending) {}
}
