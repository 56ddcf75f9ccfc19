package io.tartandb.jdbc;

import io.tartandb.ResultColumn;
import io.tartandb.Rows;
import io.tartandb.value.StorageClass;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows held in memory: metadata, generated keys, and results that had to be read ahead. */
final class ListedRows implements Rows {
    private record Column(
            String name, String declaredType, String table, String originName, boolean notNull, boolean autoincrement)
            implements ResultColumn {}

    private final List<ResultColumn> columns;
    private final List<Value[]> rows = new ArrayList<>();
    private int position = -1;

    /** No rows yet, under column names that are separated by white space. */
    ListedRows(String names) {
        this(Arrays.stream(names.strip().split("\\s+"))
                .<ResultColumn>map(name -> new Column(name, "", "", "", false, false))
                .toList());
    }

    private ListedRows(List<ResultColumn> columns) {
        this.columns = columns;
    }

    /** Reads the source to its end. */
    static ListedRows copyOf(Rows source) {
        try (source) {
            ListedRows copy = new ListedRows(source.columns());
            while (source.next()) {
                Value[] row = new Value[copy.columns.size()];
                Arrays.setAll(row, source::get);
                copy.rows.add(row);
            }
            return copy;
        }
    }

    /** Adds a row of values, strings, whole numbers and booleans. Columns past the last that is given are NULL. */
    void add(@Nullable Object... cells) {
        Value[] row = new Value[columns.size()];
        Arrays.setAll(row, i -> i < cells.length ? toValue(cells[i]) : Value.NULL);
        rows.add(row);
    }

    /** Orders the rows by the named columns, each of which holds either numbers or text. */
    ListedRows sortedBy(String... names) {
        // The sort is stable, so the last pass decides first.
        for (int i = names.length - 1; i >= 0; i--) {
            int column = indexOf(columns, names[i]);
            rows.sort((left, right) -> compare(left[column], right[column]));
        }
        return this;
    }

    /** The position of the first column with this name in any case, or -1. */
    static int indexOf(List<ResultColumn> columns, String name) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public List<ResultColumn> columns() {
        return columns;
    }

    @Override
    public boolean next() {
        return ++position < rows.size();
    }

    @Override
    public Value get(int column) {
        return rows.get(position)[column];
    }

    @Override
    public Value get(String column) {
        return get(indexOf(columns, column));
    }

    @Override
    public void close() {
        rows.clear();
    }

    private static int compare(Value left, Value right) {
        return left.storageClass() == StorageClass.INTEGER
                ? Long.compare(left.asLong(), right.asLong())
                : left.asText().compareTo(right.asText());
    }

    private static Value toValue(@Nullable Object cell) {
        if (cell instanceof Value value) {
            return value;
        }
        if (cell instanceof Number number) {
            return Value.of(number.longValue());
        }
        return cell instanceof Boolean truth ? Value.of(truth) : Value.of((String) cell);
    }
}
