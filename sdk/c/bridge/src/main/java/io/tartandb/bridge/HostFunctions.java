package io.tartandb.bridge;

import static java.util.Objects.requireNonNull;

import io.tartandb.Connection;
import io.tartandb.bridge.Callbacks.Event;
import io.tartandb.bridge.Callbacks.State;
import io.tartandb.extension.WindowAggregate;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;
import java.util.stream.Collector;

/** Gives a connection functions and collations that are written in C. */
record HostFunctions(Connection engine, Callbacks callbacks) {
    /** In the order of {@code tartan_function_kind}. */
    private enum Kind {
        SCALAR,
        DETERMINISTIC,
        AGGREGATE,
        WINDOW
    }

    /** Takes a callback, its data, a name, the number of arguments and a kind. */
    Block createFunction(Value[] arguments) {
        Callbacks.Callback callback = requireNonNull(callbacks.at(arguments[0], arguments[1]));
        String name = arguments[2].asText();
        int count = (int) arguments[3].asLong();
        Kind kind = Kind.values()[(int) arguments[4].asLong()];
        switch (kind) {
            case SCALAR, DETERMINISTIC ->
                engine.createFunction(name, count, kind == Kind.DETERMINISTIC, values -> callback.call(pack(values)));
            case AGGREGATE -> engine.createAggregate(name, count, collectorOf(callback));
            case WINDOW -> engine.createWindowFunction(name, count, () -> new Frame(callback.newState()));
        }
        callbacks.assign("function " + count + " " + Names.folded(name), callback);
        return new Block();
    }

    /** Takes a callback or 0, its data and a name. */
    Block createCollation(Value[] arguments) {
        Callbacks.Callback callback = callbacks.at(arguments[0], arguments[1]);
        String name = arguments[2].asText();
        if (callback == null) {
            engine.removeCollation(name);
        } else {
            engine.createCollation(
                    name,
                    (left, right) -> Long.signum(
                            callback.call(new Block().add(left).add(right)).asLong()));
        }
        callbacks.assign("collation " + Names.folded(name), callback);
        return new Block();
    }

    private static Collector<List<Value>, Frame, Value> collectorOf(Callbacks.Callback callback) {
        return Collector.of(
                () -> new Frame(callback.newState()),
                Frame::add,
                (left, right) -> {
                    throw new TartanException(ErrorCode.INTERNAL, "the states of a C aggregate cannot be merged");
                },
                Frame::result);
    }

    private record Frame(State state) implements WindowAggregate {
        @Override
        public void add(List<Value> arguments) {
            state.call(Event.STEP, pack(arguments));
        }

        @Override
        public void remove(List<Value> arguments) {
            state.call(Event.INVERSE, pack(arguments));
        }

        @Override
        public Value result() {
            return state.call(Event.VALUE, new Block());
        }
    }

    private static Block pack(List<Value> values) {
        Block block = new Block(values.size());
        for (Value value : values) {
            block.add(value);
        }
        return block;
    }
}
