package io.tartandb.function.json;

import io.tartandb.function.Accumulator;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.json.TextWriter;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Characters;

/** The state of json_group_array and json_group_object in either format. A row whose label is NULL adds nothing to an object. */
final class Gathering implements Accumulator.Invertible {
    private final boolean isObject;
    private final Format format;

    /** Each entry has a comma before it. */
    private final StringBuilder entries = new StringBuilder();

    /** The length of the entries that have been removed but are still at the start. */
    private int dropped;

    Gathering(boolean isObject, Format format) {
        this.format = format;
        this.isObject = isObject;
    }

    private String entry(Value[] arguments) {
        if (isObject && arguments[0].isNull()) {
            return "";
        }
        TextWriter entry = new TextWriter().append(',');
        if (isObject) {
            entry.appendString(Characters.beforeNul(arguments[0].asText())).append(':');
        }
        return entry.append(arguments[arguments.length - 1]).toString();
    }

    @Override
    public void add(Value[] arguments) {
        String entry = entry(arguments);
        Limits.checkLength((long) entries.length() - dropped + entry.length());
        entries.append(entry);
    }

    @Override
    public void remove(Value[] arguments) {
        dropped += entry(arguments).length();
        if (dropped > entries.length() / 2) {
            entries.delete(0, dropped);
            dropped = 0;
        }
    }

    @Override
    public long heldBytes() {
        return entries.capacity();
    }

    @Override
    public Value result() {
        String inside = entries.substring(Math.min(dropped + 1, entries.length()));
        return format.document(TextValue.ofJson(isObject ? "{" + inside + "}" : "[" + inside + "]"));
    }
}
