package io.tartandb.function.aggregate.quantile;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateKernel;
import io.tartandb.function.CallSite;
import io.tartandb.function.GroupStates;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Numbers;
import java.util.function.Function;

/** One function that picks by rank: the arguments that it takes and the rank that it picks, by rows and in batches alike. */
final class Quantile implements Function<CallSite, Accumulator>, AggregateKernel {
    /** The fraction of a call that gives none. */
    static final double MIDDLE = 0.5;

    /** How far the fraction may differ between rows. */
    private static final double TOLERANCE = 0.001;

    /** Keeps a product such as 100 * 0.55, which rounds to just over 55, from reaching the next rank. */
    private static final double JUST_UNDER_ONE = 1 - 0x1p-51;

    enum Method {
        /** A real between the two numbers on either side of the place. */
        INTERPOLATED,
        /** The lower of those two, as a real. */
        LOWER_NEIGHBOUR,
        /** The first value, of any type, by which the fraction is reached. */
        NEAREST_RANK
    }

    private final String name;
    private final int least;
    private final int scale;
    private final Method method;

    /**
     * @param least the least second argument. A negative one counts from the greatest value.
     * @param scale the second argument that asks for the greatest value
     */
    Quantile(String name, int least, int scale, Method method) {
        this.name = name;
        this.least = least;
        this.scale = scale;
        this.method = method;
    }

    String name() {
        return name;
    }

    boolean takesAnyType() {
        return method == Method.NEAREST_RANK;
    }

    @Override
    public Accumulator apply(CallSite site) {
        return takesAnyType() ? new RankedValues(this, site.collation()) : new Percentile(this);
    }

    @Override
    public GroupStates newStates(Collation collation) {
        return new QuantileStates(this, collation);
    }

    double numberOf(Value value) {
        if (!Numbers.isNumber(value)) {
            throw invalid("input to " + name + "() is not numeric");
        }
        return requireFinite(value.asDouble());
    }

    double requireFinite(double value) {
        if (Double.isInfinite(value)) {
            throw invalid("Inf input to " + name + "()");
        }
        return value;
    }

    double fractionOf(Value argument) {
        Value number = Numbers.parseIfNumber(argument);
        return fractionOf(Numbers.isNumber(number) ? number.asDouble() : Double.NaN);
    }

    double fractionOf(double argument) {
        double given = argument / scale;
        if (!(given >= least && given <= 1)) {
            throw invalid("the fraction argument to " + name + "() is not between " + least + ".0 and " + scale + ".0");
        }
        return given;
    }

    /** The fraction of a group, given the one so far, which is NaN before the first row, and that of another row. */
    double agree(double known, double given) {
        if (Math.abs(known - given) > TOLERANCE) {
            throw invalid("the fraction argument to " + name + "() is not the same for all input rows");
        }
        return Double.isNaN(known) ? given : known;
    }

    /** Where the result lies among so many sorted values, counting from 0. It is whole unless two are to be interpolated. */
    double place(double fraction, int count) {
        if (method == Method.NEAREST_RANK) {
            double rank = Math.max(1, Math.ceil(Math.abs(fraction) * count * JUST_UNDER_ONE));
            return fraction < 0 ? count - rank : rank - 1;
        }
        double place = (fraction < 0 ? 1 + fraction : fraction) * (count - 1);
        return method == Method.INTERPOLATED ? place : Math.floor(place);
    }

    /** The number at a place, given those on either side of it. */
    double interpolate(double place, double below, double above) {
        return method == Method.INTERPOLATED ? below + (above - below) * (place - (int) place) : below;
    }
}
