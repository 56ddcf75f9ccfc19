package io.tartandb.session.monitor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A tally for each shape, in bounded memory. When the table is full, the quarter of its shapes that have taken least time are
 * summed into one row, so the totals stay right. Not safe for threads.
 */
final class ShapeTable {
    static final String OTHERS = "(others)";
    static final int MAX_SHAPES = 1000;
    private static final int MAX_CHARS = 256 << 10;

    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Tally others = new Tally();
    private int chars;

    void add(String shape, Tally runs) {
        Tally tally = tallies.get(shape);
        if (tally == null) {
            while (tallies.size() >= MAX_SHAPES || chars > MAX_CHARS) {
                foldCheapest();
            }
            tally = new Tally();
            tallies.put(shape, tally);
            chars += shape.length();
        }
        tally.add(runs);
    }

    private void foldCheapest() {
        List<Map.Entry<String, Tally>> entries = new ArrayList<>(tallies.entrySet());
        entries.sort(Comparator.comparingLong(entry -> entry.getValue().nanos));
        for (Map.Entry<String, Tally> entry : entries.subList(0, entries.size() / 4 + 1)) {
            others.add(entry.getValue());
            chars -= entry.getKey().length();
            tallies.remove(entry.getKey());
        }
    }

    ShapeTable copy() {
        ShapeTable copy = new ShapeTable();
        tallies.forEach(copy::add);
        copy.others.add(others);
        return copy;
    }

    /** Those that have taken most time come first. */
    List<ShapeTotals> totals() {
        List<ShapeTotals> totals = new ArrayList<>();
        tallies.forEach((shape, tally) -> totals.add(totalsOf(shape, tally)));
        if (others.calls > 0) {
            totals.add(totalsOf(OTHERS, others));
        }
        totals.sort(Comparator.comparingDouble(shape -> -shape.totalMillis()));
        return totals;
    }

    private static ShapeTotals totalsOf(String shape, Tally tally) {
        return new ShapeTotals(
                shape,
                tally.calls,
                tally.errors,
                Stamp.toMillis(tally.nanos),
                Stamp.toMillis(tally.nanos / Math.max(1, tally.calls)),
                Stamp.toMillis(tally.maxNanos),
                tally.rows,
                tally.changes);
    }
}
