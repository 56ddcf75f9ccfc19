package io.tartandb.files.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as text, and the currency, percent sign or short unit that stood before or after it. */
public record Amount(String number, String unit) {
    private static final String CURRENCY = "[A-Z]{0,2}\\p{Sc}";
    private static final String DIGITS = "[-−]?[.,]?\\d(?:[\\d.,'’\\h]{0,40}\\d)?";
    private static final Pattern UNIT_FIRST =
            Pattern.compile("([-−+]?)(" + CURRENCY + "|[A-Z]{3}(?=\\h))\\h*(" + DIGITS + ")");
    private static final Pattern UNIT_LAST =
            Pattern.compile("\\+?(" + DIGITS + ")(?:\\h*(" + CURRENCY + "|[%‰])|\\h(\\p{L}{1,3}))");

    /** Null if the text is anything else. Brackets around it are an accountant's minus. */
    public static @Nullable Amount of(String cell) {
        String text = cell.strip();
        if (text.startsWith("(") && text.endsWith(")")) {
            Amount debit = of("-" + text.substring(1, text.length() - 1));
            return debit == null || debit.number.startsWith("--") ? null : debit;
        }
        Matcher first = UNIT_FIRST.matcher(text);
        if (first.matches()) {
            return new Amount(first.group(1).replace("+", "") + first.group(3), first.group(2));
        }
        Matcher last = UNIT_LAST.matcher(text);
        return last.matches() ? new Amount(last.group(1), last.group(last.group(2) == null ? 3 : 2)) : null;
    }
}
