package io.tartandb.function.rtree;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks an R*Tree through its shadow tables, and words its findings as SQLite does: each cell's bounds are in order and within
 * those of its parent, and the maps from rows and nodes to their parents have an entry for each cell and no other.
 */
public final class RTreeCheck {
    private static final int MAX_PROBLEMS = 100;

    private final SourceHost host;
    private final NodeFormat format;
    private final String nodeQuery;
    private final ParentMap rows;
    private final ParentMap nodes;
    private final List<String> problems = new ArrayList<>();

    private RTreeCheck(SourceHost host, String schema, String table, NodeFormat format) {
        this.host = host;
        this.format = format;
        this.nodeQuery = "SELECT data FROM " + qualified(schema, table + "_node") + " WHERE nodeno = ?";
        this.rows = new ParentMap(schema, table, "_rowid", "rowid", "nodeno");
        this.nodes = new ParentMap(schema, table, "_parent", "nodeno", "parentnode");
    }

    /** Returns the problems, of which a sound tree has none. Throws if the table cannot be read at all. */
    public static List<String> run(SourceHost host, String schema, String table) {
        int auxiliary = Math.max(0, columnCount(host, schema, table + "_rowid") - 2);
        int dimensions = (columnCount(host, schema, table) - 1 - auxiliary) / 2;
        first(host, "SELECT 1 FROM " + qualified(schema, table), 0);
        if (dimensions < 1) {
            return List.of("Schema corrupt or not an rtree");
        }
        Value type = describe(host, schema, table, "type", "cid = 1");
        NodeFormat format = new NodeFormat(dimensions, type.asText().equals("INT"));
        RTreeCheck check = new RTreeCheck(host, schema, table, format);
        check.visit(NodeFormat.ROOT, 0, null);
        check.rows.checkSize();
        check.nodes.checkSize();
        return check.problems;
    }

    /** The root, which has no {@code parent} bounds, gives its own height. */
    private void visit(long number, int heightBelowRoot, double @Nullable [] parent) {
        byte[] node = read(number);
        if (node == null) {
            return;
        }
        int height = parent == null ? NodeFormat.depth(node) : heightBelowRoot;
        if (height > NodeFormat.MAX_DEPTH) {
            report("Rtree depth out of range (" + height + ")");
            return;
        }
        for (int cell = 0; cell < NodeFormat.count(node) && problems.size() < MAX_PROBLEMS; cell++) {
            host.tick();
            double[] bounds = format.bounds(node, cell);
            checkBounds(bounds, parent, cell, number);
            (height == 0 ? rows : nodes).checkEntry(format.id(node, cell), number);
            if (height > 0) {
                visit(format.id(node, cell), height - 1, bounds);
            }
        }
    }

    /** Null if it is missing or cut short. */
    private byte @Nullable [] read(long number) {
        Value data = first(host, nodeQuery, 0, Value.of(number));
        if (data == null) {
            report("Node " + number + " missing from database");
            return null;
        }
        byte[] node = data.asBytes();
        if (node.length < NodeFormat.HEADER_BYTES) {
            report("Node " + number + " is too small (" + node.length + " bytes)");
            return null;
        }
        if (NodeFormat.count(node) > format.capacity(node)) {
            report("Node " + number + " is too small for cell count of " + NodeFormat.count(node) + " (" + node.length
                    + " bytes)");
            return null;
        }
        return node;
    }

    private void checkBounds(double[] bounds, double @Nullable [] parent, int cell, long number) {
        for (int i = 0; i < bounds.length; i += 2) {
            if (bounds[i] > bounds[i + 1]) {
                report(corruptDimension(i / 2, cell, number));
            }
            if (parent != null && (bounds[i] < parent[i] || bounds[i + 1] > parent[i + 1])) {
                report(corruptDimension(i / 2, cell, number) + " relative to parent");
            }
        }
    }

    private static String corruptDimension(int dimension, int cell, long number) {
        return "Dimension " + dimension + " of cell " + cell + " on node " + number + " is corrupt";
    }

    private void report(String problem) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(problem);
        }
    }

    private static int columnCount(SourceHost host, String schema, String table) {
        return (int) describe(host, schema, table, "count(*)", "true").asLong();
    }

    private static Value describe(SourceHost host, String schema, String table, String result, String condition) {
        String query = "SELECT " + result + " FROM pragma_table_info(?, ?) WHERE " + condition;
        return Objects.requireNonNullElse(first(host, query, 0, Value.of(table), Value.of(schema)), Value.NULL);
    }

    private static String qualified(String schema, String table) {
        return SqlText.quoteName(schema) + "." + SqlText.quoteName(table);
    }

    /** A value of a query's first row, or null if it has none. */
    private static @Nullable Value first(SourceHost host, String query, int column, Value... parameters) {
        RowCursor cursor = host.query(query, parameters);
        try {
            return cursor.next() ? cursor.get(column) : null;
        } finally {
            cursor.close();
        }
    }

    /** A shadow table that says which node holds each row, or each other node. */
    private final class ParentMap {
        private final String label;
        private final String entryQuery;
        private final String sizeQuery;
        private long expectedSize;

        ParentMap(String schema, String table, String suffix, String key, String value) {
            label = "%" + suffix + " table";
            entryQuery = "SELECT " + value + " FROM " + qualified(schema, table + suffix) + " WHERE " + key + " = ?";
            sizeQuery = "SELECT count(*) FROM " + qualified(schema, table + suffix);
        }

        void checkEntry(long id, long holder) {
            expectedSize++;
            Value found = first(host, entryQuery, 0, Value.of(id));
            if (found == null) {
                report("Mapping " + mapping(id, holder) + " missing from " + label);
            } else if (found.asLong() != holder) {
                report("Found " + mapping(id, found.asLong()) + " in " + label + ", expected " + mapping(id, holder));
            }
        }

        void checkSize() {
            Value size = first(host, sizeQuery, 0);
            if (size != null && size.asLong() != expectedSize) {
                report("Wrong number of entries in " + label + " - expected " + expectedSize + ", actual " + size);
            }
        }

        private static String mapping(long id, long holder) {
            return "(" + id + " -> " + holder + ")";
        }
    }
}
