package io.tartandb.function.date;

/** One step in a date's calculation, such as {@code '+1 day'}, parsed so that it can be applied to many rows. */
interface Modifier {
    /** Text that is no modifier makes the result NULL. */
    Modifier INVALID = moment -> moment.failed = true;

    void apply(Moment moment);
}
