package io.tartandb.table.index.vector;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.vector.FloatVectors;
import io.tartandb.value.vector.Metric;
import org.jspecify.annotations.Nullable;

/** The column that an index is on. The index holds only codes, and reads the vectors themselves from here. */
final class VectorColumn {
    /** A split holds all of a list's points, and this keeps them to a few megabytes. */
    static final int MAX_DIMENSION = 4096;

    static final String METRIC_OPTION = "metric";

    final Column column;
    final Metric metric;

    private final Index index;
    private final TableCursor cursor = new TableCursor();
    private final RecordReader record = new RecordReader();

    VectorColumn(Pages pages, Table table, Index index) {
        this.index = index;
        this.column = table.column(index.terms().get(0).column());
        this.metric = metricOf(index);
        cursor.open(pages, table.rootPage());
    }

    static Metric metricOf(Index index) {
        String name = index.options().getOrDefault(METRIC_OPTION, "cosine");
        return switch (name) {
            case "cosine" -> Metric.COSINE;
            case "l2" -> Metric.L2;
            default -> throw Errors.invalid("no such metric: " + name + " (there are cosine and l2)");
        };
    }

    /** A row's vector in its blob form, or null if it is NULL or there is no such row. */
    byte @Nullable [] find(long rowid) {
        if (!cursor.seek(rowid)) {
            return null;
        }
        cursor.read(record);
        Value value = record.value(column.field(), column.missingValue());
        return value.isNull() ? null : FloatVectors.bytesOf(value);
    }

    /** The vector of a row that is in the index. */
    byte[] get(long rowid) {
        byte[] vector = find(rowid);
        if (vector == null) {
            throw strayEntry(rowid);
        }
        return vector;
    }

    TartanException strayEntry(long rowid) {
        return VectorMethod.corrupt(index, "row " + rowid + " has an entry but no vector that fits");
    }

    /**
     * The point of a vector that is to be added or sought, if it has one. Throws if its dimension is wrong.
     *
     * @param held the dimension of the vectors in the index, or 0 if there are none
     */
    double @Nullable [] pointOf(byte[] vector, int held) {
        int dimension = vector.length / Float.BYTES;
        int required = held > 0 ? held : column.vectorDimension();
        if (required > 0 ? dimension != required : dimension < 1 || dimension > MAX_DIMENSION) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT,
                    "index " + index.name() + " takes vectors of dimension "
                            + (required > 0 ? String.valueOf(required) : "1 to " + MAX_DIMENSION) + ", not "
                            + dimension);
        }
        return Space.pointOf(vector, metric);
    }
}
