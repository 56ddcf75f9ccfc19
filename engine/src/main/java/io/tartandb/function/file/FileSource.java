package io.tartandb.function.file;

import io.tartandb.catalog.Column;
import io.tartandb.function.source.BatchCursor;
import io.tartandb.function.source.BatchScanPlan;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.TableSource;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileTable;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Data files as a table source. It reads only the columns that are needed, and only the parts whose bounds allow a match. */
public final class FileSource implements TableSource {
    /** A query that wants fewer rows than this is better served by one thread that can stop at once. */
    private static final int FEW_ROWS = 4096;

    private static final double COST_PER_ROW = 2;

    private final FileTable table;
    private final Supplier<FileTable> reopen;

    public FileSource(FileTable table, Supplier<FileTable> reopen) {
        this.table = table;
        this.reopen = reopen;
    }

    /** A statement is bound again when its files change, but the program of a trigger lives on. */
    private FileTable current() {
        FileTable current = table.isCurrent() ? table : reopen.get();
        if (!current.columns().equals(table.columns())) {
            throw new TartanException(
                    ErrorCode.IO, "the columns of a file have changed since the statement was prepared");
        }
        return current;
    }

    /** As for a table's column, except where NUMERIC would compare a date wrongly with {@code '2024'}, or make 2.00 an integer. */
    public static Affinity affinityOf(FileColumn column) {
        String type = column.declaredType();
        if (type.startsWith("DECIMAL") && !type.endsWith(",0)")) {
            return Affinity.REAL;
        }
        return type.startsWith("DATE") || type.startsWith("TIME") ? Affinity.TEXT : Affinity.ofType(type);
    }

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        for (FileColumn column : table.columns()) {
            Affinity affinity = affinityOf(column);
            columns.add(new Column(column.name(), affinity == Affinity.BLOB ? Affinity.NONE : affinity, false));
        }
        return columns;
    }

    @Override
    public List<String> parameters() {
        return List.of();
    }

    @Override
    public boolean isInnocuous() {
        return false;
    }

    @Override
    public boolean isHashable() {
        return true;
    }

    @Override
    public ScanPlan plan(ScanRequest request) {
        boolean stopsEarly = request.rowsWanted() < FEW_ROWS
                && request.order().isEmpty()
                && request.constraints().isEmpty();
        return stopsEarly ? new ByRows(request.constraints()) : new ByBatches(request.constraints());
    }

    private class ByRows implements ScanPlan {
        private final List<ScanRequest.Constraint> constraints;

        ByRows(List<ScanRequest.Constraint> constraints) {
            this.constraints = constraints;
        }

        @Override
        public boolean takes(int constraint) {
            return true;
        }

        @Override
        public boolean isExact() {
            return false;
        }

        @Override
        public double rows() {
            return table.estimatedRows();
        }

        @Override
        public double cost() {
            return COST_PER_ROW * rows();
        }

        @Override
        public RowCursor open(ScanArguments arguments) {
            return new FileRows(parts(arguments, false), arguments.columns());
        }

        List<FileTable.Part> parts(ScanArguments arguments, boolean forThreads) {
            List<FileTable.Part> parts = new ArrayList<>(current().parts(forThreads));
            for (int i = 0; i < constraints.size(); i++) {
                ScanRequest.Constraint constraint = constraints.get(i);
                Value operand = arguments.operands()[i];
                parts.removeIf(part -> rulesOut(part.bounds(constraint.column()), constraint.operator(), operand));
            }
            return parts;
        }
    }

    private final class ByBatches extends ByRows implements BatchScanPlan {
        ByBatches(List<ScanRequest.Constraint> constraints) {
            super(constraints);
        }

        @Override
        public BatchCursor openBatches(ScanArguments arguments) {
            return new FileBatches(parts(arguments, true), table.columns().size(), arguments);
        }
    }

    private static boolean rulesOut(FileTable.@Nullable Bounds bounds, Comparison operator, Value operand) {
        if (bounds == null || operand.isNull()) {
            return false;
        }
        return switch (operator) {
            case LESS, LESS_OR_EQUAL -> fails(bounds.least(), operator, operand);
            case GREATER, GREATER_OR_EQUAL -> fails(bounds.greatest(), operator, operand);
            case EQUAL, IS ->
                fails(bounds.least(), Comparison.LESS_OR_EQUAL, operand)
                        || fails(bounds.greatest(), Comparison.GREATER_OR_EQUAL, operand);
            default -> false;
        };
    }

    private static boolean fails(Value bound, Comparison operator, Value operand) {
        return operator.apply(bound, operand, Collation.BINARY).equals(Value.of(false));
    }
}
