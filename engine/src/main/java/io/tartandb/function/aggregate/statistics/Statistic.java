package io.tartandb.function.aggregate.statistics;

import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateKernel;
import io.tartandb.function.CallSite;
import io.tartandb.function.GroupStates;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.function.Function;

/** An aggregate that is a formula of {@link Moments}, by rows and in batches. A pair's arguments are y and then x. */
final class Statistic implements Function<CallSite, Accumulator>, AggregateKernel {
    /** Gives NaN for NULL. */
    interface Formula {
        double of(Moments moments, int group);
    }

    private final boolean paired;
    private final boolean integral;
    private final boolean slides;
    private final Formula formula;

    private Statistic(boolean paired, boolean integral, boolean slides, Formula formula) {
        this.paired = paired;
        this.integral = integral;
        this.slides = slides;
        this.formula = formula;
    }

    /** A real that is NULL of no rows. */
    static Statistic of(boolean paired, Formula formula) {
        return new Statistic(
                paired,
                false,
                true,
                (moments, group) -> moments.count(group) == 0 ? Double.NaN : formula.of(moments, group));
    }

    /** A real of one variable that is always worked out by Welford's method, and so has sqlite-jdbc's last digit. */
    static Statistic byWelford(Formula formula) {
        return new Statistic(false, false, false, formula);
    }

    static Statistic countOfPairs() {
        return new Statistic(true, true, true, Moments::count);
    }

    int argumentCount() {
        return paired ? 2 : 1;
    }

    Value resultOf(Moments moments, int group) {
        double result = formula.of(moments, group);
        return integral ? Value.of((long) result) : Value.of(result);
    }

    @Override
    public Accumulator apply(CallSite site) {
        return slides ? new SlidingState() : new State();
    }

    @Override
    public GroupStates newStates(Collation collation) {
        return new MomentStates(paired);
    }

    @Override
    public Object stateKey() {
        return Statistic.class;
    }

    private static boolean isComplete(Value[] arguments) {
        return !arguments[0].isNull() && !arguments[arguments.length - 1].isNull();
    }

    private class State implements Accumulator {
        final Moments moments = new Moments(paired);

        @Override
        public void add(Value[] arguments) {
            if (isComplete(arguments)) {
                moments.add(0, arguments[arguments.length - 1].asDouble(), arguments[0].asDouble());
            }
        }

        @Override
        public Value result() {
            return resultOf(moments, 0);
        }
    }

    /** Until a row is taken out, it rounds just as the states for batches do. From then on the exact sums answer. */
    private final class SlidingState extends State implements Accumulator.Invertible {
        private static final int SUMS_BYTES = 480;

        private final PowerSums sums = new PowerSums(paired);
        private boolean hasSlid;

        @Override
        public void add(Value[] arguments) {
            if (!hasSlid) {
                super.add(arguments);
            }
            change(1, arguments);
        }

        @Override
        public void remove(Value[] arguments) {
            hasSlid = true;
            change(-1, arguments);
        }

        private void change(int sign, Value[] arguments) {
            if (isComplete(arguments)) {
                sums.change(sign, arguments[arguments.length - 1].asDouble(), arguments[0].asDouble());
            }
        }

        @Override
        public long heldBytes() {
            return SUMS_BYTES;
        }

        @Override
        public Value result() {
            if (hasSlid) {
                sums.writeTo(moments);
            }
            return super.result();
        }
    }
}
