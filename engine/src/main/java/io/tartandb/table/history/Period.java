package io.tartandb.table.history;

/** A stretch of one history, from one stamp through another. It is empty if the last is the lesser. */
public record Period(long firstStamp, long lastStamp) {
    public static final Period ALL = new Period(Long.MIN_VALUE, Long.MAX_VALUE);
}
