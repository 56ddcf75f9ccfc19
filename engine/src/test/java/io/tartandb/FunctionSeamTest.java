package io.tartandb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.column.Vector;
import io.tartandb.function.Accumulator;
import io.tartandb.function.AggregateFunction;
import io.tartandb.function.CallSite;
import io.tartandb.function.Definitions;
import io.tartandb.function.GroupStates;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.session.Session;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Adds a scalar function and an aggregate by their descriptors alone, and follows them through the engine. */
class FunctionSeamTest {
    private final AtomicInteger bodyCalls = new AtomicInteger();
    private final AtomicInteger batchesTaken = new AtomicInteger();
    private final AtomicInteger batchesDeclined = new AtomicInteger();
    private final AtomicInteger accumulatedRows = new AtomicInteger();
    private final AtomicInteger merges = new AtomicInteger();
    private final Database database = Database.inMemory(Config.defaults());
    private final Connection connection = database.connect();

    /** The lowest byte of an integer. The kernel takes only integers without NULLs. */
    private final class LowByte implements ScalarFunction.Body, ScalarKernel {
        @Override
        public Value apply(Value[] arguments) {
            bodyCalls.incrementAndGet();
            return arguments[0].isNull() ? Value.NULL : Value.of(arguments[0].asLong() & 0xff);
        }

        @Override
        public Loop newLoop(CallSite site, @Nullable Value[] constants) {
            Vector result = new Vector();
            return (arguments, count) -> {
                if (arguments[0].kind() != Vector.Kind.INTEGER || arguments[0].hasNulls()) {
                    batchesDeclined.incrementAndGet();
                    return null;
                }
                batchesTaken.incrementAndGet();
                long[] bytes = result.reset(Vector.Kind.INTEGER, count).longs();
                for (int i = 0; i < count; i++) {
                    bytes[i] = arguments[0].longs()[i] & 0xff;
                }
                return result;
            };
        }
    }

    private final class Xor implements Accumulator {
        private long bits;

        @Override
        public void add(Value[] arguments) {
            accumulatedRows.incrementAndGet();
            bits ^= arguments[0].asLong();
        }

        @Override
        public Value result() {
            return Value.of(bits);
        }
    }

    private final class XorStates implements GroupStates {
        private long[] bits = {};

        @Override
        public void grow(int groupCount) {
            bits = Arrays.copyOf(bits, groupCount);
        }

        @Override
        public void add(Vector[] arguments, int[] groups, int count) {
            for (int i = 0; i < count; i++) {
                bits[groups[i]] ^= arguments[0].get(i).asLong();
            }
        }

        @Override
        public void merge(GroupStates later, int[] mapping) {
            merges.incrementAndGet();
            for (int i = 0; i < mapping.length; i++) {
                bits[mapping[i]] ^= ((XorStates) later).bits[i];
            }
        }

        @Override
        public Vector finish(AggregateFunction function) {
            return Vector.ofIntegers(bits, bits.length);
        }

        @Override
        public long bytes() {
            return (long) Long.BYTES * bits.length;
        }
    }

    @BeforeEach
    void registerAndFill() {
        Session session = ((EmbeddedConnection) connection).session;
        session.register(Definitions.withKernel("low_byte", 1, 1, new LowByte()));
        session.register(
                new AggregateFunction("xor_all", 1, 1, site -> new Xor()).withKernel(collation -> new XorStates()));
        connection.execute("PRAGMA threads = 2");
        connection.execute("CREATE TABLE t(k INT, n INT, mixed)");
        connection.execute("""
                INSERT INTO t SELECT value % 7, value * 2654435761 % 1000003, iif(value % 5, value, NULL)
                FROM generate_series(1, 100000)""");
    }

    @AfterEach
    void close() {
        connection.close();
        database.close();
    }

    private List<String> rows(String sql) {
        List<String> lines = new ArrayList<>();
        try (Rows rows = connection.query(sql)) {
            while (rows.next()) {
                lines.add(rows.get(0).asText());
            }
        }
        return lines;
    }

    private List<String> rows(String columnar, String sql) {
        connection.execute("PRAGMA columnar = " + columnar);
        return rows(sql);
    }

    @Test
    void theyAreListed() {
        assertEquals(List.of("low_byte s 1 2048", "xor_all w 1 0"), rows("""
                SELECT concat_ws(' ', name, type, narg, flags) FROM pragma_function_list WHERE NOT builtin ORDER BY name"""));
    }

    @Test
    void theirKernelsRunAndMergeAndAgreeWithRows() {
        String sql =
                "SELECT concat_ws(' ', k, sum(low_byte(n)), xor_all(n), xor_all(DISTINCT n % 100)) FROM t GROUP BY k";
        List<String> inBatches = rows("always", sql);
        assertTrue(batchesTaken.getAndSet(0) > 0);
        assertTrue(merges.getAndSet(0) > 0);
        assertEquals(0, bodyCalls.get() + accumulatedRows.get());

        assertEquals(7, inBatches.size());
        assertEquals(rows("off", sql), inBatches);
        assertEquals(0, batchesTaken.get() + merges.get());
    }

    @Test
    void aBatchThatTheKernelDeclinesGoesToTheBody() {
        String sql = "SELECT xor_all(low_byte(mixed) * n) FROM t";
        assertEquals(rows("off", sql), rows("always", sql));
        assertTrue(batchesDeclined.get() > 0);
        assertTrue(merges.get() > 0);
    }

    @Test
    void anUntrustedSchemaCannotCallThem() {
        connection.execute("CREATE VIEW v AS SELECT low_byte(n) FROM t");
        connection.execute("PRAGMA trusted_schema = off");
        TartanException error = assertThrows(TartanException.class, () -> rows("SELECT * FROM v"));
        assertTrue(String.valueOf(error.getMessage()).contains("unsafe use of low_byte()"), error.getMessage());
    }
}
