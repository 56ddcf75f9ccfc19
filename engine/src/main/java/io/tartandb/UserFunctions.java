package io.tartandb;

import io.tartandb.extension.WindowAggregate;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;

/** Fits users' code to the engine's interfaces. What it throws becomes an error that names the function. */
final class UserFunctions {
    private UserFunctions() {}

    static ScalarFunction scalar(
            String name, int argumentCount, boolean deterministic, Function<List<Value>, Value> body) {
        return new ScalarFunction(
                Ascii.lower(name),
                Math.max(0, argumentCount),
                maxArguments(argumentCount),
                deterministic ? ScalarFunction.Stability.DETERMINISTIC : ScalarFunction.Stability.VOLATILE,
                site -> arguments -> valueOf(name, () -> body.apply(loaded(arguments))));
    }

    static <A> AggregateFunction aggregate(String name, int argumentCount, Collector<List<Value>, A, Value> collector) {
        return new AggregateFunction(
                Ascii.lower(name), Math.max(0, argumentCount), maxArguments(argumentCount), site -> new Accumulator() {
                    private final A state = guarded(name, collector.supplier());

                    @Override
                    public void add(Value[] arguments) {
                        guarded(name, () -> {
                            collector.accumulator().accept(state, loaded(arguments));
                            return true;
                        });
                    }

                    @Override
                    public Value result() {
                        return valueOf(name, () -> collector.finisher().apply(state));
                    }
                });
    }

    static AggregateFunction window(
            String name, int argumentCount, Supplier<? extends WindowAggregate> states, ConnectionLock lock) {
        return new AggregateFunction(
                Ascii.lower(name),
                Math.max(0, argumentCount),
                maxArguments(argumentCount),
                site -> new Accumulator.Invertible() {
                    private final WindowAggregate state = lock.callBack(name, states);

                    @Override
                    public void add(Value[] arguments) {
                        lock.runCallback(name, () -> state.add(loaded(arguments)));
                    }

                    @Override
                    public void remove(Value[] arguments) {
                        lock.runCallback(name, () -> state.remove(loaded(arguments)));
                    }

                    @Override
                    public Value result() {
                        return lock.callBack(name, () -> Objects.requireNonNullElse(state.result(), Value.NULL));
                    }
                });
    }

    static Collation collation(String name, Comparator<String> order) {
        Collation builtIn = Collation.builtIn(name);
        if (builtIn != null && builtIn.isCore()) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT, "the collation " + name + " is built in, and indexes depend on it");
        }
        return Collation.of(name, (left, right) -> guarded(name, () -> order.compare(left, right)));
    }

    private static int maxArguments(int argumentCount) {
        if (argumentCount < -1) {
            throw new TartanException(
                    ErrorCode.INVALID_ARGUMENT, "a function cannot take " + argumentCount + " arguments");
        }
        return argumentCount < 0 ? SqlFunction.UNLIMITED : argumentCount;
    }

    /** Users' code may keep what it is given. */
    private static List<Value> loaded(Value[] arguments) {
        Value[] values = new Value[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = LargeContent.loaded(arguments[i]);
        }
        return List.of(values);
    }

    private static Value valueOf(String name, Supplier<Value> work) {
        return Objects.requireNonNullElse(guarded(name, work), Value.NULL);
    }

    private static <T> T guarded(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (TartanException e) {
            throw e;
        } catch (Exception e) { // Other languages throw checked exceptions freely.
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, name + " failed: " + e, e);
        }
    }
}
