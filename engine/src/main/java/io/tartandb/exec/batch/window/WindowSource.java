package io.tartandb.exec.batch.window;

import io.tartandb.column.ColumnValues;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.Lanes;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.exec.batch.sort.RadixSort;
import io.tartandb.exec.batch.sort.SortedRows;
import io.tartandb.exec.window.WindowFunction;
import io.tartandb.exec.window.WindowFunctions;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some rows in a window's order, with the results of its functions. The parts are slices of whole partitions, so threads share
 * nothing, and results are made a batch at a time as they are read.
 */
public final class WindowSource implements Source {
    private final Plan.Window window;
    private final Chunk rows;
    private final List<Vector> inputs;
    private final SortedRows sorted;
    private final Lanes lanes;

    /** Where each slice starts, and then where the last ends. */
    private final List<Integer> bounds = new ArrayList<>(List.of(0));

    /** {@code inputs} has the values, for those rows, of {@link WindowFunctions#inputsOf}. The frames' offsets must be constants. */
    public WindowSource(Plan.Window window, Chunk rows, List<Vector> inputs, Lanes lanes) {
        this.window = window;
        this.rows = rows;
        this.inputs = inputs;
        this.sorted = RadixSort.sort(
                window.keys(), inputs, rows.size(), window.partition().size(), lanes);
        this.lanes = lanes;
        for (int from = 0; from < rows.size(); from = bounds.get(bounds.size() - 1)) {
            bounds.add(sorted.nextChange(Math.min(rows.size(), from + PART_ROWS) - 1, SortedRows.LEADING_KEY));
        }
    }

    @Override
    public int partCount() {
        return bounds.size() - 1;
    }

    @Override
    public Reader open(Sink sink) {
        return new SliceReader(sink);
    }

    private final class SliceReader implements Reader {
        private final Sink sink;
        private final SortedPartition partition = new SortedPartition(sorted, inputs, lanes.budget());
        private final WindowFunction[] functions;
        private final VectorBuilder[] results;
        private final @Nullable ColumnValues[] columns = new ColumnValues[lanes.width()];
        private final Value[] noSlots = {};
        private final Batch batch = new Batch();

        SliceReader(Sink sink) {
            this.sink = sink;
            this.functions = WindowFunctions.compile(window, partition, PlanCompiler.ofScalars(lanes.newWorker()));
            this.results = new VectorBuilder[functions.length];
            Arrays.setAll(results, i -> new VectorBuilder());
        }

        @Override
        public void read(int part) {
            int end = bounds.get(part + 1);
            partition.beginSlice(bounds.get(part), end);
            for (int from = bounds.get(part); from < end; from += Batch.MAX_ROWS) {
                int count = Math.min(Batch.MAX_ROWS, end - from);
                lanes.check();
                compute(count);
                batch.pick(rows.columns(), sorted.rows(), from, count);
                batch.join(columns, null);
                sink.accept(batch);
            }
        }

        private void compute(int count) {
            for (VectorBuilder result : results) {
                result.clear();
            }
            for (int row = 0; row < count; row++) {
                computeRow();
            }
            for (int i = 0; i < results.length; i++) {
                columns[window.calls().get(i).result().slot()] = results[i].vector();
            }
        }

        private void computeRow() {
            boolean first = partition.advance();
            for (int i = 0; i < functions.length; i++) {
                if (first) {
                    functions[i].beginPartition(noSlots);
                }
                results[i].add(functions[i].compute());
            }
        }
    }
}
