package io.tartandb.exec.row;

import io.tartandb.exec.Evaluator;
import io.tartandb.exec.Operator;
import io.tartandb.exec.PlanCompiler;
import io.tartandb.plan.Plan;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import java.util.function.LongConsumer;

/** Skips some rows, and then passes no more than so many. */
public final class Limit implements Operator {
    private final LongConsumer announcer;
    private final Operator input;
    private final Evaluator count;
    private final Evaluator offset;
    private long toSkip;
    private long remaining;

    /** Before each run, {@code announcer} is told how many rows will be taken from the input at most. */
    public Limit(Plan.Limit limit, Operator input, LongConsumer announcer, PlanCompiler compiler) {
        this.announcer = announcer;
        this.input = input;
        this.count = compiler.evaluator(limit.count());
        this.offset = compiler.evaluator(limit.offset());
    }

    @Override
    public void open(Value[] frame) {
        long limit = Numbers.requireInteger(count.evaluate(frame));
        remaining = limit < 0 ? Long.MAX_VALUE : limit;
        if (remaining == 0) {
            return;
        }
        toSkip = Math.max(0, Numbers.requireInteger(offset.evaluate(frame)));
        announcer.accept(remaining + Math.min(toSkip, Long.MAX_VALUE - remaining));
        input.open(frame);
    }

    @Override
    public boolean next(Value[] frame) {
        if (remaining == 0) {
            return false;
        }
        for (; toSkip > 0; toSkip--) {
            if (!input.next(frame)) {
                return false;
            }
        }
        remaining--;
        return input.next(frame);
    }
}
