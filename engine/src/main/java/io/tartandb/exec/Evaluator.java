package io.tartandb.exec;

import io.tartandb.table.RowFunction;
import io.tartandb.value.Value;

/** A compiled scalar. It may keep state, so it is for one thread. */
public interface Evaluator extends RowFunction {
    /** Computes several values into the start of an array, and returns the array. */
    static Value[] evaluateAll(Evaluator[] evaluators, Value[] frame, Value[] target) {
        for (int i = 0; i < evaluators.length; i++) {
            target[i] = evaluators[i].evaluate(frame);
        }
        return target;
    }

    static Value[] evaluateAll(Evaluator[] evaluators, Value[] frame) {
        return evaluateAll(evaluators, frame, new Value[evaluators.length]);
    }
}
