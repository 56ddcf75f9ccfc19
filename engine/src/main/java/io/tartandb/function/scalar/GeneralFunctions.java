package io.tartandb.function.scalar;

import static io.tartandb.function.Definitions.nullAware;

import io.tartandb.function.CallSite;
import io.tartandb.function.CompileOptions;
import io.tartandb.function.Environment;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.function.ScalarFunction.Stability;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.function.Version;
import io.tartandb.io.Host;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.rule.Ordering;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;

/** Functions that compare or classify any values, and those that report on the connection or draw at random. */
public final class GeneralFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = """
            changes greatest last_insert_rowid least max min nullif random randomblob sqlite_compileoption_get \
            sqlite_compileoption_used sqlite_version subtype tartan_version total_changes typeof uuid""";

    private static final List<Value> TYPE_NAMES =
            List.of(Value.of("null"), Value.of("integer"), Value.of("real"), Value.of("text"), Value.of("blob"));

    private GeneralFunctions() {}

    public static ScalarFunction define(String name) {
        return switch (name) {
            case "typeof" ->
                nullAware(name, 1, 1, arguments -> typeName(arguments[0]))
                        .withHelp("x", "One of `null`, `integer`, `real`, `text` and `blob`.");
            case "subtype" ->
                nullAware(name, 1, 1, arguments -> subtype(arguments[0]))
                        .withHelp("x", "74 for text that a JSON function has marked as JSON, and otherwise 0.");
            case "nullif" ->
                ComparisonKernel.addTo(
                                new ScalarFunction(name, 2, 2, Stability.DETERMINISTIC, GeneralFunctions::nullIf))
                        .with(Trait.COMPARES | Trait.PICKS_VALUE)
                        .withHelp("a, b", "NULL if the two are equal, and otherwise `a`.");
            case "min" ->
                ComparisonKernel.addTo(extreme(name, false))
                        .with(Trait.COMPARES | Trait.PICKS_VALUE)
                        .withHelp("a, b, ...", "The least argument, or NULL if any is NULL.");
            case "max" ->
                ComparisonKernel.addTo(extreme(name, true))
                        .with(Trait.COMPARES | Trait.PICKS_VALUE)
                        .withHelp("a, b, ...", "The greatest argument, or NULL if any is NULL.");
            case "least" ->
                ComparisonKernel.addTo(extremeOfKnown(name, -1))
                        .with(Trait.PICKS_VALUE)
                        .withHelp("x, ...", "The least argument that is not NULL.");
            case "greatest" ->
                ComparisonKernel.addTo(extremeOfKnown(name, 1))
                        .with(Trait.PICKS_VALUE)
                        .withHelp("x, ...", "The greatest argument that is not NULL.");
            case "changes" ->
                counter(name, Environment::changes)
                        .withHelp("", "How many rows the connection's last INSERT, UPDATE or DELETE changed.");
            case "total_changes" ->
                counter(name, Environment::totalChanges)
                        .withHelp("", "How many rows the connection has changed since it opened.");
            case "last_insert_rowid" ->
                counter(name, Environment::lastInsertRowid)
                        .withHelp("", "The rowid that the connection last inserted.");
            case "sqlite_version" ->
                constant(name, Version.SQLITE).withHelp("", "The version of SQLite whose dialect Tartan speaks.");
            case "tartan_version" ->
                constant(name, Version.TARTAN).with(Trait.EXTENSION).withHelp("", "Tartan's own version.");
            case "sqlite_compileoption_get" ->
                aboutBuild(name, position -> Value.of(CompileOptions.get((int) position.asLong())))
                        .withHelp("position", "A line of `PRAGMA compile_options`, counting from 0.");
            case "sqlite_compileoption_used" ->
                aboutBuild(name, option -> option.isNull() ? option : Value.of(CompileOptions.isUsed(option.asText())))
                        .withHelp("option", "Whether `PRAGMA compile_options` lists the option.");
            case "random" ->
                new ScalarFunction(name, 0, 0, Stability.VOLATILE, site -> arguments -> randomInteger())
                        .withHelp("", "A random 64-bit integer. Not for secrets.");
            case "randomblob" ->
                new ScalarFunction(name, 1, 1, Stability.VOLATILE, site -> arguments -> randomBlob(arguments[0]))
                        .withHelp("count", "So many random bytes, and at least one. Not for secrets.");
            case "uuid" ->
                new ScalarFunction(name, 0, 0, Stability.VOLATILE, site -> arguments -> Value.of(Host.randomUuid()))
                        .with(Trait.EXTENSION)
                        .withHelp("", "A random UUID of version 4, as text.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    @SuppressWarnings("EnumOrdinal") // The order of the storage classes is part of their contract.
    private static Value typeName(Value value) {
        return TYPE_NAMES.get(value.storageClass().ordinal());
    }

    private static Value subtype(Value value) {
        return Value.of(value instanceof TextValue text && text.isJson() ? (long) 'J' : 0);
    }

    private static Body nullIf(CallSite site) {
        Collation collation = site.collation();
        return arguments -> Ordering.same(arguments[0], arguments[1], collation) ? Value.NULL : arguments[0];
    }

    /** Among equal values, max gives the first and min the last. */
    private static ScalarFunction extreme(String name, boolean greatest) {
        return new ScalarFunction(name, 2, SqlFunction.UNLIMITED, Stability.DETERMINISTIC, site -> arguments -> {
            Value best = arguments[0];
            for (int i = 1; i < arguments.length && !best.isNull(); i++) {
                Value next = arguments[i];
                if (next.isNull() || (Ordering.compare(best, next, site.collation()) < 0) == greatest) {
                    best = next;
                }
            }
            return best;
        });
    }

    /** @param sign 1 for the greatest, and -1 for the least */
    private static ScalarFunction extremeOfKnown(String name, int sign) {
        return new ScalarFunction(name, 1, SqlFunction.UNLIMITED, Stability.DETERMINISTIC, site -> arguments -> {
                    Value best = Value.NULL;
                    for (Value next : arguments) {
                        if (best.isNull()
                                || (!next.isNull() && sign * Ordering.compare(next, best, site.collation()) > 0)) {
                            best = next;
                        }
                    }
                    return best;
                })
                .with(Trait.EXTENSION | Trait.COMPARES);
    }

    private static ScalarFunction counter(String name, ToLongFunction<Environment> counter) {
        return new ScalarFunction(
                name, 0, 0, Stability.VOLATILE, site -> arguments -> Value.of(counter.applyAsLong(site.environment())));
    }

    private static ScalarFunction constant(String name, String text) {
        return new ScalarFunction(name, 0, 0, Stability.STATEMENT, site -> arguments -> Value.of(text));
    }

    private static ScalarFunction aboutBuild(String name, UnaryOperator<Value> body) {
        return new ScalarFunction(name, 1, 1, Stability.STATEMENT, site -> arguments -> body.apply(arguments[0]));
    }

    /** Never the least integer, so that {@code abs(random())} cannot overflow. */
    private static Value randomInteger() {
        return Value.of(Math.max(ThreadLocalRandom.current().nextLong(), -Long.MAX_VALUE));
    }

    private static Value randomBlob(Value length) {
        Limits.checkLength(length.asLong());
        byte[] bytes = new byte[(int) Math.max(length.asLong(), 1)];
        ThreadLocalRandom.current().nextBytes(bytes);
        return Value.of(bytes);
    }
}
