package io.tartandb.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites dates as spreadsheets save them into the form that SQL's date functions read, and that sorts. */
final class LocalDates {
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4})([-/. ])(\\d{1,2}|[A-Za-z]{3,9})\\2(\\d{1,4})(?: (\\d{1,2})(:[0-5]\\d(?::[0-5]\\d)?))?");

    private LocalDates() {}

    /** The order applies only where the text leaves it open. Null if the text is not a date, or needs no rewriting. */
    static @Nullable String toIso(String text, boolean dayFirst) {
        Matcher parts = DATE.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        try {
            LocalDate date = date(parts, dayFirst);
            if (date == null || parts.group(5) == null) {
                return date == null ? null : date.toString();
            }
            int hour = Integer.parseInt(parts.group(5));
            return hour > 23 ? null : date + (hour < 10 ? " 0" : " ") + hour + parts.group(6);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static @Nullable LocalDate date(Matcher parts, boolean dayFirst) {
        int first = Integer.parseInt(parts.group(1));
        String separator = parts.group(2);
        boolean named = Character.isLetter(parts.group(3).charAt(0));
        int middle = named ? month(parts.group(3)) : Integer.parseInt(parts.group(3));
        int last = Integer.parseInt(parts.group(4));
        if (isYear(first) && separator.equals("/")) {
            return LocalDate.of(first, middle, last);
        } else if (!isYear(last) || (separator.equals(" ") && !named)) {
            return null;
        }
        return dayFirst || named || separator.equals(".")
                ? LocalDate.of(last, middle, first)
                : LocalDate.of(last, first, middle);
    }

    private static boolean isYear(int number) {
        return number >= 1600 && number < 2200;
    }

    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }
}
