package io.tartandb.session.monitor;

/** A row of the statement statistics. */
public record ShapeTotals(
        String shape,
        long calls,
        long errors,
        double totalMillis,
        double meanMillis,
        double maxMillis,
        long rows,
        long changes) {}
