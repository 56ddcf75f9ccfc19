package io.tartandb.function.timestamp;

import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarKernel;
import io.tartandb.value.Value;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function of one or two times, by rows and in batches.
 *
 * <p>Its other arguments are settings, such as a part, a zone or a format. They are parsed into a {@link TimeOperation} only
 * when they change, and where they are constant a batch goes from bytes to results with no object for a row.
 */
final class TimeFunction implements Function<CallSite, Body>, ScalarKernel {
    final String name;

    /** The position of the first argument that is a time. */
    final int firstTime;

    final int timeCount;

    /** Is given all the arguments, and reads only the settings, none of which is NULL. */
    final Function<Value[], TimeOperation> parser;

    TimeFunction(String name, int firstTime, int timeCount, Function<Value[], TimeOperation> parser) {
        this.name = name;
        this.firstTime = firstTime;
        this.timeCount = timeCount;
        this.parser = parser;
    }

    boolean isSetting(int position) {
        return position < firstTime || position >= firstTime + timeCount;
    }

    @Override
    public Body apply(CallSite site) {
        return new TimeCall(this);
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        Value[] settings = new Value[constants.length];
        for (int i = 0; i < settings.length; i++) {
            Value constant = constants[i];
            settings[i] = constant == null ? Value.NULL : constant;
            if (isSetting(i) && settings[i].isNull()) {
                return null;
            }
        }
        TimeCall call = new TimeCall(this);
        return (arguments, count) -> count == 0 ? null : call.applyToBatch(settings, arguments, count);
    }
}
