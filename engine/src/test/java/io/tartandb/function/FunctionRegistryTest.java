package io.tartandb.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.function.aggregate.choice.ChoiceFunctions;
import io.tartandb.function.text.StringFunctions;
import io.tartandb.function.timestamp.TimestampFunctions;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FunctionRegistryTest {
    /** The extensions that sqlite-jdbc lacks. */
    private static final Pattern AS_IN_DUCKDB = Pattern.compile(
            String.join(" ", TimestampFunctions.NAMES, StringFunctions.NAMES, ChoiceFunctions.NAMES)
                            .replace(' ', '|')
                    + "|(stddev|var_|covar_|regr_|quantile_|bool_).*|corr|count_if|approx_count_distinct|greatest|least|uuid|vector.*");

    private final FunctionRegistry registry = new FunctionRegistry();

    @Test
    void namesMatchInAnyCaseAndCountsChooseTheKind() {
        assertTrue(registry.find("MAX", 1) instanceof AggregateFunction);
        assertTrue(registry.find("Max", 3) instanceof ScalarFunction);
        assertNull(registry.find("max", 0));
        assertTrue(registry.exists("MAX"));
        assertFalse(registry.exists("maximum"));
        assertNull(new TableSources().find("json_everything"));
        assertSame(Collation.NOCASE, registry.findCollation("NoCase"));
    }

    @Test
    void aConnectionsOwnFunctionHidesTheBuiltInOneFromItAlone() {
        SqlFunction builtIn = registry.find("substr", 3);
        SqlFunction own = Definitions.nullAware("substr", 2, 2, arguments -> Value.NULL);
        registry.register(own);
        assertSame(own, registry.find("SUBSTR", 2));
        assertSame(builtIn, registry.find("substr", 3));
        assertSame(builtIn, new FunctionRegistry().find("substr", 2));
        assertTrue(registry.all().contains(own));
    }

    @Test
    void aConnectionsOwnFunctionHidesAnExtensionOfEitherKind() {
        for (String name : List.of("year", "stddev", "greatest", "uuid", "regexp_replace", "arg_max")) {
            SqlFunction own = Definitions.nullAware(name, 0, SqlFunction.UNLIMITED, arguments -> Value.NULL);
            registry.register(own);
            for (int count = 0; count < 4; count++) {
                assertSame(own, registry.find(name, count), name);
            }
        }
    }

    @Test
    void everyFunctionTakesTheArgumentCountsThatSqlitesDoes() throws SQLException {
        String takes =
                "SELECT 1 FROM pragma_function_list WHERE name = ?1||'' AND (narg = ?2 OR narg < 0 AND ?2 >= -2 - narg)";
        try (Oracle oracle = new Oracle()) {
            for (SqlFunction function : registry.all()) {
                String name = function.name();
                if (function.has(Trait.EXTENSION) && AS_IN_DUCKDB.matcher(name).matches()) {
                    continue;
                }
                for (int count = 0;
                        count < 5 && !name.matches("regexp|tartan_version|min|max|ilike|try_cast");
                        count++) {
                    Value found = Value.of(registry.find(name, count) != null);
                    oracle.expression("EXISTS (" + takes + ")", () -> found, Value.of(name), Value.of(count));
                }
            }
            oracle.call("sqlite_version");
        }
    }

    @Test
    void aDeclaredResultOfNoRowsIsTheAccumulators() {
        int declared = 0;
        for (SqlFunction function : registry.all()) {
            if (function instanceof AggregateFunction aggregate && aggregate.resultOfNoRows() != null) {
                Accumulator empty = new Calls().accumulator(function.name(), function.minArguments(), Collation.BINARY);
                assertEquals(empty.result(), aggregate.resultOfNoRows(), function.name());
                declared++;
            }
        }
        assertTrue(declared > 0);
    }

    private static List<Long> series(long... arguments) {
        List<Long> values = new ArrayList<>();
        Iterator<Value[]> rows = new Calls()
                .rows(
                        "Generate_Series",
                        LongStream.of(arguments).mapToObj(Value::of).toArray(Value[]::new));
        while (rows.hasNext() && values.size() < 4) {
            values.add(rows.next()[0].asLong());
        }
        return values;
    }

    @Test
    void aSeriesIsLazyAndNeverWraps() {
        assertEquals(List.of(1L, 2L, 3L, 4L), series(1));
        assertEquals(List.of(5L, 3L, 1L), series(5, 0, -2));
        assertEquals(List.of(1L, 2L), series(1, 2, 0));
        assertEquals(List.of(), series(3, 2));
        assertEquals(List.of(Long.MAX_VALUE - 1), series(Long.MAX_VALUE - 1, Long.MAX_VALUE, 5));
        assertThrows(TartanException.class, FunctionRegistryTest::series);
    }
}
