package io.tartandb.function.timestamp;

import static io.tartandb.function.Definitions.invalid;

import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;

/** What one call does to the times of each row, once its other arguments have been parsed. For one thread. */
interface TimeOperation {
    /** Adds one result. */
    void apply(Timestamp[] times, Results results);

    /** Reads a time argument, and says whether it could. */
    default boolean read(Cursor text, Timestamp time) {
        return IsoText.read(text, time) && time.form != Timestamp.Form.CLOCK;
    }

    /** Deals with an argument that could not be read. If it returns, the result is NULL. */
    default void refuse(String function, Value text) {
        throw invalid(function + "() takes a date or timestamp such as '2026-01-31 09:30:00', not "
                + (Numbers.isNumber(text) ? "the number " + text.asText() : TimeCall.quoted(text.asText())));
    }
}
