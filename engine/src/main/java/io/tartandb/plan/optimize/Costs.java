package io.tartandb.plan.optimize;

/** What work costs, where reading the next row of a table costs 1. */
final class Costs {
    static final double CONDITION = 0.1;
    /** Reading an index entry and fetching its row. */
    static final double INDEXED_ROW = 3;

    /** Reading an index entry for its rowid alone. */
    static final double INDEX_ENTRY = 0.3;

    static final double HASH_INSERT = 3;
    static final double HASH_PROBE = 1;
    /** The share of the cost that remains when work is done in batches over columns. */
    static final double BATCH_SHARE = 0.08;
    /** No scan is taken to cost less, because small tables grow and plans are kept. */
    static final double MIN_SCAN = 100;
    /** How often a correlated plan is taken to run. */
    static final double REPEATS = 50;

    static final double IMPOSSIBLE = 1e100;

    private Costs() {}

    static double seek(double tableRows) {
        return 1 + log2(tableRows) / 4;
    }

    static double sortPerRow(double keptRows) {
        return 0.5 + log2(keptRows) / 3;
    }

    private static double log2(double number) {
        return Math.max(0, Math.getExponent(number));
    }
}
