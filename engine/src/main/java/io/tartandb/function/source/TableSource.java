package io.tartandb.function.source;

import io.tartandb.value.rule.Affinity;
import java.util.List;

/**
 * A table whose rows come from code, such as {@code json_each} or a PRAGMA's.
 *
 * <p>The optimizer calls {@link #plan} once for each way in which it might use the source, and keeps the answer that
 * makes the query cheapest. Each run then opens a cursor from that {@link ScanPlan}, once for each outer row if the
 * source is inside a loop.
 *
 * <p>Columns are known by position: first the {@link #columns}, then the {@link #parameters}, and last the rowid.
 */
public interface TableSource {
    /**
     * A column that {@code *} shows.
     *
     * @param stored an affinity that would change none of its values, or NONE. A comparison that would have to convert
     *     the column's values is never offered as a constraint.
     * @param mayBeJson whether its text may be marked as JSON
     */
    record Column(String name, Affinity stored, boolean mayBeJson) {
        public static Column of(String name) {
            return new Column(name, Affinity.NONE, false);
        }
    }

    List<Column> columns();

    /**
     * The hidden columns, which the arguments of a call set in order, as does {@code =} in WHERE. They are inputs: the
     * join order sees to it that their values are known first, and the rows are not tested against them.
     */
    List<String> parameters();

    /** Whether it gives only what follows from its parameters, so that a schema that is not trusted may use it. */
    boolean isInnocuous();

    /** Whether its rows depend on stored tables, so that a statement which writes must take the care that it would for those. */
    default boolean readsDatabase() {
        return false;
    }

    /**
     * Whether a join may read it whole into a hash table, and not once for each outer row. That does not suit a source
     * that may be endless.
     */
    default boolean isHashable() {
        return false;
    }

    /** Whether it serves a search. It then gets every such search that the planner can give it. */
    default boolean searches(ScanRequest.Search search) {
        return false;
    }

    /** Says how it would meet a request. This must be quick, and must not fail: errors wait until a cursor is opened. */
    ScanPlan plan(ScanRequest request);
}
