package io.tartandb.function.date;

import io.tartandb.function.CallSite;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.NumberText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the time value and modifiers of one call site into a moment, parsing a modifier only when it changes. */
final class MomentReader {
    private record Parsed(Value argument, Modifier modifier, boolean needsZone) {}

    private final String function;
    private final CallSite site;
    private final Moment moment = new Moment();
    private @Nullable Parsed[] parsed = new Parsed[0];

    MomentReader(String function, CallSite site) {
        this.function = function;
        this.site = site;
    }

    /**
     * Reads a range of the arguments; an empty one means now.
     *
     * @return a moment that has its instant and lasts until the next call, or null if the arguments give none
     */
    @Nullable
    Moment read(Value[] arguments, int from, int to) {
        moment.reset();
        if (from == to) {
            readNow();
        } else if (!readValue(arguments[from])) {
            return null;
        }
        return modify(arguments, from, to);
    }

    /** Reads a number in the place of the argument at {@code from}. */
    @Nullable
    Moment read(double number, Value[] arguments, int from) {
        moment.reset();
        moment.setNumber(number);
        return modify(arguments, from, arguments.length);
    }

    /** Reads ISO text in the place of the argument at {@code from}. Any other text gives null. */
    @Nullable
    Moment readIso(CharSequence text, Value[] arguments, int from) {
        moment.reset();
        return readIso(text) ? modify(arguments, from, arguments.length) : null;
    }

    private boolean readIso(CharSequence text) {
        return TimeText.readDate(text, moment) || TimeText.readTime(text, 0, moment);
    }

    /** Whether a modifier depends on the local zone. */
    private static boolean needsZone(Value modifier) {
        String text = spellingOf(modifier);
        return text.equals("localtime") || text.equals("utc");
    }

    private static String spellingOf(Value modifier) {
        return Ascii.lower(Characters.beforeNul(modifier.asText()));
    }

    private @Nullable Moment modify(Value[] arguments, int from, int to) {
        for (int i = from + 1; i < to && !moment.failed; i++) {
            Parsed modifier = modifier(LargeContent.loaded(arguments[i]), i - from - 1);
            if (modifier.needsZone()) {
                refuseInSchema();
            }
            modifier.modifier().apply(moment);
        }
        moment.needInstant();
        if (to - from == 1 && moment.day > 28) {
            // With no modifier, a day beyond the end of its month rolls over.
            moment.hasDate = false;
        }
        return moment.isInRange() ? moment : null;
    }

    private boolean readValue(Value value) {
        if (Numbers.isNumber(value)) {
            moment.setNumber(value.asDouble());
            return true;
        }
        String text = Characters.beforeNul(value.asText());
        if (readIso(text)) {
            return true;
        }
        NumberText number = NumberText.scan(text);
        if (number.isWholeText()) {
            moment.setNumber(number.toDouble());
            return true;
        }
        moment.showsMillis = Ascii.equalsIgnoreCase("subsec", text) || Ascii.equalsIgnoreCase("subsecond", text);
        if (moment.showsMillis || Ascii.equalsIgnoreCase("now", text)) {
            readNow();
            return true;
        }
        return false;
    }

    private void readNow() {
        refuseInSchema();
        moment.setInstant(site.environment().nowMillis() + Moment.UNIX_EPOCH);
        moment.setZone(false);
    }

    private void refuseInSchema() {
        if (site.schemaBound()) {
            throw new TartanException(
                    ErrorCode.INVALID_STATEMENT,
                    "non-deterministic use of " + function
                            + "() in an index, a CHECK constraint or a generated column");
        }
    }

    private Parsed modifier(Value argument, int index) {
        if (index >= parsed.length) {
            parsed = Arrays.copyOf(parsed, index + 1);
        }
        Parsed known = parsed[index];
        if (known == null || !known.argument().equals(argument)) {
            known = new Parsed(argument, Modifiers.parse(spellingOf(argument), index == 0), needsZone(argument));
            parsed[index] = known;
        }
        return known;
    }
}
