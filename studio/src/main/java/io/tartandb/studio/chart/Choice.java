package io.tartandb.studio.chart;

/**
 * What to draw. Columns are given by position.
 *
 * @param x {@link #NONE} for the row's number
 * @param y {@link #NONE} for every other column of numbers
 * @param split the column whose values each get a series, or {@link #NONE}
 */
record Choice(Kind kind, int x, int y, int split) {
    enum Kind {
        BARS,
        LINES,
        POINTS
    }

    static final int NONE = -1;
    private static final int MOST_VALUES_TO_SPLIT_UNASKED = 12;

    /** The first column runs across, and the first other one with a few texts that repeat splits the series. */
    static Choice suggested(Sample sample, Kind kind) {
        int split = sample.columnsOf(Sample.Scale.CATEGORY)
                .filter(column -> column > 0)
                .filter(column -> {
                    long values = sample.rows().stream()
                            .map(row -> row[column])
                            .distinct()
                            .count();
                    return values > 1
                            && values <= MOST_VALUES_TO_SPLIT_UNASKED
                            && values < sample.rows().size();
                })
                .findFirst()
                .orElse(NONE);
        return new Choice(kind, sample.names().size() == 1 ? NONE : 0, NONE, split);
    }
}
