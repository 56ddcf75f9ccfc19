package io.tartandb.durability;

import io.tartandb.Connection;
import io.tartandb.Rows;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;

/** The virtual tables of {@link SqlWork}, which its model holds as it does the others. A module joins in with one more {@link Kind}. */
final class VirtualWork {
    private static final int IDS = 400;

    /**
     * A table whose rows each hold a number.
     *
     * @param table its name, with which no other's may begin
     * @param shadows the suffixes of its shadow tables
     * @param columns the first is the id
     * @param values what the other columns hold, in terms of {@code id} and the number {@code n}
     * @param query gives every id and its number, by way of the module's index
     */
    private record Kind(
            String table, String module, List<String> shadows, String columns, String values, String query) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "boxes",
                    "rtree(id, x0, x1, y0, y1, +note)",
                    List.of("node", "parent", "rowid"),
                    "id, x0, x1, y0, y1, note",
                    "n, n + 5, id % 17, id % 17 + 1, -n",
                    "SELECT id, x0 FROM boxes WHERE x1 > 0 AND y0 < 17 AND note = -x0"),
            new Kind(
                    "texts",
                    "fts5(body, note UNINDEXED, prefix=2)",
                    List.of("config", "content", "data", "docsize", "idx"),
                    "rowid, body, note",
                    "'any w' || n || ' id' || id, n",
                    "SELECT rowid, note FROM texts('any AND w*') WHERE body LIKE 'any w' || note || ' %'"));

    private VirtualWork() {}

    static void read(Connection reader, NavigableMap<String, Integer> state) {
        for (Kind kind : KINDS) {
            if (state.containsKey(kind.table)) {
                try (Rows rows = reader.query(kind.query)) {
                    while (rows.next()) {
                        state.put(SqlWork.key(kind.table, (int) rows.get(0).asLong()), (int)
                                rows.get(1).asLong());
                    }
                }
            }
        }
    }

    /** Picks a statement, and changes the model as running it should. */
    static String statement(NavigableMap<String, Integer> state, Random random) {
        Kind kind = KINDS.get(random.nextInt(KINDS.size()));
        if (state.putIfAbsent(kind.table, 0) == null) {
            kind.shadows.forEach(suffix -> state.put(kind.table + "_" + suffix, 0));
            return "CREATE VIRTUAL TABLE " + kind.table + " USING " + kind.module;
        }
        int first = random.nextInt(IDS);
        int last = first + random.nextInt(1 << random.nextInt(8));
        int choice = random.nextInt(50);
        if (choice == 0) {
            state.keySet().removeIf(name -> name.startsWith(kind.table));
            return "DROP TABLE " + kind.table;
        }
        if (choice < 20) {
            state.subMap(SqlWork.key(kind.table, first), true, SqlWork.key(kind.table, last), true)
                    .clear();
            return "DELETE FROM " + kind.table + " WHERE rowid BETWEEN " + first + " AND " + last;
        }
        return replace(kind, state, first, last, 1 + random.nextInt(1000));
    }

    private static String replace(Kind kind, Map<String, Integer> state, int first, int last, int factor) {
        for (int id = first; id <= last; id++) {
            state.put(SqlWork.key(kind.table, id), id * factor % 1000);
        }
        return "REPLACE INTO " + kind.table + "(" + kind.columns + ") SELECT id, " + kind.values
                + " FROM (SELECT value AS id, value * " + factor + " % 1000 AS n FROM generate_series(" + first + ", "
                + last + "))";
    }
}
