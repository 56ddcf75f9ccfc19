package io.tartandb.function.scalar;

import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.RealLoop;
import io.tartandb.value.Value;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The batch form of a function on reals: its rule for one argument, or for two, or both. */
record RealKernel(
        @Nullable DoubleUnaryOperator ofOne, @Nullable DoubleBinaryOperator ofTwo) implements ScalarKernel {
    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        if (constants.length == 1) {
            return ofOne == null ? null : RealLoop.ofOne(ofOne);
        }
        return ofTwo == null ? null : new RealLoop(ofTwo);
    }
}
