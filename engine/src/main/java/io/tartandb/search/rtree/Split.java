package io.tartandb.search.rtree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The R*-tree's division of an overfull node.
 *
 * <p>The cells are sorted along each axis, and each cut that leaves enough on both sides is a candidate. The axis is the one whose
 * candidates have the least margin in all, which favours square nodes. The cut is the one whose halves overlap least, and of those
 * the one of least area.
 */
record Split(List<Cell> left, List<Cell> right, double marginOfAxis) {
    static Split of(List<Cell> cells, int leastCount) {
        Split best = along(0, cells, leastCount);
        for (int min = 2; min < cells.get(0).bounds().length; min += 2) {
            Split other = along(min, cells, leastCount);
            best = other.marginOfAxis < best.marginOfAxis ? other : best;
        }
        return best;
    }

    private static Split along(int min, List<Cell> unsorted, int leastCount) {
        List<Cell> cells = new ArrayList<>(unsorted);
        cells.sort(Comparator.<Cell>comparingDouble(cell -> cell.bounds()[min])
                .thenComparingDouble(cell -> cell.bounds()[min + 1]));
        int count = cells.size();
        Cell[] upTo = cells.toArray(new Cell[0]);
        Cell[] from = cells.toArray(new Cell[0]);
        for (int i = 1; i < count; i++) {
            upTo[i] = upTo[i].including(upTo[i - 1]);
            from[count - 1 - i] = from[count - 1 - i].including(from[count - i]);
        }
        double margin = 0;
        int best = leastCount;
        double leastOverlap = Double.POSITIVE_INFINITY;
        double leastArea = Double.POSITIVE_INFINITY;
        for (int cut = leastCount; cut <= count - leastCount; cut++) {
            margin += upTo[cut - 1].margin() + from[cut].margin();
            double overlap = upTo[cut - 1].overlap(from[cut]);
            double area = upTo[cut - 1].area() + from[cut].area();
            if (overlap < leastOverlap || (overlap == leastOverlap && area < leastArea)) {
                best = cut;
                leastOverlap = overlap;
                leastArea = area;
            }
        }
        return new Split(cells.subList(0, best), cells.subList(best, count), margin);
    }
}
