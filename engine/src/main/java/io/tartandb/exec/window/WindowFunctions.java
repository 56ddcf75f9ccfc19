package io.tartandb.exec.window;

import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SortKey;
import io.tartandb.plan.WindowCall;
import java.util.ArrayList;
import java.util.List;

/** Makes the functions of a window. */
public final class WindowFunctions {
    private WindowFunctions() {}

    /** What a partition must have for each row: the partition's keys, those of the order, and each call's arguments and filter. */
    public static List<Scalar> inputsOf(Plan.Window window) {
        List<Scalar> inputs = new ArrayList<>(SortKey.values(window.keys()));
        for (WindowCall call : window.calls()) {
            inputs.addAll(Arguments.inputsOf(call));
        }
        return inputs;
    }

    /** A function for each call. */
    public static WindowFunction[] compile(Plan.Window window, Partition partition, PlanCompiler compiler) {
        WindowFunction[] functions = new WindowFunction[window.calls().size()];
        int offset = window.keys().size();
        for (int i = 0; i < functions.length; i++) {
            WindowCall call = window.calls().get(i);
            functions[i] = compile(window, call, offset, partition, compiler);
            offset += Arguments.inputsOf(call).size();
        }
        return functions;
    }

    private static WindowFunction compile(
            Plan.Window window, WindowCall call, int offset, Partition partition, PlanCompiler compiler) {
        Arguments arguments =
                new Arguments(call, partition, offset, compiler.execution().watchdog());
        if (call.ignoresNulls()) {
            NonNullValues values =
                    new NonNullValues(partition, arguments, compiler.execution().workspace());
            return call.kind().usesFrame()
                    ? new NonNullFrameValue(
                            call.kind(), new Frame(window, call.frame(), partition, compiler), arguments, values)
                    : new NonNullNeighbour(call, partition, arguments, values);
        }
        return switch (call.kind()) {
            case ROW_NUMBER, RANK, DENSE_RANK, PERCENT_RANK, CUME_DIST, NTILE ->
                new Ranking(call.kind(), partition, arguments);
            case LAG, LEAD -> new Neighbour(call, partition, arguments);
            case FIRST_VALUE, LAST_VALUE, NTH_VALUE ->
                new FrameValue(
                        call.kind(),
                        new Frame(window, call.frame(), partition, compiler),
                        arguments,
                        compiler.execution());
            case AGGREGATE -> {
                Frame frame = new Frame(window, call.frame(), partition, compiler);
                yield SlidingExtreme.suits(call, frame)
                        ? new SlidingExtreme(call, frame, arguments, compiler.execution())
                        : new FrameAggregate(call, frame, arguments, compiler.execution());
            }
        };
    }
}
