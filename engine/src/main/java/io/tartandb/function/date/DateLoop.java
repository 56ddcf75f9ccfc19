package io.tartandb.function.date;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.loop.RealLoop;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.function.loop.TextBuffer;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Characters;
import org.jspecify.annotations.Nullable;

/** Reads ISO text or a number into one reused {@link Moment}, and writes that as the function's body would. */
final class DateLoop extends RowLoop {
    private enum Output {
        DATE,
        TIME,
        DATETIME,
        JULIANDAY,
        UNIXEPOCH,
        STRFTIME
    }

    private final MomentReader reader;
    private final MomentWriter writer = new MomentWriter();
    private final ByteCharacters text = new ByteCharacters();
    private final TextBuffer buffer = new TextBuffer();
    private final Value[] settings;
    private final int timePosition;
    private final Output output;
    private final String format;

    DateLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants, Value[] settings, int timePosition) {
        super(function, site, constants);
        this.reader = new MomentReader(function.name(), site);
        this.settings = settings;
        this.timePosition = timePosition;
        this.output = Output.valueOf(Ascii.upper(function.name()));
        this.format = Characters.beforeNul(settings[0].asText());
    }

    @Override
    protected boolean add(Vector[] arguments, int row) {
        Vector times = arguments[timePosition];
        Moment moment = times.isNumeric()
                ? reader.read(RealLoop.realAt(times, row), settings, timePosition)
                : reader.readIso(text.of(times, row), settings, timePosition);
        return moment != null && add(moment);
    }

    private boolean add(Moment moment) {
        switch (output) {
            case JULIANDAY -> {
                results.addReal(moment.fractionalJulianDay());
                return true;
            }
            case UNIXEPOCH -> {
                addUnixTime(moment);
                return true;
            }
            case DATE -> writer.appendDate(moment);
            case TIME -> writer.appendTime(moment, moment.showsMillis);
            case DATETIME -> writer.appendDateTime(moment);
            case STRFTIME -> {
                if (!writer.appendFormatted(format, moment)) {
                    return false;
                }
            }
        }
        writer.takeInto(buffer).addTo(results);
        return true;
    }

    private void addUnixTime(Moment moment) {
        if (moment.showsMillis) {
            results.addReal(moment.fractionalUnixSeconds());
        } else {
            results.addInteger(moment.unixSeconds());
        }
    }

    /** A row's bytes, each as one char. That is enough for ISO text, which is ASCII. */
    private static final class ByteCharacters implements CharSequence {
        private byte[] bytes = {};
        private int from;
        private int length;

        ByteCharacters of(Vector texts, int row) {
            bytes = texts.text();
            from = texts.starts()[row];
            length = texts.ends()[row] - from;
            return this;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            return (char) (bytes[from + index] & 0xff);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return toString().substring(start, end);
        }

        @Override
        public String toString() {
            return new StringBuilder().append(this, 0, length).toString();
        }
    }
}
