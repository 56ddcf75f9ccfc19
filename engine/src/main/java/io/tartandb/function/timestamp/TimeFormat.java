package io.tartandb.function.timestamp;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.List;

/** strptime: reads text by a format of {@code %} fields. What the format leaves out is taken from 1900-01-01 00:00:00. */
final class TimeFormat implements TimeOperation {
    private static final String FIELDS = "aAbBdfgGhHIjmMnpSuUVwWyYzZ%";
    private static final int ABSENT = -1;

    private final String source;
    private final boolean lenient;

    /** A byte to match, or the complement of a field's letter. */
    private final int[] steps;

    private int year;
    private int month;
    private int day;
    private int dayOfYear;
    private int isoYear;
    private int week;

    /** The field that gave the week, which says how weeks are counted. */
    private int weekField;

    private int daysAfterSunday;
    private int hour;
    private int halfDay;
    private int minute;
    private int second;
    private int fractionMicros;
    private long offsetMicros;
    private boolean zoned;

    /** @param lenient whether text that does not fit gives NULL */
    TimeFormat(String source, boolean lenient) {
        this.source = source;
        this.lenient = lenient;
        this.steps = compile(Utf8.encode(expand(source)));
    }

    /** Writes out the fields that stand for several, and drops the flag that only output heeds. */
    private static String expand(String format) {
        if (format.isEmpty()) {
            throw invalid("invalid time format: it is empty");
        }
        StringBuilder expanded = new StringBuilder();
        for (int at = 0; at < format.length(); at++) {
            if (format.charAt(at) != '%') {
                expanded.append(format.charAt(at));
                continue;
            }
            at += format.startsWith("-", at + 1) ? 2 : 1;
            if (at >= format.length()) {
                throw invalid("invalid time format: " + TimeCall.quoted(format) + " ends within a field");
            }
            expanded.append(expandField(format.charAt(at)));
        }
        return expanded.toString();
    }

    private static String expandField(char field) {
        return switch (field) {
            case 'c' -> "%Y-%m-%d %H:%M:%S";
            case 'x', 'F' -> "%Y-%m-%d";
            case 'X', 'T' -> "%H:%M:%S";
            default -> {
                if (FIELDS.indexOf(field) < 0) {
                    throw invalid("invalid time format: there is no field %" + field);
                }
                yield "%" + field;
            }
        };
    }

    private static int[] compile(byte[] format) {
        int[] steps = new int[format.length];
        int count = 0;
        for (int at = 0; at < format.length; at++) {
            if (format[at] == '%') {
                steps[count++] = ~format[++at];
            } else if (!Ascii.isSpace(format[at])) {
                steps[count++] = format[at] & 0xff;
            } else if (count > 0 && steps[count - 1] != ' ') {
                steps[count++] = ' ';
            }
        }
        return Arrays.copyOf(steps, count > 0 && steps[count - 1] == ' ' ? count - 1 : count);
    }

    @Override
    public boolean read(Cursor text, Timestamp time) {
        year = 1900;
        month = day = dayOfYear = isoYear = week = daysAfterSunday = halfDay = ABSENT;
        hour = minute = second = fractionMicros = 0;
        offsetMicros = 0;
        zoned = false;
        text.skipSpaces();
        for (int step : steps) {
            if (!(step < 0 ? readField(~step, text) : step == ' ' ? text.skipSpaces() : text.take(step))) {
                return false;
            }
        }
        int months = 12 * year + Math.max(month, 1) - 1;
        if (!text.hasOnlySpacesLeft() || day > Calendar.lengthOf(months) || (halfDay != ABSENT && hour > 12)) {
            return false;
        }
        long hours = 24L * dayIn(months) + (halfDay == ABSENT ? hour : hour % 12 + 12 * halfDay);
        time.micros = ((hours * 60 + minute) * 60 + second) * Calendar.SECOND_MICROS + fractionMicros - offsetMicros;
        time.form = zoned ? Timestamp.Form.ZONED : Timestamp.Form.LOCAL;
        return true;
    }

    private boolean readField(int field, Cursor text) {
        switch (field) {
            case '%' -> {
                return text.take('%');
            }
            case 'z', 'Z' -> {
                zoned = true;
                offsetMicros = field == 'z'
                        ? text.offset()
                        : text.takeWord("UTC", 3) || text.takeWord("GMT", 3) ? 0 : Long.MIN_VALUE;
                return offsetMicros != Long.MIN_VALUE;
            }
            default -> {
                int value = valueOf(field, text);
                store(field, value);
                return value >= 0;
            }
        }
    }

    /** Negative if the text has no such field here. */
    private static int valueOf(int field, Cursor text) {
        return switch (field) {
            case 'Y', 'G' -> text.number(1, 4);
            case 'y' -> text.number(1, 2);
            case 'm', 'I' -> within(text.number(1, 2), 1, 12);
            case 'd' -> within(text.number(1, 2), 1, 31);
            case 'j' -> within(text.number(1, 3), 1, 366);
            case 'H' -> within(text.number(1, 2), 0, 23);
            case 'M', 'S' -> within(text.number(1, 2), 0, 59);
            case 'U', 'W' -> within(text.number(1, 2), 0, 53);
            case 'V' -> within(text.number(1, 2), 1, 53);
            case 'w' -> within(text.number(1, 1), 0, 6);
            case 'u' -> within(text.number(1, 1), 1, 7);
            case 'g' -> text.fraction(3);
            case 'f' -> text.fraction(6);
            case 'n' -> text.fraction(9);
            case 'p' -> text.takeWord("AM", 2) ? 0 : text.takeWord("PM", 2) ? 1 : ABSENT;
            case 'a', 'A' -> nameAmong(Calendar.DAY_NAMES, field == 'A', text);
            default -> nameAmong(Calendar.MONTH_NAMES, field == 'B', text);
        };
    }

    private void store(int field, int value) {
        switch (field) {
            case 'Y' -> year = value;
            case 'y' -> year = value + (value < 69 ? 2000 : 1900);
            case 'G' -> isoYear = value;
            case 'm' -> month = value;
            case 'b', 'B', 'h' -> month = value + 1;
            case 'd' -> day = value;
            case 'j' -> dayOfYear = value;
            case 'H', 'I' -> hour = value;
            case 'M' -> minute = value;
            case 'S' -> second = value;
            case 'g', 'f', 'n' -> fractionMicros = value;
            case 'p' -> halfDay = value;
            case 'w', 'u' -> daysAfterSunday = value % 7;
            case 'U', 'W', 'V' -> {
                week = value;
                weekField = field;
            }
            default -> {
                // As in DuckDB, the name of a day is read but says nothing.
            }
        }
    }

    private static int within(int value, int least, int most) {
        return value >= least && value <= most ? value : ABSENT;
    }

    private static int nameAmong(List<String> names, boolean whole, Cursor text) {
        for (int i = 0; i < names.size(); i++) {
            if (text.takeWord(names.get(i), whole ? names.get(i).length() : 3)) {
                return i;
            }
        }
        return ABSENT;
    }

    /** A month or a day of one outranks a day of the year, and that outranks a week. */
    private int dayIn(int months) {
        int first = Calendar.firstDayOf(months);
        if (month != ABSENT || day != ABSENT) {
            return first + Math.max(day, 1) - 1;
        }
        if (dayOfYear != ABSENT || (week == ABSENT && isoYear == ABSENT)) {
            return first + Math.max(dayOfYear, 1) - 1;
        }
        int weekStart = week != ABSENT && weekField == 'U' ? 0 : 1;
        int firstWeek = week == ABSENT || weekField == 'V'
                ? Calendar.firstDayOfIsoYear(isoYear == ABSENT ? year : isoYear)
                : first + Math.floorMod(weekStart - Calendar.daysAfterSunday(first), 7);
        return firstWeek
                + (week == ABSENT ? 0 : 7 * (week - 1))
                + (daysAfterSunday == ABSENT ? 0 : Math.floorMod(daysAfterSunday - weekStart, 7));
    }

    @Override
    public void refuse(String function, Value text) {
        if (!lenient) {
            throw invalid(function + "() cannot read " + TimeCall.quoted(text.asText()) + " by the format "
                    + TimeCall.quoted(source));
        }
    }

    @Override
    public void apply(Timestamp[] times, Results results) {
        results.addTime(times[0].micros, times[0].form);
    }
}
