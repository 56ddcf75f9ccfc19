package io.tartandb.function.timestamp;

import java.util.List;

/**
 * The proleptic Gregorian calendar, on days since 1970-01-01 and with no objects.
 *
 * <p>Years are counted from March, which puts the leap day last and the months in a pattern of 153 days to five.
 */
final class Calendar {
    static final long SECOND_MICROS = 1_000_000;
    static final long MINUTE_MICROS = 60 * SECOND_MICROS;
    static final long HOUR_MICROS = 60 * MINUTE_MICROS;
    static final long DAY_MICROS = 24 * HOUR_MICROS;

    static final List<String> MONTH_NAMES =
            List.of("January February March April May June July August September October November December".split(" "));
    static final List<String> DAY_NAMES =
            List.of("Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" "));

    private static final int DAYS_IN_400_YEARS = 146_097;
    private static final int DAYS_IN_4_YEARS = 1461;

    /** The count starts on March 1 so many years before the year 0, which keeps every dividend positive. */
    private static final int YEARS_BEFORE_ZERO = 40_000;

    private static final int DAYS_BEFORE_1970 = 719_468 + YEARS_BEFORE_ZERO / 400 * DAYS_IN_400_YEARS;

    private Calendar() {}

    static int dayOf(long micros) {
        return (int) Math.floorDiv(micros, DAY_MICROS);
    }

    /** The first day of a month, which is counted from January of the year 0. */
    static int firstDayOf(int months) {
        int sinceStart = months - 2 + 12 * YEARS_BEFORE_ZERO;
        int years = sinceStart / 12;
        return years * 365
                + years / 4
                - years / 100
                + years / 400
                + (153 * (sinceStart % 12) + 2) / 5
                - DAYS_BEFORE_1970;
    }

    /** The month of a day, counted from January of the year 0. */
    static int monthsOf(int day) {
        int days = day + DAYS_BEFORE_1970;
        int centuries = (4 * days + 3) / DAYS_IN_400_YEARS;
        int ofCentury = days - DAYS_IN_400_YEARS * centuries / 4;
        int years = (4 * ofCentury + 3) / DAYS_IN_4_YEARS;
        int sinceMarch = ofCentury - DAYS_IN_4_YEARS * years / 4;
        return 12 * (100 * centuries + years - YEARS_BEFORE_ZERO) + (5 * sinceMarch + 2) / 153 + 2;
    }

    static int lengthOf(int months) {
        return firstDayOf(months + 1) - firstDayOf(months);
    }

    static int yearOf(int day) {
        return Math.floorDiv(monthsOf(day), 12);
    }

    static int dayOfMonth(int day) {
        return day - firstDayOf(monthsOf(day)) + 1;
    }

    static int daysAfterSunday(int day) {
        return Math.floorMod(day + 4, 7);
    }

    static int mondayOf(int day) {
        return day - Math.floorMod(day + 3, 7);
    }

    /** A week belongs to the ISO year that has its Thursday. */
    static int isoYearOf(int day) {
        return yearOf(mondayOf(day) + 3);
    }

    static int firstDayOfIsoYear(int year) {
        return mondayOf(firstDayOf(12 * year) + 3);
    }

    static int isoWeekOf(int day) {
        return (day - firstDayOfIsoYear(isoYearOf(day))) / 7 + 1;
    }
}
