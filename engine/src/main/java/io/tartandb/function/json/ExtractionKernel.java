package io.tartandb.function.json;

import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.value.Value;
import org.jspecify.annotations.Nullable;

/** The batch form of the two arrows and json_extract, for one constant path. */
final class ExtractionKernel implements ScalarKernel {
    private final ScalarFunction function;

    ExtractionKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        Value[] settings = RowLoop.constantsBut(0, constants);
        if (settings == null || settings.length != 2) {
            return null;
        }
        // A bad path is an error only if some row meets it, so it is left to the body.
        if (function.name().equals("json_extract") && !settings[1].asText().startsWith("$")) {
            return null;
        }
        PathScanner scanner = PathScanner.of(JsonPath.ofOperand(settings[1]));
        return scanner == null ? null : new ExtractionLoop(function, site, constants, scanner);
    }

    static ScalarFunction addTo(ScalarFunction function) {
        return function.withKernel(new ExtractionKernel(function));
    }
}
