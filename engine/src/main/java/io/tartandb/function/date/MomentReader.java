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
        if (TimeText.readDate(text, moment) || TimeText.readTime(text, 0, moment)) {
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
            String text = Ascii.lower(Characters.beforeNul(argument.asText()));
            known = new Parsed(
                    argument, Modifiers.parse(text, index == 0), text.equals("localtime") || text.equals("utc"));
            parsed[index] = known;
        }
        return known;
    }
}
