package io.tartandb.plan;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** How many rows each run of a node is expected to give, for EXPLAIN ANALYZE. An estimate follows its node through later rewrites. */
public final class ExpectedRows {
    /** Keeps nothing. */
    public static final ExpectedRows IGNORED = new ExpectedRows(null);

    private final @Nullable IdentityHashMap<Plan, Double> byNode;

    /** The estimates go into the map, if there is one. */
    public ExpectedRows(@Nullable IdentityHashMap<Plan, Double> byNode) {
        this.byNode = byNode;
    }

    public void note(Plan node, double rows) {
        if (byNode != null) {
            byNode.put(node, rows);
        }
    }

    /** Gives a node's estimate, if it has one, to its replacement, and returns that. */
    public Plan replacing(Plan node, Plan replacement) {
        Double rows = byNode == null ? null : byNode.get(node);
        if (rows != null) {
            note(replacement, rows);
        }
        return replacement;
    }
}
