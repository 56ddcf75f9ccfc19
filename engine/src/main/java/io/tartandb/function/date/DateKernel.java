package io.tartandb.function.date;

import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** The batch form of date, time, datetime, julianday, unixepoch and strftime, where only the time varies. */
final class DateKernel implements ScalarKernel {
    private final ScalarFunction function;

    DateKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        int timePosition = function.name().equals("strftime") ? 1 : 0;
        Value[] settings = RowLoop.constantsBut(timePosition, constants);
        if (settings == null || settings.length <= timePosition) {
            return null;
        }
        return new DateLoop(function, site, constants, settings, timePosition);
    }
}
