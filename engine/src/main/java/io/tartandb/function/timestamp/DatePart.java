package io.tartandb.function.timestamp;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.value.text.Ascii;
import org.jspecify.annotations.Nullable;

/** A field of a time, and the unit that goes with it when times are truncated or subtracted. */
enum DatePart {
    MILLENNIUM("millennium millennia millenniums millenium mil mils", 12_000, 0),
    CENTURY("century centuries cent c", 1200, 0),
    DECADE("decade decades dec decs", 120, 0),
    YEAR("year years yr yrs y", 12, 0),
    QUARTER("quarter quarters", 3, 0),
    MONTH("month months mon mons", 1, 0),
    WEEK("week weeks w weekofyear", 0, 7 * Calendar.DAY_MICROS),
    DAY("day days d dayofmonth", 0, Calendar.DAY_MICROS),
    HOUR("hour hours hr hrs h", 0, Calendar.HOUR_MICROS),
    MINUTE("minute minutes min mins m", 0, Calendar.MINUTE_MICROS),
    SECOND("second seconds sec secs s", 0, Calendar.SECOND_MICROS),
    MILLISECOND("millisecond milliseconds ms msec msecs msecond mseconds", 0, 1000),
    MICROSECOND("microsecond microseconds us usec usecs usecond useconds", 0, 1),
    ISO_YEAR("isoyear", 0, 0),
    YEAR_WEEK("yearweek", 0, 7 * Calendar.DAY_MICROS),
    DAY_OF_WEEK("dayofweek dow weekday", 0, Calendar.DAY_MICROS),
    ISO_DAY_OF_WEEK("isodow", 0, Calendar.DAY_MICROS),
    DAY_OF_YEAR("dayofyear doy", 0, Calendar.DAY_MICROS),
    JULIAN("julian jd", 0, Calendar.DAY_MICROS),
    EPOCH("epoch", 0, Calendar.SECOND_MICROS);

    private static final int JULIAN_DAY_OF_1970 = 2_440_588;

    /** The length of the unit is one of these, and the other is 0. An ISO year has neither. */
    final int unitMonths;

    final long unitMicros;

    /** With a space on either side of each. */
    private final String names;

    DatePart(String names, int unitMonths, long unitMicros) {
        this.names = " " + names + " ";
        this.unitMonths = unitMonths;
        this.unitMicros = unitMicros;
    }

    static DatePart named(String name) {
        DatePart part = find(name);
        if (part == null) {
            throw invalid("no such part of a date: " + TimeCall.quoted(name)
                    + " (parts include year, month, week, day, hour and second)");
        }
        return part;
    }

    static @Nullable DatePart find(String name) {
        String word = " " + Ascii.lower(name) + " ";
        for (DatePart part : values()) {
            if (name.indexOf(' ') < 0 && part.names.contains(word)) {
                return part;
            }
        }
        return null;
    }

    /** Whether a time of day has it, without a date. */
    boolean isOfClock() {
        return unitMicros > 0 && unitMicros < Calendar.DAY_MICROS;
    }

    void extract(long micros, Results results) {
        if (this == EPOCH) {
            results.addReal((double) micros / Calendar.SECOND_MICROS);
        } else if (this == JULIAN) {
            double ofDay = (double) Math.floorMod(micros, Calendar.DAY_MICROS) / Calendar.DAY_MICROS;
            results.addReal(JULIAN_DAY_OF_1970 + Calendar.dayOf(micros) + ofDay);
        } else if (isOfClock()) {
            long whole =
                    this == HOUR ? Calendar.DAY_MICROS : this == MINUTE ? Calendar.HOUR_MICROS : Calendar.MINUTE_MICROS;
            results.addInteger(Math.floorMod(micros, whole) / unitMicros);
        } else {
            results.addInteger(ofDay(Calendar.dayOf(micros)));
        }
    }

    private int ofDay(int day) {
        return switch (this) {
            case MILLENNIUM, CENTURY -> ordinalOf(Calendar.yearOf(day), unitMonths / 12);
            case DECADE -> Calendar.yearOf(day) / 10;
            case YEAR -> Calendar.yearOf(day);
            case QUARTER -> Math.floorMod(Calendar.monthsOf(day), 12) / 3 + 1;
            case MONTH -> Math.floorMod(Calendar.monthsOf(day), 12) + 1;
            case WEEK -> Calendar.isoWeekOf(day);
            case DAY -> Calendar.dayOfMonth(day);
            case ISO_YEAR -> Calendar.isoYearOf(day);
            case YEAR_WEEK -> 100 * Calendar.isoYearOf(day) + Calendar.isoWeekOf(day);
            case DAY_OF_WEEK -> Calendar.daysAfterSunday(day);
            case ISO_DAY_OF_WEEK -> day - Calendar.mondayOf(day) + 1;
            case DAY_OF_YEAR -> day - Calendar.firstDayOf(12 * Calendar.yearOf(day)) + 1;
            default -> throw new IllegalStateException(name());
        };
    }

    /** The first century starts with the year 1, and the one before it is -1. */
    private static int ordinalOf(int year, int years) {
        return year > 0 ? (year - 1) / years + 1 : year / years - 1;
    }

    long truncate(long micros) {
        if (isOfClock()) {
            return micros - Math.floorMod(micros, unitMicros);
        }
        int day = Calendar.dayOf(micros);
        if (unitMonths > 0) {
            day = Calendar.firstDayOf(Math.floorDiv(Calendar.monthsOf(day), unitMonths) * unitMonths);
        } else if (this == ISO_YEAR) {
            day = Calendar.firstDayOfIsoYear(Calendar.isoYearOf(day));
        } else if (unitMicros > Calendar.DAY_MICROS) {
            day = Calendar.mondayOf(day);
        }
        return day * Calendar.DAY_MICROS;
    }

    /** How many starts of the unit are passed. Weeks are the exception in DuckDB: they are the days, divided by seven. */
    long between(long startMicros, long endMicros) {
        if (unitMicros > Calendar.DAY_MICROS) {
            return DAY.between(startMicros, endMicros) / 7;
        }
        return unitsBefore(endMicros) - unitsBefore(startMicros);
    }

    private long unitsBefore(long micros) {
        if (unitMicros > 0) {
            return Math.floorDiv(micros, unitMicros);
        }
        int day = Calendar.dayOf(micros);
        return this == ISO_YEAR ? Calendar.isoYearOf(day) : Math.floorDiv(Calendar.monthsOf(day), unitMonths);
    }
}
