package io.tartandb.value.text;

/** Writes reals as text. */
public final class RealFormat {
    private static final int SMALLEST_PLAIN_POINT = -3;

    private RealFormat() {}

    /** What {@code CAST} gives: up to 17 digits, with a point and at least one digit after it. */
    public static String toText(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        Decimal decimal = Decimal.significant(value, Decimal.ROUND_TRIP_DIGITS, Decimal.ROUND_TRIP_DIGITS);
        int point = decimal.point();
        StringBuilder text = new StringBuilder(24);
        if (value < 0) {
            text.append('-');
        }
        if (point < SMALLEST_PLAIN_POINT || point > Decimal.ROUND_TRIP_DIGITS) {
            appendPlain(text, decimal, 1);
            appendExponent(text.append('e'), point - 1);
        } else {
            appendPlain(text, decimal, point);
        }
        return text.toString();
    }

    /** Text that SQL and JSON read back as the same real, even if it is infinite. */
    public static String toLiteral(double value) {
        return Double.isInfinite(value) ? (value > 0 ? "9.0e+999" : "-9.0e+999") : toText(value);
    }

    private static void appendPlain(StringBuilder text, Decimal decimal, int point) {
        int length = decimal.length();
        if (point <= 0) {
            text.append("0.000", 0, 2 - point).append(decimal.digits());
        } else if (point >= length) {
            text.append(decimal.digits()).append("0".repeat(point - length)).append(".0");
        } else {
            int start = text.length();
            text.append(decimal.digits()).insert(start + point, '.');
        }
    }

    /** Appends a sign and at least two digits. */
    public static void appendExponent(StringBuilder text, int exponent) {
        text.append(exponent < 0 ? '-' : '+');
        if (Math.abs(exponent) < 10) {
            text.append('0');
        }
        text.append(Math.abs(exponent));
    }
}
