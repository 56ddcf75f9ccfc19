package io.tartandb.files.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rewrites dates as people and spreadsheets write them into ISO 8601, which sorts, and which SQL's date functions read. */
public final class LocalDates {
    /** The order of a date's numbers, where the text leaves it open. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST
    }

    /** As in POSIX, two digits stand for a year from this one on. */
    public static final int FIRST_SHORT_YEAR = 1969;

    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\\.?,? +)?";
    private static final String TIME =
            "(?:(?:,? +(?:at +)?|T)(?<hour>\\d{1,2})(?<rest>:[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?)?"
                    + "(?:\\h?(?<half>[ap])\\.?m\\.?)? ?(?<zone>Z|UTC|GMT|[-+]\\d\\d(?::?[0-5]\\d)?)?)?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String MONTH = "(?<month>[a-z]{3,9})\\.?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";

    private static final Pattern NUMBERS = form("(\\d{1,4})([-/.])(\\d{1,2})\\2(\\d{1,4})");
    private static final List<Pattern> WITH_NAMES = List.of(
            form(DAY + "[-/. ]{0,2}" + MONTH + ",?[-/ ]?" + YEAR),
            form(MONTH + "[-/ ]" + DAY + "(?:, *|[-/ ])" + YEAR),
            form("(?<year>\\d{4})[-/ ]" + MONTH + "[-/ ]" + DAY));

    private static final Pattern ISO = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d(?:[ T]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?:Z|[-+]\\d\\d:\\d\\d)?)?");
    private static final Pattern DATE_LIKE = Pattern.compile("(?i)(?:\\d{1,4}[-/]\\d{1,2}[-/]\\d{1,4}(?:[ T].*)?"
            + "|.{0,12}\\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\b[-/ .,']+\\d\\d.{0,24})");

    private LocalDates() {}

    private static Pattern form(String date) {
        return Pattern.compile(WEEKDAY + date + TIME, Pattern.CASE_INSENSITIVE);
    }

    /** Whether the text needs no rewriting. */
    public static boolean isIso(String text) {
        return ISO.matcher(text).matches();
    }

    /** Whether a person might take the text for a date, even if {@link #toIso} cannot read it. */
    public static boolean looksLikeDate(String text) {
        return DATE_LIKE.matcher(text).matches();
    }

    /** Null if the text is not a date. */
    public static @Nullable String toIso(String text, Order order) {
        if (isIso(text)) {
            return text;
        }
        try {
            Matcher numbers = NUMBERS.matcher(text);
            if (numbers.matches()) {
                return withTime(ofNumbers(numbers, order), numbers);
            }
            for (Pattern form : WITH_NAMES) {
                Matcher parts = form.matcher(text);
                if (parts.matches()) {
                    return withTime(date(parts.group("year"), month(parts.group("month")), parts.group("day")), parts);
                }
            }
            return null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Points part a day from its month, but they also part the numbers of a version, so they need a long year or padding. */
    private static @Nullable LocalDate ofNumbers(Matcher parts, Order order) {
        String first = parts.group(1);
        String middle = parts.group(3);
        String last = parts.group(4);
        boolean points = parts.group(2).equals(".");
        if (points && last.length() < 4 && (first.length() < 2 || middle.length() < 2 || last.length() < 2)) {
            return null;
        } else if (first.length() == 4 || order == Order.YEAR_FIRST) {
            return date(first, Integer.parseInt(middle), last);
        }
        return order == Order.DAY_FIRST || (points && last.length() == 4)
                ? date(last, Integer.parseInt(middle), first)
                : date(last, Integer.parseInt(first), middle);
    }

    private static @Nullable LocalDate date(String year, int month, String day) {
        int number = Integer.parseInt(year);
        if (year.length() == 2) {
            number = FIRST_SHORT_YEAR + Math.floorMod(number - FIRST_SHORT_YEAR, 100);
        }
        return number < 1600 || number >= 2200 || day.length() > 2
                ? null
                : LocalDate.of(number, month, Integer.parseInt(day));
    }

    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    private static @Nullable String withTime(@Nullable LocalDate date, Matcher parts) {
        if (date == null || parts.group("hour") == null) {
            return date == null ? null : date.toString();
        }
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        String rest = parts.group("rest");
        if (half == null ? hour > 23 || rest == null : hour > 12) {
            return null;
        } else if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }
        return date + (hour < 10 ? " 0" : " ") + hour + (rest == null ? ":00" : rest) + zone(parts.group("zone"));
    }

    private static String zone(@Nullable String zone) {
        return zone == null
                ? ""
                : Character.isLetter(zone.charAt(0)) ? "Z" : ZoneOffset.of(zone).getId();
    }
}
