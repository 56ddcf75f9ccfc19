package io.tartandb.function.date;

/**
 * A date and time that is being worked on. It is known as an instant, as calendar fields, or both, and each form is
 * derived from the other only when needed. That shows in results: fields that no step has turned into an instant keep
 * a day such as February 31.
 */
final class Moment {
    static final long DAY_MILLIS = 86_400_000;
    static final long HOUR_MILLIS = 3_600_000;
    static final long MINUTE_MILLIS = 60_000;

    /** The instant of 1970-01-01. */
    static final long UNIX_EPOCH = 210_866_760_000_000L;

    /** The instant of 10000-01-01, the first that is out of range. */
    static final long END = 464_269_060_800_000L;

    private static final int FIRST_YEAR = -4713;
    private static final int LAST_YEAR = 9999;
    private static final int DAYS_IN_400_YEARS = 146_097;

    /** The Julian day that begins at noon on March 1 of the year -4800, where a 400-year cycle starts. */
    private static final int CYCLE_START_DAY = -32_044;

    /** Milliseconds since noon at the start of Julian day 0. */
    long instant;

    int year;
    int month;
    int day;
    int hour;
    int minute;
    double second;

    /** How far east of UTC the fields are, until they are turned into an instant. */
    int offsetMinutes;

    boolean hasInstant;
    boolean hasDate;
    boolean hasTime;

    /** The number that was given, while a modifier may still say what it counts; otherwise NaN. */
    double number;

    /** By how many days the last date overran its month, for the modifier 'floor' to take back. */
    int overrunDays;

    boolean isUtc;
    boolean isLocal;
    boolean showsMillis;

    /** Whether some step went out of range, which makes the result NULL. */
    boolean failed;

    Moment() {
        reset();
    }

    void reset() {
        setInstant(0);
        hasInstant = isUtc = isLocal = showsMillis = failed = false;
        overrunDays = 0;
    }

    void setInstant(long newInstant) {
        instant = newInstant;
        hasInstant = true;
        hasDate = hasTime = false;
        offsetMinutes = 0;
        number = Double.NaN;
    }

    /** Takes a number as a Julian day, if it can be one. */
    void setNumber(double given) {
        if (given >= 0 && given < (double) END / DAY_MILLIS) {
            setInstant((long) (given * DAY_MILLIS + 0.5));
        }
        number = given;
    }

    boolean hasNumber() {
        return !Double.isNaN(number);
    }

    void setTime(int newHour, int newMinute, double newSecond) {
        hour = newHour;
        minute = newMinute;
        second = newSecond;
        hasTime = true;
        hasInstant = false;
        offsetMinutes = 0;
        number = Double.NaN;
    }

    boolean isInRange() {
        return !failed && instant >= 0 && instant < END;
    }

    /** Moves the instant, and forgets the fields. */
    void shift(long millis) {
        needInstant();
        instant += millis;
        hasDate = hasTime = false;
        offsetMinutes = 0;
    }

    /** Moves the month and keeps the day, even if the new month is too short for it. */
    void shiftMonths(int months) {
        needFields();
        int total = year * 12 + (month - 1) + months;
        year = Math.floorDiv(total, 12);
        month = Math.floorMod(total, 12) + 1;
        hasInstant = false;
        noteOverrun();
    }

    void noteOverrun() {
        overrunDays = day <= 28 ? 0 : Math.max(0, day - daysInMonth());
    }

    int daysInMonth() {
        return month == 12 ? 31 : julianDay(year, month + 1, 1) - julianDay(year, month, 1);
    }

    void needInstant() {
        if (hasInstant) {
            return;
        }
        hasInstant = true;
        if (hasNumber() || (hasDate && (year < FIRST_YEAR || year > LAST_YEAR))) {
            failed = true;
            return;
        }
        instant = (hasDate ? julianDay(year, month, day) : julianDay(2000, 1, 1)) * DAY_MILLIS - DAY_MILLIS / 2;
        if (hasTime) {
            instant += hour * HOUR_MILLIS + minute * MINUTE_MILLIS + millisOfMinute();
            if (offsetMinutes != 0) {
                setInstant(instant - offsetMinutes * MINUTE_MILLIS);
                setZone(false);
            } else if (hour == 24) {
                setInstant(instant);
            }
        }
    }

    void setZone(boolean local) {
        isLocal = local;
        isUtc = !local;
    }

    int millisOfMinute() {
        return (int) (second * 1000 + 0.5);
    }

    void needDate() {
        if (hasDate) {
            return;
        }
        failed |= hasInstant && !isInRange();
        setDate(hasInstant && !failed ? julianDay() : julianDay(2000, 1, 1));
    }

    void needTime() {
        if (!hasTime) {
            needInstant();
            int millis = (int) Math.floorMod(instant + DAY_MILLIS / 2, DAY_MILLIS);
            hour = millis / (int) HOUR_MILLIS;
            minute = millis / (int) MINUTE_MILLIS % 60;
            second = (millis % (int) MINUTE_MILLIS) / 1000.0;
            hasTime = true;
            number = Double.NaN;
        }
    }

    void needFields() {
        needDate();
        needTime();
    }

    /** The Julian day that begins at noon on the instant's date. */
    int julianDay() {
        return (int) ((instant + DAY_MILLIS / 2) / DAY_MILLIS);
    }

    double fractionalJulianDay() {
        return (double) instant / DAY_MILLIS;
    }

    long unixSeconds() {
        return Math.floorDiv(instant - UNIX_EPOCH, 1000);
    }

    double fractionalUnixSeconds() {
        return (double) (instant - UNIX_EPOCH) / 1000;
    }

    int daysAfterSunday() {
        return (julianDay() + 1) % 7;
    }

    /** Counts years from March, which puts the leap day last and the months in a pattern of 153 days to five. */
    static int julianDay(int year, int month, int day) {
        int years = year + 4800 - (month <= 2 ? 1 : 0);
        int months = month <= 2 ? month + 9 : month - 3;
        int daysBeforeYear = years * 365 + years / 4 - years / 100 + years / 400;
        return CYCLE_START_DAY + daysBeforeYear + (153 * months + 2) / 5 + day - 1;
    }

    void setDate(int julianDay) {
        int days = julianDay - CYCLE_START_DAY;
        int centuries = (4 * days + 3) / DAYS_IN_400_YEARS;
        int dayOfCentury = days - DAYS_IN_400_YEARS * centuries / 4;
        int years = (4 * dayOfCentury + 3) / 1461;
        int dayOfYear = dayOfCentury - 1461 * years / 4;
        int months = (5 * dayOfYear + 2) / 153;
        day = dayOfYear - (153 * months + 2) / 5 + 1;
        month = months < 10 ? months + 3 : months - 9;
        year = centuries * 100 + years - 4800 + (month <= 2 ? 1 : 0);
        hasDate = true;
    }
}
