package io.tartandb.value.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes reals as text. */
public final class RealFormat {
    private RealFormat() {}

    public static String toText(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        String plain = new BigDecimal(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
        return plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }
}
