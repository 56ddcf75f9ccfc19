package io.tartandb.function.timestamp;

import io.tartandb.column.Vector;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.value.Value;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;
import org.jspecify.annotations.Nullable;

/** One call site of a {@link TimeFunction} on one thread. The result is NULL if any argument is. */
final class TimeCall implements Body {
    private static final int LONGEST_QUOTATION = 60;

    private final TimeFunction function;
    private final Timestamp[] times = {new Timestamp(), new Timestamp()};
    private final Cursor cursor = new Cursor();
    private final Results results = new Results();
    private byte[] buffer = new byte[IsoText.MOST_BYTES];
    private Value[] parsedArguments = {};
    private @Nullable TimeOperation parsed;

    TimeCall(TimeFunction function) {
        this.function = function;
    }

    /** Some text for a message, cut short if it is long. */
    static String quoted(String text) {
        int end = Characters.skip(text, 0, LONGEST_QUOTATION);
        return "'" + text.substring(0, end) + (end < text.length() ? "...'" : "'");
    }

    @Override
    public Value apply(Value[] arguments) {
        for (Value argument : arguments) {
            if (argument.isNull()) {
                return argument;
            }
        }
        TimeOperation operation = operationFor(arguments);
        for (int i = 0; i < function.timeCount; i++) {
            Value argument = arguments[function.firstTime + i];
            open(argument);
            if (!operation.read(cursor, times[i])) {
                operation.refuse(function.name, argument);
                return Value.NULL;
            }
        }
        results.start(1);
        operation.apply(times, results);
        return results.finish().get(0);
    }

    Vector applyToBatch(Value[] settings, Vector[] arguments, int count) {
        TimeOperation operation = operationFor(settings);
        Vector first = arguments[function.firstTime];
        Vector last = arguments[function.firstTime + function.timeCount - 1];
        results.start(count);
        for (int row = 0; row < count; row++) {
            if (!first.isNull(row)
                    && !last.isNull(row)
                    && read(operation, first, row, times[0])
                    && (function.timeCount == 1 || read(operation, last, row, times[1]))) {
                operation.apply(times, results);
            } else {
                results.addNull();
            }
        }
        return results.finish();
    }

    private boolean read(TimeOperation operation, Vector vector, int row, Timestamp time) {
        if (vector.kind() == Vector.Kind.TEXT) {
            cursor.start(vector.text(), vector.starts()[row], vector.ends()[row]);
        } else {
            open(vector.get(row));
        }
        boolean readable = operation.read(cursor, time);
        if (!readable) {
            operation.refuse(function.name, vector.get(row));
        }
        return readable;
    }

    private void open(Value argument) {
        String text = argument.asText();
        int length = Utf8.length(text);
        buffer = buffer.length < length ? new byte[length] : buffer;
        cursor.start(buffer, 0, Utf8.encode(text, buffer, 0));
    }

    private TimeOperation operationFor(Value[] arguments) {
        if (parsed == null || !hasParsedSettings(arguments)) {
            parsed = function.parser.apply(arguments);
            parsedArguments = new Value[arguments.length];
            for (int i = 0; i < arguments.length; i++) {
                // A large value reads through its transaction, and a call site outlives that.
                parsedArguments[i] = function.isSetting(i) ? Value.of(arguments[i].asText()) : Value.NULL;
            }
        }
        return parsed;
    }

    private boolean hasParsedSettings(Value[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (function.isSetting(i) && !arguments[i].asText().equals(parsedArguments[i].asText())) {
                return false;
            }
        }
        return true;
    }
}
