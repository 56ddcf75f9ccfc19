package io.tartandb.exec.row.window;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.exec.spill.Sorter;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A window's input as rows, in the order of its keys. An input that has that order already is read one row at a time,
 * and any other is sorted when it is opened.
 *
 * <pre>
 * | partition keys | order keys | each call's arguments and filter | carried slots | peer group |
 * </pre>
 *
 * The last value is left for {@link StreamedPartition} to fill.
 */
final class OrderedInput {
    private final Operator input;
    private final Evaluator[] values;
    private final Slots carried;
    private final @Nullable Sorter sorter;

    /** The carried slots as the input last set them. A join, for one, reads them again to find its next row. */
    private final Value[] leftByInput;

    private Value[] frame = {};
    private boolean overwritten;

    /** @param computed the keys, and then what the calls read */
    OrderedInput(Plan.Window window, Operator input, List<Scalar> computed, Slots carried, PlanCompiler compiler) {
        this.input = input;
        this.values = compiler.evaluators(computed);
        this.carried = carried;
        this.sorter = window.presorted() ? null : compiler.execution().newSorter(window.keys());
        this.leftByInput = compiler.execution().newScratchRow(carried.size());
    }

    void open(Value[] newFrame) {
        frame = newFrame;
        overwritten = false;
        if (sorter == null) {
            input.open(frame);
            return;
        }
        sorter.clear();
        input.open(frame);
        while (input.next(frame)) {
            sorter.add(capture());
        }
        sorter.sort();
    }

    /** The next row, or null, after which this must not be called again. It may change the input's slots. */
    Value @Nullable [] next() {
        if (sorter != null) {
            return sorter.next();
        }
        if (overwritten) {
            carried.restore(leftByInput, 0, frame);
            overwritten = false;
        }
        return input.next(frame) ? capture() : null;
    }

    private Value[] capture() {
        Value[] row = Evaluator.evaluateAll(values, frame, new Value[values.length + carried.size() + 1]);
        row[row.length - 1] = Value.NULL;
        return carried.save(frame, row, values.length);
    }

    /** Sets the carried slots to those of a row that was read earlier. */
    void restore(Value[] row) {
        if (sorter == null && !overwritten) {
            carried.save(frame, leftByInput, 0);
            overwritten = true;
        }
        carried.restore(row, values.length, frame);
    }
}
