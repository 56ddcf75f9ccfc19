package io.tartandb.function.scalar;

import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Decimal;
import io.tartandb.value.text.RealFormat;

/**
 * One of printf's conversions of a real.
 *
 * @param conversion f, e, E, g or G
 * @param precision negative if none was given
 * @param alternate the {@code #} flag: always write a point, and keep the trailing zeros of g
 * @param extended the {@code !} flag: more digits, no trailing zeros, but one digit after the point
 * @param grouped the {@code ,} flag
 */
public record RealConversion(char conversion, int precision, boolean alternate, boolean extended, boolean grouped) {
    private static final int DEFAULT_PRECISION = 6;
    private static final int MAX_PRECISION = 100_000_000;
    private static final int PLAIN_DIGITS = 16;
    private static final int EXTENDED_DIGITS = 20;
    private static final Decimal INFINITY = new Decimal(9, 999);

    /** The text of a real without its sign. */
    public String magnitude(double value) {
        int places = precision < 0 ? DEFAULT_PRECISION : Math.min(precision, MAX_PRECISION);
        if (conversion == 'f') {
            Decimal decimal = Double.isInfinite(value) ? INFINITY : Decimal.fixed(value, places, mostDigits());
            return plain(decimal, decimal.point(), places, extended);
        }
        boolean general = Ascii.lower(conversion) == 'g';
        int significant = general ? Math.max(places, 1) : places + 1;
        Decimal decimal = Double.isInfinite(value) ? INFINITY : Decimal.significant(value, significant, mostDigits());
        int point = decimal.point();
        boolean trims = general ? !alternate : extended;
        if (general && point >= -3 && point <= significant) {
            return plain(decimal, point, significant - point, trims);
        }
        StringBuilder text = new StringBuilder(plain(decimal, 1, significant - 1, trims));
        RealFormat.appendExponent(text.append(conversion < 'a' ? 'E' : 'e'), point - 1);
        return text.toString();
    }

    private int mostDigits() {
        return extended ? EXTENDED_DIGITS : PLAIN_DIGITS;
    }

    private String plain(Decimal decimal, int point, int places, boolean trims) {
        String digits = Long.toString(decimal.digits());
        int split = Math.max(0, Math.min(point, digits.length()));
        String whole = point <= 0 ? "0" : digits.substring(0, split) + Printf.zeros(point - split);
        String fraction = Printf.zeros(-point) + digits.substring(split);
        if (!trims) {
            fraction += Printf.zeros(places - fraction.length());
        } else if (extended && fraction.isEmpty()) {
            fraction = "0";
        }
        boolean hasPoint = !fraction.isEmpty() || (!trims && (alternate || extended));
        return (grouped ? Printf.inThousands(whole) : whole) + (hasPoint ? "." : "") + fraction;
    }
}
