package io.tartandb;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.catalog.Column;
import io.tartandb.column.ColumnValues;
import io.tartandb.column.VectorBuilder;
import io.tartandb.function.source.BatchCursor;
import io.tartandb.function.source.BatchScanPlan;
import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.TableSource;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * The table {@code (n, label, count HIDDEN)}, where n runs from 0 up to count. It takes on {@code n = ?}, an order by n
 * and a limit, and records what it is offered and what becomes of its cursors.
 */
final class ToySource implements TableSource {
    private static final int DEFAULT_COUNT = 10;
    private static final int BATCH_ROWS = 700;

    final List<ScanRequest> requests = new ArrayList<>();
    final List<ScanArguments> openings = new ArrayList<>();
    int batchCursors;
    int openCursors;
    int mostOpenCursors;
    double scanCost = DEFAULT_COUNT;
    double seekCost = 1;
    long failingRow = -1;

    @Override
    public List<Column> columns() {
        return List.of(new Column("n", Affinity.INTEGER, false), Column.of("label"));
    }

    @Override
    public List<String> parameters() {
        return List.of("count");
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
        requests.add(request);
        return new ToyPlan(request, request.constraints().indexOf(new ScanRequest.Constraint(0, Comparison.EQUAL)));
    }

    private final class ToyPlan implements BatchScanPlan {
        private final ScanRequest request;
        private final int equality;

        ToyPlan(ScanRequest request, int equality) {
            this.request = request;
            this.equality = equality;
        }

        @Override
        public boolean takes(int constraint) {
            return constraint == equality;
        }

        @Override
        public boolean isOrdered() {
            return !request.order().isEmpty() && request.order().get(0).column() == 0;
        }

        @Override
        public boolean takesLimit() {
            return true;
        }

        @Override
        public double rows() {
            return equality < 0 ? DEFAULT_COUNT : 1;
        }

        @Override
        public double cost() {
            return equality < 0 ? scanCost : seekCost;
        }

        @Override
        public RowCursor open(ScanArguments arguments) {
            return cursor(arguments);
        }

        @Override
        public BatchCursor openBatches(ScanArguments arguments) {
            batchCursors++;
            return cursor(arguments);
        }

        private ToyCursor cursor(ScanArguments arguments) {
            openings.add(arguments);
            mostOpenCursors = Math.max(mostOpenCursors, ++openCursors);
            Value count = Objects.requireNonNullElse(arguments.parameters()[0], Value.of(DEFAULT_COUNT));
            boolean descending = isOrdered() && request.order().get(0).descending();
            long[] numbers = LongStream.range(0, count.asLong())
                    .map(n -> descending ? count.asLong() - 1 - n : n)
                    .filter(n -> equality < 0 || Value.of(n).equals(arguments.operands()[0]))
                    .skip(arguments.offset())
                    .limit(arguments.limit())
                    .toArray();
            return new ToyCursor(numbers, count, arguments.columns());
        }
    }

    private final class ToyCursor implements RowCursor, BatchCursor {
        private final long[] numbers;
        private final Value count;
        private final BitSet columns;
        private int position = -1;
        private boolean closed;

        ToyCursor(long[] numbers, Value count, BitSet columns) {
            this.numbers = numbers;
            this.count = count;
            this.columns = columns;
        }

        private Value valueAt(int row, int column) {
            assertFalse(closed, "read after close");
            assertTrue(columns.get(column), "read of a column that was not asked for");
            long n = numbers[row];
            if (n == failingRow) {
                throw new TartanException(ErrorCode.INVALID_ARGUMENT, "toy failure");
            }
            return switch (column) {
                case 1 -> n % 5 == 4 ? Value.NULL : Value.of("label" + n % 5);
                case 2 -> count;
                default -> Value.of(n);
            };
        }

        @Override
        public boolean next() {
            assertFalse(closed, "moved after close");
            return ++position < numbers.length;
        }

        @Override
        public Value get(int column) {
            return valueAt(position, column);
        }

        @Override
        public int partCount() {
            return (numbers.length + BATCH_ROWS - 1) / BATCH_ROWS;
        }

        @Override
        public void read(int index, Consumer<ColumnBatch> batches) {
            int from = index * BATCH_ROWS;
            int to = Math.min(numbers.length, from + BATCH_ROWS);
            ColumnValues[] segments = new ColumnValues[columns.length()];
            columns.stream().forEach(column -> {
                VectorBuilder values = new VectorBuilder();
                for (int row = from; row < to; row++) {
                    values.add(valueAt(row, column));
                }
                segments[column] = values.vector();
            });
            batches.accept(new ColumnBatch(segments, to - from));
        }

        @Override
        public void close() {
            assertFalse(closed, "closed twice");
            closed = true;
            openCursors--;
        }
    }
}
