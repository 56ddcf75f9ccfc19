package io.tartandb.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.tartandb.Seed;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Ordering;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EncodingTest {
    private final Random random = Seed.random("encodings");

    private Value anyValue() {
        long integer = random.nextLong() >> random.nextInt(64);
        return switch (random.nextInt(9)) {
            case 0 -> Value.NULL;
            case 1 -> Value.of(integer);
            case 2 -> Value.of(random.nextInt(7) - 3);
            case 3 -> Value.of((double) integer);
            case 4 -> Value.of((random.nextInt(13) - 6) / 2.0);
            case 5 -> Value.of(Double.longBitsToDouble(random.nextLong()));
            case 6 -> Value.of(anyText().getBytes(StandardCharsets.UTF_8));
            default -> Value.of(anyText());
        };
    }

    private String anyText() {
        List<String> pieces = List.of("a", "A", "b", " ", "\0", "\u00ff", "\uffee", "\ud83d\ude00", "x".repeat(170));
        return random.ints(random.nextInt(4), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }

    @Test
    void recordsKeepEveryValue() {
        for (int round = 0; round < Seed.rounds(20_000); round++) {
            List<Value> values = Stream.generate(this::anyValue).limit(5).toList();
            RecordWriter writer = new RecordWriter();
            values.forEach(writer::add);
            RecordReader reader = new RecordReader();
            reader.reset(writer.toArray(), 0, writer.length());
            for (int field : new int[] {3, 0, 1, 4, 2}) {
                assertEquals(values.get(field), reader.value(field, Value.of("missing")));
            }
            assertFalse(reader.moveTo(5));
        }
    }

    @Test
    void keysSortAsTheirValuesDo() {
        for (int round = 0; round < Seed.rounds(100_000); round++) {
            Collation collation = Collation.BUILT_IN.get(random.nextInt(Collation.BUILT_IN.size()));
            boolean descending = random.nextBoolean();
            Value left = anyValue();
            Value right = anyValue();
            int expected = Integer.signum(Ordering.compare(left, right, collation)) * (descending ? -1 : 1);
            KeyWriter entry = new KeyWriter();
            entry.add(left, collation, descending);
            entry.add(anyValue(), collation, random.nextBoolean());
            for (boolean after : new boolean[] {false, true}) {
                KeyWriter bound = new KeyWriter();
                bound.add(right, collation, descending);
                bound.addBound(after);
                assertEquals(
                        expected != 0 ? expected : after ? -1 : 1,
                        Integer.signum(Arrays.compareUnsigned(entry.toArray(), bound.toArray())),
                        left + " against " + right);
            }
        }
    }

    @Test
    void keysCanBeReadBack() {
        for (int round = 0; round < Seed.rounds(20_000); round++) {
            Value value = anyValue();
            boolean descending = random.nextBoolean();
            long rowid = random.nextLong() >> random.nextInt(64);
            KeyWriter key = new KeyWriter();
            key.add(anyValue(), Collation.NOCASE, !descending);
            key.add(value, Collation.BINARY, descending);
            key.addInteger(rowid);
            KeyReader reader = new KeyReader();
            reader.reset(key.toArray(), 0, key.length());
            reader.skip(!descending);
            assertEquals(0, Ordering.compare(value, reader.read(descending), Collation.BINARY));
            assertEquals(rowid, reader.readInteger());
        }
    }
}
