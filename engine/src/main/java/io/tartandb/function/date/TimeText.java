package io.tartandb.function.date;

import io.tartandb.value.text.Ascii;

/** Reads the ISO 8601 forms: {@code [-]YYYY-MM-DD}, {@code HH:MM[:SS[.F]][Z|±HH:MM]}, or one after the other. */
final class TimeText {
    private static final int DATE_LENGTH = 10;
    private static final int CLOCK_LENGTH = 5;

    /** A longer fraction must not round up into the next second. */
    private static final double LARGEST_FRACTION = 0.999;

    private TimeText() {}

    static boolean readDate(CharSequence text, Moment moment) {
        int start = charAt(text, 0) == '-' ? 1 : 0;
        int year = digits(text, start, 4, 9999);
        int month = pairAfter('-', text, start + 4, 12);
        int day = pairAfter('-', text, start + 7, 31);
        if (year < 0 || month < 1 || day < 1) {
            return false;
        }
        int at = start + DATE_LENGTH;
        while (charAt(text, at) == 'T' || Ascii.isSpace(charAt(text, at))) {
            at++;
        }
        if (at < text.length() && !readTime(text, at, moment)) {
            return false;
        }
        moment.year = start == 0 ? year : -year;
        moment.month = month;
        moment.day = day;
        moment.hasDate = true;
        boolean isNextMidnight = moment.hasTime && moment.hour == 24;
        if (!isNextMidnight) {
            moment.noteOverrun();
        }
        if (moment.offsetMinutes != 0 || isNextMidnight) {
            moment.needInstant();
        }
        return true;
    }

    /** Reads from an index to the end of the text. */
    static boolean readTime(CharSequence text, int from, Moment moment) {
        int hour = digits(text, from, 2, 24);
        int minute = pairAfter(':', text, from + 2, 59);
        if (hour < 0 || minute < 0) {
            return false;
        }
        int at = from + CLOCK_LENGTH;
        double second = 0;
        if (charAt(text, at) == ':') {
            second = pairAfter(':', text, at, 59);
            if (second < 0) {
                return false;
            }
            at += 3;
            if (charAt(text, at) == '.' && Ascii.isDigit(charAt(text, at + 1))) {
                double fraction = 0;
                double scale = 1;
                for (at++; Ascii.isDigit(charAt(text, at)); at++) {
                    if (scale < 1e30) {
                        fraction = fraction * 10 + (text.charAt(at) - '0');
                        scale *= 10;
                    }
                }
                second += Math.min(fraction / scale, LARGEST_FRACTION);
            }
        }
        if (hour == 24 && (minute > 0 || second > 0)) {
            return false;
        }
        moment.setTime(hour, minute, second);
        return at == text.length() || readZone(text, skipSpaces(text, at), moment);
    }

    private static boolean readZone(CharSequence text, int from, Moment moment) {
        char first = charAt(text, from);
        int end = from;
        if (first == '+' || first == '-') {
            int hours = digits(text, from + 1, 2, 14);
            int minutes = pairAfter(':', text, from + 3, 59);
            if (hours < 0 || minutes < 0) {
                return false;
            }
            moment.offsetMinutes = (first == '-' ? -1 : 1) * (hours * 60 + minutes);
            end += 1 + CLOCK_LENGTH;
        } else if (first == 'Z' || first == 'z') {
            end++;
        }
        if (end > from && moment.offsetMinutes == 0) {
            moment.setZone(false);
        }
        return skipSpaces(text, end) == text.length();
    }

    /** The value of two digits after a separator, or -1. */
    static int pairAfter(char separator, CharSequence text, int at, int most) {
        return charAt(text, at) == separator ? digits(text, at + 1, 2, most) : -1;
    }

    /** The value of exactly {@code count} digits, or -1 if they are not there or exceed {@code most}. */
    static int digits(CharSequence text, int from, int count, int most) {
        int value = 0;
        for (int at = from; at < from + count; at++) {
            char c = charAt(text, at);
            if (!Ascii.isDigit(c)) {
                return -1;
            }
            value = value * 10 + (c - '0');
        }
        return value <= most ? value : -1;
    }

    static int skipSpaces(CharSequence text, int from) {
        int at = from;
        while (Ascii.isSpace(charAt(text, at))) {
            at++;
        }
        return at;
    }

    /** NUL beyond the end. */
    static char charAt(CharSequence text, int at) {
        return at < text.length() ? text.charAt(at) : 0;
    }
}
