package io.tartandb.value.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The leading 128 bits of a power of ten, rounded down, with the top bit set. Each is worked out when first needed.
 *
 * @param high the upper 64 bits
 * @param low the lower 64 bits
 */
record PowerOfTen(long high, long low) {
    static final int LIMIT = 350;

    /** Threads may race to fill a slot: they store equal, immutable values. */
    private static final @Nullable PowerOfTen[] KNOWN = new PowerOfTen[2 * LIMIT + 1];

    static PowerOfTen of(int exponent) {
        PowerOfTen power = KNOWN[exponent + LIMIT];
        if (power == null) {
            power = compute(exponent);
            KNOWN[exponent + LIMIT] = power;
        }
        return power;
    }

    private static PowerOfTen compute(int exponent) {
        int shift = 127 - binaryExponent(exponent);
        BigInteger magnitude = BigInteger.TEN.pow(Math.abs(exponent));
        BigInteger bits = exponent >= 0
                ? magnitude.shiftLeft(shift)
                : BigInteger.ONE.shiftLeft(shift).divide(magnitude);
        return new PowerOfTen(bits.shiftRight(Long.SIZE).longValue(), bits.longValue());
    }

    /** The floor of the base-2 logarithm of ten to the given power. */
    static int binaryExponent(int decimalExponent) {
        return (decimalExponent * 217_706) >> 16;
    }

    /** The floor of the base-10 logarithm of two to the given power. */
    static int decimalExponent(int binaryExponent) {
        return (binaryExponent * 78_913) >> 18;
    }

    /** The upper half of the product of two unsigned numbers. */
    static long upperProduct(long left, long right) {
        long mask = 0xffff_ffffL;
        long first = (left >>> 32) * (right & mask) + (((left & mask) * (right & mask)) >>> 32);
        long second = (left & mask) * (right >>> 32) + (first & mask);
        return (left >>> 32) * (right >>> 32) + (first >>> 32) + (second >>> 32);
    }
}
