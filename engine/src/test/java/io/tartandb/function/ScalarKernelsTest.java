package io.tartandb.function;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import io.tartandb.Seed;
import io.tartandb.column.Vector;
import io.tartandb.column.VectorBuilder;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the loops over UTF-8 to their functions' bodies, and shows that they take every batch of text. */
class ScalarKernelsTest {
    /** In a call, this stands for a column of timestamps. */
    private static final String COLUMN = "?";

    private final Random random = Seed.random("ScalarKernelsTest");

    @Test
    void timestamps() {
        for (String name : "year epoch week hour dayname last_day".split(" ", -1)) {
            check(name, COLUMN);
        }
        check("date_part", "doy", COLUMN);
        check("date_trunc", "millisecond", COLUMN);
        check("date_diff", "month", COLUMN, COLUMN);
        check("time_bucket", "7 hours", COLUMN, "5 minutes");
        check("timezone", "Europe/Paris", COLUMN);
        check("try_strptime", COLUMN, "%Y-%m-%d");
    }

    @Test
    void searches() {
        for (String name : "starts_with ends_with contains".split(" ", -1)) {
            for (String sought : new String[] {"", "19", "Z", "-01-", "longer than any of the timestamps are"}) {
                check(name, COLUMN, sought);
            }
        }
    }

    private void check(String name, String... call) {
        Value[] constants = Stream.of(call)
                .map(text -> text.equals(COLUMN) ? null : Value.of(text))
                .toArray(Value[]::new);
        ScalarKernel.Loop loop = ((ScalarFunction) new FunctionRegistry().find(name, call.length))
                .kernel()
                .newLoop(new CallSite(new Calls(), Collation.BINARY, false), constants);
        ScalarFunction.Body body = new Calls().body(name, call.length, Collation.BINARY, false);
        for (int round = 0; round < Seed.rounds(20); round++) {
            int count = 1 + random.nextInt(random.nextBoolean() ? 3 : 200);
            Vector[] arguments = Stream.of(constants)
                    .map(constant ->
                            constant == null ? column(count) : Vector.ofRepeatedText(constant.asBytes(), count))
                    .toArray(Vector[]::new);
            Vector results = loop.apply(arguments, count);
            assertNotNull(results, name);
            for (int i = 0; i < count; i++) {
                int row = i;
                Value[] values =
                        Stream.of(arguments).map(vector -> vector.get(row)).toArray(Value[]::new);
                assertEquals(body.apply(values), results.get(row), name + Arrays.toString(values));
            }
        }
    }

    private Vector column(int count) {
        VectorBuilder column = new VectorBuilder();
        column.addAll(Vector.ofRepeatedText(timestamp().asBytes(), 1), 1);
        while (column.size() < count) {
            column.add(random.nextInt(5) == 0 ? Value.NULL : timestamp());
        }
        return column.vector();
    }

    private Value timestamp() {
        String text = LocalDateTime.of(1900, 1, 1, 0, 0)
                .plusNanos(random.nextLong(Long.MAX_VALUE / 2))
                .toString();
        return Value.of(random.nextBoolean() ? text.substring(0, 10) : random.nextBoolean() ? text : text + "Z");
    }
}
