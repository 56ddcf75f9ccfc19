package io.tartandb.search.rtree;

/**
 * A box, and the row or child node that it bounds.
 *
 * @param bounds the minimum and then the maximum of each dimension
 */
@SuppressWarnings("ArrayRecordComponent") // Cells are never compared or changed.
record Cell(long id, double[] bounds) {
    double area() {
        double area = 1;
        for (int i = 0; i < bounds.length; i += 2) {
            area *= bounds[i + 1] - bounds[i];
        }
        return area;
    }

    /** The sum of its extents. */
    double margin() {
        double margin = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            margin += bounds[i + 1] - bounds[i];
        }
        return margin;
    }

    /** The area that it shares with another. */
    double overlap(Cell other) {
        double area = 1;
        for (int i = 0; i < bounds.length; i += 2) {
            double extent = Math.min(bounds[i + 1], other.bounds[i + 1]) - Math.max(bounds[i], other.bounds[i]);
            if (extent < 0) {
                return 0;
            }
            area *= extent;
        }
        return area;
    }

    /** This cell, grown to hold another. */
    Cell including(Cell other) {
        double[] grown = new double[bounds.length];
        for (int i = 0; i < bounds.length; i += 2) {
            grown[i] = Math.min(bounds[i], other.bounds[i]);
            grown[i + 1] = Math.max(bounds[i + 1], other.bounds[i + 1]);
        }
        return new Cell(id, grown);
    }
}
