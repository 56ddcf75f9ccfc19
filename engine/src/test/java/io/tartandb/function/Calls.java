package io.tartandb.function;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.SourceHost;
import io.tartandb.function.source.TableSource;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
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
        TableSource source = new TableSources().find(name);
        int width = source.columns().size() + source.parameters().size();
        BitSet given = new BitSet();
        given.set(0, arguments.length);
        BitSet columns = new BitSet();
        columns.set(0, width);
        RowCursor cursor = source.plan(
                        new ScanRequest(given, List.of(), List.of(), List.of(), null, Double.POSITIVE_INFINITY))
                .open(new ScanArguments(
                        host(),
                        Arrays.copyOf(arguments, source.parameters().size()),
                        new Value[0],
                        columns,
                        0,
                        ScanArguments.NO_LIMIT));
        return Stream.generate(() -> cursor.next()
                        ? IntStream.range(0, width).mapToObj(cursor::get).toArray(Value[]::new)
                        : null)
                .takeWhile(Objects::nonNull)
                .iterator();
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

    @Override
    public SourceHost host() {
        return null;
    }
}
