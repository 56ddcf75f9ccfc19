package io.tartandb.value.text;

/**
 * The magnitude of a real in decimal: {@code digits} times ten to the {@code exponent}.
 *
 * <p>Digits come about as they do in SQLite, which is not always the nearest or the shortest way: a real is first
 * scaled to 18 or 19 digits with 64-bit arithmetic, and those digits are then rounded half up.
 */
public record Decimal(long digits, int exponent) {
    /** The precision that tells any two reals apart, and at which a shorter spelling is looked for. */
    public static final int ROUND_TRIP_DIGITS = 17;

    private static final Decimal ZERO = new Decimal(0, 0);
    private static final int WORKING_DIGITS = 18;
    private static final long[] TENS = new long[WORKING_DIGITS + 1];
    private static final double[] EXACT_TENS = new double[23];

    static {
        TENS[0] = 1;
        for (int i = 1; i < TENS.length; i++) {
            TENS[i] = TENS[i - 1] * 10;
        }
        EXACT_TENS[0] = 1;
        for (int i = 1; i < EXACT_TENS.length; i++) {
            EXACT_TENS[i] = EXACT_TENS[i - 1] * 10;
        }
    }

    /** A finite real rounded to a number of significant digits, but to no more than {@code mostDigits}. */
    public static Decimal significant(double value, int count, int mostDigits) {
        return value == 0
                ? ZERO
                : scale(value, Math.min(count, WORKING_DIGITS - 1) + 1).round(Math.min(count, mostDigits), value);
    }

    /** A finite real rounded to a number of places after the point, but to no more than {@code mostDigits}. */
    public static Decimal fixed(double value, int places, int mostDigits) {
        if (value == 0) {
            return ZERO;
        }
        Decimal scaled = scale(value, WORKING_DIGITS);
        return scaled.round(Math.min(scaled.point() + places, mostDigits), value);
    }

    /** The first {@code count} digits, or one more. */
    private static Decimal scale(double value, int count) {
        long bits = Double.doubleToRawLongBits(Math.abs(value));
        int biased = (int) (bits >>> 52);
        long fraction = biased == 0 ? bits << 1 : (bits & ((1L << 52) - 1)) | (1L << 52);
        int spare = Long.numberOfLeadingZeros(fraction);
        int magnitude = biased - 1012 - spare;
        int power = count - 1 - PowerOfTen.decimalExponent(magnitude);
        long product =
                PowerOfTen.upperProduct(fraction << spare, PowerOfTen.of(power).high());
        int excess = 62 - magnitude - PowerOfTen.binaryExponent(power);
        return new Decimal(
                count == WORKING_DIGITS ? ((product >>> (excess - 1)) + 1) >>> 1 : product >>> excess, -power);
    }

    private Decimal round(int count, double value) {
        int length = length();
        if (count < 0) {
            return ZERO;
        }
        if (count >= length) {
            return trimmed(digits, exponent);
        }
        int kept = count == ROUND_TRIP_DIGITS ? shortestCount(length, Math.abs(value)) : count;
        long withNext = digits / TENS[length - kept - 1];
        return trimmed((withNext + 5) / 10, exponent + length - kept);
    }

    /** Fewer than 17 digits do where the last ones are a run of nines or zeros, and the rest read back the same. */
    private int shortestCount(int length, double value) {
        long sixteen = digits / TENS[length - 16];
        if (sixteen % 100 == 99) {
            boolean same = toDouble(sixteen / 100 + 1, exponent + length - 14) == value;
            return same ? 14 : ROUND_TRIP_DIGITS;
        }
        if (exponent >= 0 || sixteen % 1000 == 0) {
            boolean same = toDouble(sixteen / 1000, exponent + length - 13) == value;
            return same ? 14 : ROUND_TRIP_DIGITS;
        }
        return ROUND_TRIP_DIGITS;
    }

    private static Decimal trimmed(long digits, int exponent) {
        if (digits == 0) {
            return ZERO;
        }
        long rest = digits;
        int zeros = 0;
        while (rest % 10_000 == 0) {
            rest /= 10_000;
            zeros += 4;
        }
        while (rest % 10 == 0) {
            rest /= 10;
            zeros++;
        }
        return new Decimal(rest, exponent + zeros);
    }

    /** How many digits there are; zero has one. */
    public int length() {
        int guess = ((Long.SIZE - Long.numberOfLeadingZeros(digits)) * 1233) >> 12;
        return Math.max(1, digits >= TENS[guess] ? guess + 1 : guess);
    }

    /** How many digits stand before the point, or minus the number of zeros that follow it. */
    public int point() {
        return length() + exponent;
    }

    public double toDouble() {
        return toDouble(digits, exponent);
    }

    /** The real nearest to an unsigned number times a power of ten. */
    public static double toDouble(long digits, int exponent) {
        if (digits >>> 53 == 0 && Math.abs(exponent) < EXACT_TENS.length) {
            return exponent < 0 ? digits / EXACT_TENS[-exponent] : digits * EXACT_TENS[exponent];
        }
        if (digits == 0 || exponent < -PowerOfTen.LIMIT) {
            return 0;
        }
        return exponent > PowerOfTen.LIMIT ? Double.POSITIVE_INFINITY : multiply(digits, exponent);
    }

    private static double multiply(long digits, int exponent) {
        int spare = Long.numberOfLeadingZeros(digits);
        long left = digits << spare;
        PowerOfTen power = PowerOfTen.of(exponent);
        long carried = PowerOfTen.upperProduct(left, power.low());
        long lower = left * power.high() + carried;
        long upper = PowerOfTen.upperProduct(left, power.high()) + (Long.compareUnsigned(lower, carried) < 0 ? 1 : 0);
        if (lower == -1 && exponent < 0) {
            // The quotient is exact, and the rounded-down power left the product just short of it.
            upper++;
            lower = 0;
        }
        int unit = PowerOfTen.binaryExponent(exponent) + 1 - spare;
        int dropped = Math.max(upper < 0 ? 11 : 10, Double.MIN_EXPONENT - 52 - unit);
        if (dropped > Long.SIZE) {
            return 0;
        }
        long withHalf = upper >>> (dropped - 1);
        boolean beyondHalf = lower != 0 || withHalf << (dropped - 1) != upper;
        long kept = (withHalf + (beyondHalf || (withHalf & 2) != 0 ? 1 : 0)) >>> 1;
        return Math.scalb((double) kept, unit + dropped);
    }
}
