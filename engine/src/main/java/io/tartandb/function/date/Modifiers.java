package io.tartandb.function.date;

import static io.tartandb.function.date.Moment.DAY_MILLIS;

import io.tartandb.value.text.NumberText;

/** Parses the modifiers that are words. {@link Offsets} parses those that are amounts of time. */
final class Modifiers {
    private static final String WEEKDAY = "weekday ";

    private Modifiers() {}

    /**
     * @param text in lower case
     * @param first whether no other modifier comes before it, as those that say what a number counts require
     */
    static Modifier parse(String text, boolean first) {
        return switch (text) {
            case "auto" -> first ? Modifiers::guessUnit : Modifier.INVALID;
            case "julianday" -> first ? Modifiers::asJulianDay : Modifier.INVALID;
            case "unixepoch" -> first ? Modifiers::asUnixTime : Modifier.INVALID;
            case "localtime" -> LocalZone::toLocal;
            case "utc" -> LocalZone::toUtc;
            case "subsec", "subsecond" -> moment -> moment.showsMillis = true;
            case "floor" -> moment -> moment.shift(-moment.overrunDays * DAY_MILLIS);
            case "ceiling" -> Modifiers::keepOverrun;
            case "start of day" -> moment -> moveToEdge(moment, Span.DAY, false);
            case "start of month" -> moment -> moveToEdge(moment, Span.MONTH, false);
            case "start of year" -> moment -> moveToEdge(moment, Span.YEAR, false);
            case "end of day" -> moment -> moveToEdge(moment, Span.DAY, true);
            case "end of month" -> moment -> moveToEdge(moment, Span.MONTH, true);
            case "end of year" -> moment -> moveToEdge(moment, Span.YEAR, true);
            default -> text.startsWith(WEEKDAY) ? weekday(text.substring(WEEKDAY.length())) : Offsets.parse(text);
        };
    }

    private enum Span {
        DAY,
        MONTH,
        YEAR
    }

    private static void guessUnit(Moment moment) {
        if (moment.hasNumber() && !moment.hasInstant) {
            moment.failed |= moment.number > (double) (Moment.END - Moment.UNIX_EPOCH) / 1000 - 1;
            asUnixTime(moment);
        }
        moment.number = Double.NaN;
    }

    private static void asJulianDay(Moment moment) {
        moment.failed |= !moment.hasNumber() || !moment.hasInstant;
        moment.number = Double.NaN;
    }

    private static void asUnixTime(Moment moment) {
        double instant = moment.number * 1000 + (double) Moment.UNIX_EPOCH;
        moment.failed |= !(instant >= 0 && instant < (double) Moment.END);
        moment.setInstant((long) (instant + 0.5));
    }

    private static void keepOverrun(Moment moment) {
        moment.shift(0);
        moment.overrunDays = 0;
    }

    private static void moveToEdge(Moment moment, Span span, boolean end) {
        moment.failed |= !moment.hasInstant && moment.hasNumber();
        moment.needDate();
        // SQLite steps back from the first of the next month, which here is out of range.
        moment.failed |= end && span == Span.MONTH && moment.year == 9999 && moment.month == 12;
        if (span == Span.YEAR) {
            moment.month = end ? 12 : 1;
        }
        if (span != Span.DAY) {
            moment.day = end ? moment.daysInMonth() : 1;
            moment.overrunDays = end && span == Span.MONTH ? 0 : moment.overrunDays;
        }
        if (end) {
            moment.setTime(23, 59, 59.999);
        } else {
            moment.setTime(0, 0, 0);
        }
    }

    /** Moves forward to a day of the week, counted from Sunday, or back to it if the number has a minus sign. */
    private static Modifier weekday(String text) {
        NumberText number = NumberText.scan(text);
        double value = number.toDouble();
        int target = (int) Math.abs(value);
        if (!number.isWholeText() || target != Math.abs(value) || target > 6) {
            return Modifier.INVALID;
        }
        int direction = text.charAt(number.start()) == '-' ? -1 : 1;
        return moment -> {
            moment.needFields();
            moment.offsetMinutes = 0;
            moment.hasInstant = false;
            moment.needInstant();
            int days = Math.floorMod(direction * (target - moment.daysAfterSunday()), 7);
            moment.shift(days * DAY_MILLIS * direction);
        };
    }
}
