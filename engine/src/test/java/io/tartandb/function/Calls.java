package io.tartandb.function;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;

/** Calls built-in functions as a statement would, keeping one call site for each so that caches are put to use. */
public final class Calls implements Environment {
    /** 2024-02-29 13:14:15.678 UTC. */
    private static final long NOW_MILLIS = 1_709_212_455_678L;

    private final FunctionRegistry registry = new FunctionRegistry();
    private final Map<String, ScalarFunction.Body> bodies = new HashMap<>();
    boolean caseSensitiveLike;

    public Value scalar(String name, Value... arguments) {
        return bodies.computeIfAbsent(name, key -> body(name, arguments.length, Collation.BINARY, false))
                .apply(arguments);
    }

    /** Calls a function on text arguments. */
    public Value onText(String name, String... arguments) {
        return scalar(name, Stream.of(arguments).map(Value::of).toArray(Value[]::new));
    }

    public ScalarFunction.Body body(String name, int argumentCount, Collation collation, boolean schemaBound) {
        return ((ScalarFunction) registry.find(name, argumentCount))
                .factory()
                .apply(new CallSite(this, collation, schemaBound));
    }

    public Accumulator accumulator(String name, int argumentCount, Collation collation) {
        return ((AggregateFunction) registry.find(name, argumentCount))
                .factory()
                .apply(new CallSite(this, collation, false));
    }

    public Iterator<Value[]> rows(String name, Value... arguments) {
        TableFunction function = registry.findTable(name);
        return function.body()
                .rows(Arrays.copyOf(arguments, function.parameters().size()));
    }

    @Override
    public long nowMillis() {
        return NOW_MILLIS;
    }

    @Override
    public long lastInsertRowid() {
        return 7;
    }

    @Override
    public long changes() {
        return 2;
    }

    @Override
    public long totalChanges() {
        return 5;
    }

    @Override
    public boolean caseSensitiveLike() {
        return caseSensitiveLike;
    }
}
