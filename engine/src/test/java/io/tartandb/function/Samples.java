package io.tartandb.function;

import io.tartandb.Seed;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random values, drawn mostly from near the edges of the rules. */
public final class Samples {
    private static final long[] EDGES = {
        0, 1L << 31, 1L << 32, 1L << 47, 1L << 51, 1L << 52, 1L << 53, 1L << 62, Long.MAX_VALUE, 0xD800, 0x110000
    };
    private static final double[] ODD_REALS = {
        0.0, 0.5, 1.0, 2.5, 1e15, 1e17, 0x1p63, 1e100, Double.MAX_VALUE, Double.MIN_VALUE, Double.POSITIVE_INFINITY
    };
    private static final String[] LETTERS = {"a", "a", "b", "A", "B", " ", "1", "'", "é", "É", "€", "😀", "\t", "\\"};
    private static final String[] STRAY = {"\0", "\uDC80", "\uDCA9", "\uDCC3", "\uDCE2", "\uDCFF", "\uFFFD"};

    private final Random random;

    public Samples(String test) {
        random = Seed.random(test);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int chances) {
        return below(chances) == 0;
    }

    public String pick(String... choices) {
        return choices[below(choices.length)];
    }

    /** Up to {@code most} of the pieces, joined. */
    public String join(int most, String... pieces) {
        return Stream.generate(() -> pick(pieces)).limit(below(most + 1)).collect(Collectors.joining());
    }

    public Value[] several(int least, int most, Supplier<Value> supplier) {
        return Stream.generate(supplier).limit(least + below(most - least + 1)).toArray(Value[]::new);
    }

    public Value any() {
        return switch (below(12)) {
            case 0 -> Value.NULL;
            case 1 -> small();
            case 2, 3 -> Value.of(integer());
            case 4, 5 -> Value.of(real());
            case 6, 7 -> Value.of(numericText());
            case 8 -> Value.of(Utf8.encode(oneIn(2) ? numericText() : oddText()));
            default -> Value.of(oddText());
        };
    }

    /** Now and then any value, and otherwise the one given. */
    public Value mostly(Value usual) {
        return oneIn(8) ? any() : usual;
    }

    public Value small() {
        return Value.of(below(15) - 7);
    }

    public long integer() {
        long magnitude = oneIn(2) ? EDGES[below(EDGES.length)] + below(5) - 2 : random.nextLong() >>> below(64);
        return oneIn(2) ? magnitude : -magnitude;
    }

    public double real() {
        double magnitude = switch (below(6)) {
            case 0 -> ODD_REALS[below(ODD_REALS.length)];
            case 1 -> Double.longBitsToDouble(random.nextLong(0x7ff0L << 48));
            case 2 -> random.nextDouble() * Math.pow(10, below(24) - 6);
            case 3 -> below(100_000) / Math.pow(10, below(6));
            case 4 -> below(1000) / 100.0 + below(1000) / 10.0;
            default -> Double.parseDouble(Math.abs(integer() / 2) + "e" + (below(60) - 40));
        };
        return oneIn(3) ? -magnitude : magnitude;
    }

    public String numericText() {
        String number = switch (below(4)) {
            case 0 -> Long.toString(integer());
            case 1 -> Double.toString(real());
            case 2 -> Long.toUnsignedString(integer()) + pick("", ".", ".0") + join(12, "0", "5", "9", "123");
            default -> join(5, "0", "1", "25", ".", "e", "E", "-", "+", " ", "0x", "400");
        };
        return oneIn(4) ? pick("", " ", "+", "\n", "00") + number + pick("", " ", "x", "e", ".0", "e2", "\0") : number;
    }

    /** Valid text without a NUL. */
    public String text() {
        return join(6, LETTERS);
    }

    /** Text that may hold NULs and bytes that are not UTF-8. */
    public String oddText() {
        return oneIn(3) ? Utf8.rejoin(join(2, LETTERS) + join(2, STRAY) + join(2, LETTERS)) : text();
    }

    /** The text with one piece put in, taken out or both. */
    public String damage(String text, String... pieces) {
        int from = below(text.length() + 1);
        int to = Math.min(text.length(), from + below(2));
        return Utf8.rejoin(text.substring(0, from) + (oneIn(4) ? "" : pick(pieces)) + text.substring(to));
    }
}
