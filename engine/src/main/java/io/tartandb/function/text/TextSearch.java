package io.tartandb.function.text;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarKernel;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** starts_with, ends_with and contains. They compare bytes, so their kernel reads a vector's UTF-8 where it lies. */
enum TextSearch implements Body, ScalarKernel {
    AT_START,
    AT_END,
    ANYWHERE;

    @Override
    public Value apply(Value[] arguments) {
        if (arguments[0].isNull() || arguments[1].isNull()) {
            return Value.NULL;
        }
        String sought = arguments[1].asText();
        if (!Utf8.isBasic(sought)) {
            byte[] utf8 = arguments[0].asBytes();
            return Value.of(finds(arguments[1].asBytes(), utf8, 0, utf8.length));
        }
        String text = arguments[0].asText();
        return Value.of(
                this == AT_START
                        ? text.startsWith(sought)
                        : this == AT_END ? text.endsWith(sought) : text.contains(sought));
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        Value constant = constants[1];
        if (constant == null || constant.isNull()) {
            return null;
        }
        byte[] sought = constant.asBytes();
        Vector result = new Vector();
        return (arguments, count) ->
                arguments[0].kind() == Vector.Kind.TEXT ? search(sought, arguments[0], count, result) : null;
    }

    private Vector search(byte[] sought, Vector text, int count, Vector result) {
        long[] found = result.reset(Vector.Kind.INTEGER, count).longs();
        for (int i = 0; i < count; i++) {
            found[i] = !text.isNull(i) && finds(sought, text.text(), text.starts()[i], text.ends()[i]) ? 1 : 0;
        }
        if (text.hasNulls()) {
            System.arraycopy(text.nulls(), 0, result.markNulls(), 0, count);
        }
        return result;
    }

    private boolean finds(byte[] sought, byte[] utf8, int from, int to) {
        int lastStart = to - sought.length;
        if (lastStart < from || sought.length == 0) {
            return sought.length == 0;
        }
        int last = this == AT_START ? from : lastStart;
        for (int at = this == AT_END ? lastStart : from; at <= last; at++) {
            if (utf8[at] == sought[0] && Arrays.equals(utf8, at, at + sought.length, sought, 0, sought.length)) {
                return true;
            }
        }
        return false;
    }
}
