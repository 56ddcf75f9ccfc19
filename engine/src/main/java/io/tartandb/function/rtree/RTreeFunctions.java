package io.tartandb.function.rtree;

import static io.tartandb.function.Definitions.invalid;
import static io.tartandb.function.Definitions.nullAware;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.function.scalar.Printf;
import io.tartandb.function.source.SourceHost;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import java.util.List;
import java.util.StringJoiner;

/** Defines the functions that look inside an R*Tree. */
public final class RTreeFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = "rtreecheck rtreedepth rtreenode";

    private RTreeFunctions() {}

    public static SqlFunction define(String name) {
        return switch (name) {
            case "rtreecheck" ->
                new ScalarFunction(
                                name,
                                0,
                                SqlFunction.UNLIMITED,
                                ScalarFunction.Stability.VOLATILE,
                                site -> arguments -> check(site.environment().host(), arguments))
                        .with(Trait.EXTENSION | Trait.MAY_FAIL)
                        .withHelp("[schema, ]table", "`ok` if an R\\*Tree is sound, or else a line for each problem.");
            case "rtreedepth" ->
                nullAware(name, 1, 1, arguments -> depth(arguments[0]))
                        .with(Trait.EXTENSION | Trait.MAY_FAIL)
                        .withHelp("root", "How many levels an R\\*Tree has beneath the root whose blob this is.");
            case "rtreenode" ->
                nullAware(name, 2, 2, arguments -> cells(arguments[0].asLong(), arguments[1].asBytes()))
                        .with(Trait.EXTENSION)
                        .withHelp("dimensions, node", "The cells in the blob of an R\\*Tree's node, as text.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Value check(SourceHost host, Value[] arguments) {
        if (arguments.length < 1 || arguments.length > 2) {
            throw invalid("wrong number of arguments to function rtreecheck()");
        }
        String schema = arguments.length == 1 ? "main" : arguments[0].asText();
        List<String> problems = RTreeCheck.run(host, schema, arguments[arguments.length - 1].asText());
        return Value.of(problems.isEmpty() ? "ok" : String.join("\n", problems));
    }

    private static Value depth(Value root) {
        if (!(root instanceof BlobValue) || root.asBytes().length < Short.BYTES) {
            throw invalid("Invalid argument to rtreedepth()");
        }
        return Value.of(NodeFormat.depth(root.asBytes()));
    }

    /** The blob does not say if its coordinates are integers, so as in SQLite they are read as floats. */
    private static Value cells(long dimensions, byte[] node) {
        if (dimensions < 1 || dimensions > NodeFormat.MAX_DIMENSIONS || node.length < NodeFormat.HEADER_BYTES) {
            return Value.NULL;
        }
        NodeFormat format = new NodeFormat((int) dimensions, false);
        int count = NodeFormat.count(node);
        if (count == 0 || count > format.capacity(node)) {
            return Value.NULL;
        }
        StringJoiner cells = new StringJoiner(" ");
        for (int cell = 0; cell < count; cell++) {
            StringJoiner text = new StringJoiner(" ", "{", "}").add(Long.toString(format.id(node, cell)));
            for (double coordinate : format.bounds(node, cell)) {
                text.add(Printf.format(new Value[] {Value.of("%g"), Value.of(coordinate)})
                        .asText());
            }
            cells.add(text.toString());
        }
        return Value.of(cells.toString());
    }
}
