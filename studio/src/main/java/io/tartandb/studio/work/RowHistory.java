package io.tartandb.studio.work;

import io.tartandb.Connection;
import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The versions of one row, told as changes, the latest first.
 *
 * @param names those of a change's cells: its time, its kind, and then the table's columns
 * @param whole false if there are earlier changes than these
 */
public record RowHistory(List<String> names, List<Change> changes, boolean whole) {
    /** The set holds the cells that an update gave a new value. */
    public record Change(List<Value> cells, BitSet changed) {}

    private record Version(Value start, Value end, List<Value> values) {}

    private static final int MOST_VERSIONS = 1000;
    private static final int LEADING_CELLS = 2;
    private static final Value NEVER = Value.of("9999-12-31 23:59:59.999999");

    public static RowHistory read(Connection connection, RowKey key) {
        // One more than is shown, to tell what the earliest that is shown changed.
        String sql = "SELECT row_start, row_end, * FROM "
                + key.table().sql() + " FOR SYSTEM_TIME ALL WHERE " + key.condition()
                + " ORDER BY row_start DESC LIMIT " + (MOST_VERSIONS + 1);
        try (Rows rows = connection.query(sql, key.values().toArray())) {
            List<String> names = Stream.concat(
                            Stream.of("Time (UTC)", "Change"),
                            rows.columns().stream().skip(LEADING_CELLS).map(ResultColumn::name))
                    .toList();
            List<Version> versions = new ArrayList<>();
            while (rows.next()) {
                List<Value> values = IntStream.range(LEADING_CELLS, names.size())
                        .mapToObj(rows::get)
                        .toList();
                versions.add(new Version(rows.get(0), rows.get(1), values));
            }
            return new RowHistory(names, changesOf(versions), versions.size() <= MOST_VERSIONS);
        }
    }

    private static List<Change> changesOf(List<Version> versions) {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < Math.min(versions.size(), MOST_VERSIONS); i++) {
            Version version = versions.get(i);
            if (!version.end.equals(i == 0 ? NEVER : versions.get(i - 1).start)) {
                List<Value> blanks = Collections.nCopies(version.values.size(), Value.of(""));
                changes.add(change(version.end, "deleted", blanks, blanks));
            }
            if (i == versions.size() - 1) {
                // Perhaps no insert: versioning may have begun later, or older versions have been deleted.
                changes.add(change(version.start, "first recorded", version.values, version.values));
            } else if (versions.get(i + 1).end.equals(version.start)) {
                changes.add(change(version.start, "updated", version.values, versions.get(i + 1).values));
            } else {
                changes.add(change(version.start, "inserted", version.values, version.values));
            }
        }
        return changes;
    }

    private static Change change(Value time, String kind, List<Value> values, List<Value> before) {
        BitSet changed = new BitSet();
        for (int i = 0; i < values.size(); i++) {
            changed.set(LEADING_CELLS + i, !values.get(i).equals(before.get(i)));
        }
        return new Change(
                Stream.concat(Stream.of(time, Value.of(kind)), values.stream()).toList(), changed);
    }
}
