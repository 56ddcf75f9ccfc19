package io.tartandb.function.timestamp;

/** A time that has been read, and the form that it had. One is filled again for each row. */
final class Timestamp {
    enum Form {
        DATE,
        /** A date and a time of day, in no zone. */
        LOCAL,
        /** An instant, which was given with an offset and is held in UTC. */
        ZONED,
        /** A time of day alone, held as if on 1970-01-01. */
        CLOCK
    }

    /** Since 1970 began. */
    long micros;

    Form form = Form.LOCAL;
}
