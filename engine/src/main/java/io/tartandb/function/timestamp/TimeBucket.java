package io.tartandb.function.timestamp;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.value.Value;

/** time_bucket. Buckets start from Monday 2000-01-03, or from 2000-01-01 if they are months, unless an origin is given. */
final class TimeBucket implements TimeOperation {
    private static final int MONTH_OF_2000 = 2000 * 12;

    private final Interval width;
    private final Interval offset;

    /** In months if the width is, and otherwise in microseconds. */
    private final long origin;

    /** Takes the width, the time, and perhaps an origin or an offset. */
    TimeBucket(Value[] arguments) {
        width = widthOf(arguments[0].asText());
        Interval given = arguments.length > 2 ? Interval.parse(arguments[2].asText()) : new Interval(0, 0);
        offset = given != null ? given : new Interval(0, 0);
        long start = given != null
                ? (Calendar.firstDayOf(MONTH_OF_2000) + 2L) * Calendar.DAY_MICROS
                : originOf(arguments[2]);
        origin = width.months() > 0 ? Calendar.monthsOf(Calendar.dayOf(start)) : start;
    }

    private static Interval widthOf(String text) {
        Interval width = Interval.parse(text);
        if (width == null || (width.months() <= 0 && width.micros() <= 0)) {
            throw invalid("time_bucket() takes a positive width such as '15 minutes', not " + TimeCall.quoted(text));
        }
        if (width.months() != 0 && width.micros() != 0) {
            throw invalid("time_bucket() cannot mix months with days or time in a width: " + TimeCall.quoted(text));
        }
        return width;
    }

    private static long originOf(Value argument) {
        byte[] utf8 = argument.asBytes();
        Cursor cursor = new Cursor();
        cursor.start(utf8, 0, utf8.length);
        Timestamp time = new Timestamp();
        if (!IsoText.read(cursor, time) || time.form == Timestamp.Form.CLOCK) {
            throw invalid("time_bucket() takes a timestamp as its origin or an offset such as '2 hours', not "
                    + TimeCall.quoted(argument.asText()));
        }
        return time.micros;
    }

    @Override
    public void apply(Timestamp[] times, Results results) {
        long time = offset.shift(times[0].micros, -1);
        long start;
        if (width.months() > 0) {
            int month = Calendar.monthsOf(Calendar.dayOf(time));
            start = Calendar.firstDayOf(month - Math.floorMod(month - (int) origin, width.months()))
                    * Calendar.DAY_MICROS;
        } else {
            start = time - Math.floorMod(time - origin, width.micros());
        }
        results.addTime(offset.shift(start, 1), times[0].form);
    }
}
