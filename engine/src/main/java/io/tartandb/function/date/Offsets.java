package io.tartandb.function.date;

import static io.tartandb.function.date.Moment.DAY_MILLIS;
import static io.tartandb.function.date.TimeText.charAt;

import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;

/** Parses the modifiers that add time: {@code N units}, {@code ±HH:MM[:SS[.F]]} and {@code ±YYYY-MM-DD[ time]}. */
final class Offsets {
    /** The number of years that the calendar spans. */
    private static final int MOST_YEARS = 14_712;

    /** A fraction of a month counts 30 days to the month, and one of a year 365 to the year. */
    private enum Unit {
        SECOND(1, 0, 4.6427e14),
        MINUTE(60, 0, 7.7379e12),
        HOUR(3600, 0, 1.2897e11),
        DAY(86_400, 0, 5_373_485),
        MONTH(30 * 86_400, 1, 176_546),
        YEAR(365 * 86_400, 12, MOST_YEARS + 1);

        final int seconds;
        final int months;
        final double limit;

        Unit(int seconds, int months, double limit) {
            this.seconds = seconds;
            this.months = months;
            this.limit = limit;
        }
    }

    private Offsets() {}

    /** @param text in lower case */
    static Modifier parse(String text) {
        char first = charAt(text, 0);
        boolean signed = first == '+' || first == '-';
        NumberText number = NumberText.scan(text);
        if ((!signed && !Ascii.isDigit(first)) || number.end() == 0) {
            return Modifier.INVALID;
        }
        int sign = first == '-' ? -1 : 1;
        char after = charAt(text, number.end());
        if (after == '-' && signed) {
            return calendarOffset(text, sign, number.end());
        }
        if (after == ':') {
            return clockOffset(text, sign, signed ? 1 : 0);
        }
        String unit = text.substring(TimeText.skipSpaces(text, number.end()));
        return Ascii.isSpace(after) ? unitOffset(number.toDouble(), unit) : Modifier.INVALID;
    }

    private static Modifier calendarOffset(String text, int sign, int yearsEnd) {
        int years = yearsEnd == 5 || yearsEnd == 6 ? TimeText.digits(text, 1, yearsEnd - 1, MOST_YEARS) : -1;
        int months = TimeText.pairAfter('-', text, yearsEnd, 11);
        int days = TimeText.pairAfter('-', text, yearsEnd + 3, 30);
        int end = yearsEnd + 6;
        if (years < 0 || months < 0 || days < 0 || (end < text.length() && !Ascii.isSpace(text.charAt(end)))) {
            return Modifier.INVALID;
        }
        Modifier clock = end < text.length() ? clockOffset(text, sign, end + 1) : moment -> {};
        return moment -> {
            moment.shiftMonths(sign * (years * 12 + months));
            moment.shift(days * DAY_MILLIS * sign);
            clock.apply(moment);
        };
    }

    private static Modifier clockOffset(String text, int sign, int from) {
        Moment clock = new Moment();
        if (!TimeText.readTime(text, from, clock)) {
            return Modifier.INVALID;
        }
        clock.needInstant();
        long millis = sign * ((clock.instant - DAY_MILLIS / 2) % DAY_MILLIS);
        return moment -> moment.shift(millis);
    }

    private static Modifier unitOffset(double amount, String word) {
        String singular = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        for (Unit unit : Unit.values()) {
            if (Ascii.equalsIgnoreCase(unit.name(), singular) && Math.abs(amount) < unit.limit) {
                return unitOffset(amount, unit);
            }
        }
        return Modifier.INVALID;
    }

    private static Modifier unitOffset(double amount, Unit unit) {
        int whole = unit.months == 0 ? 0 : (int) amount;
        long millis = (long) ((amount - whole) * 1000 * unit.seconds + (amount < 0 ? -0.5 : 0.5));
        return moment -> {
            moment.needInstant();
            moment.overrunDays = 0;
            if (unit.months != 0) {
                moment.shiftMonths(whole * unit.months);
            }
            moment.shift(millis);
        };
    }
}
