package io.tartandb.table.statistics;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Table;
import io.tartandb.memory.HeapSize;
import io.tartandb.pager.Pages;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;

/** Some rows of a table, spread evenly through it. Long values and virtual columns are NULL. Safe for any thread. */
public final class Sample {
    private static final int MAX_ROWS = 1000;
    private static final int MAX_VALUES = 20_000;
    private static final int MAX_VALUE_BYTES = 256;

    private final long tableRows;
    private final Table table;
    private long bytes;
    private final List<Value[]> rows = new ArrayList<>();
    private final Map<Integer, Double> distinctByPosition = new ConcurrentHashMap<>();

    Sample(Pages pages, Table table, long tableRows) {
        this.tableRows = tableRows;
        this.table = table;
        TableCursor cursor = new TableCursor();
        RecordReader record = new RecordReader();
        cursor.open(pages, table.rootPage());
        int wanted = Math.min(MAX_ROWS, MAX_VALUES / table.rowidPosition());
        boolean whole = tableRows <= wanted;
        // Seeded jitter keeps the sample out of step with any period in the data, and plans repeatable.
        SplittableRandom jitter = new SplittableRandom(table.rootPage());
        long previous = 0;
        for (int i = 0; i < wanted; i++) {
            if (!(whole
                    ? (i == 0 ? cursor.first() : cursor.next())
                    : cursor.seekFraction((i + jitter.nextDouble()) / wanted))) {
                break;
            }
            if (i == 0 || cursor.rowid() != previous) {
                previous = cursor.rowid();
                cursor.read(record);
                rows.add(rowOf(table, previous, record));
                bytes += HeapSize.of(rows.get(rows.size() - 1));
            }
        }
    }

    long bytes() {
        return bytes;
    }

    private static Value[] rowOf(Table table, long rowid, RecordReader record) {
        Value[] row = new Value[table.rowidPosition() + 1];
        Arrays.fill(row, Value.of(rowid));
        for (int i = 0; i < table.rowidPosition(); i++) {
            Column column = table.column(i);
            if (column.isVirtual() || !record.moveTo(column.field())) {
                row[i] = column.missingValue();
            } else if (i != table.rowidAlias()) {
                row[i] = record.isLarge() || record.contentEnd() - record.contentStart() > MAX_VALUE_BYTES
                        ? Value.NULL
                        : record.value();
            }
        }
        return row;
    }

    boolean standsFor(Table current, long rowsNow) {
        return table.equals(current) && !Estimates.differMuch(rowsNow, tableRows);
    }

    /** The rows, which must not be changed. */
    public List<Value[]> rows() {
        return rows;
    }

    /** About how many different values the whole table has at a position of its rows. */
    public double distinctValues(int position) {
        return distinctByPosition.computeIfAbsent(position, this::estimateDistinct);
    }

    /** Chao's estimator: the more values were seen just once against twice, the more remain unseen. */
    private double estimateDistinct(int position) {
        Map<Value, Integer> counts = new HashMap<>();
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        boolean integers = true;
        for (Value[] row : rows) {
            Value value = row[position];
            counts.merge(value, 1, Integer::sum);
            if (value instanceof IntegerValue integer) {
                least = Math.min(least, integer.value());
                greatest = Math.max(greatest, integer.value());
            } else {
                integers &= value.isNull();
            }
        }
        double once = Collections.frequency(counts.values(), 1);
        double twice = Collections.frequency(counts.values(), 2);
        double estimate = twice == 0 && once == counts.size()
                ? (double) tableRows
                : counts.size() + once * (once - 1) / (2 * (twice + 1));
        double limit = integers && least <= greatest ? (double) greatest - (double) least + 1 : Double.MAX_VALUE;
        return Math.max(1, Math.min(Math.min(estimate, limit), (double) tableRows));
    }
}
