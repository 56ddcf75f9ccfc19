package io.tartandb.exec.row;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.exec.Slots;
import io.tartandb.exec.Watchdog;
import io.tartandb.function.TableFunction;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/** Gives the rows of a table-valued function, and numbers them. */
final class FunctionScan implements Operator {
    private final TableFunction function;
    private final Map<Integer, Evaluator> arguments = new TreeMap<>();
    private final Slots columns;
    private final int rowidSlot;
    private final Watchdog watchdog;
    private Iterator<Value[]> rows = Collections.emptyIterator();
    private long count;

    FunctionScan(Plan.FunctionScan call, PlanCompiler compiler) {
        int width = call.defines().size() - 1;
        this.function = call.function();
        call.arguments().forEach((position, argument) -> arguments.put(position, compiler.evaluator(argument)));
        this.columns = Slots.of(call.defines().subList(0, width));
        this.rowidSlot = call.defines().get(width).slot();
        this.watchdog = compiler.execution().watchdog();
    }

    @Override
    public void open(Value[] frame) {
        Value[] values = new Value[function.parameters().size()];
        arguments.forEach((position, argument) -> values[position] = argument.evaluate(frame));
        rows = function.body().rows(values);
        count = 0;
    }

    @Override
    public boolean next(Value[] frame) {
        watchdog.tick();
        if (!rows.hasNext()) {
            return false;
        }
        columns.restore(rows.next(), 0, frame);
        frame[rowidSlot] = Value.of(count++);
        return true;
    }
}
