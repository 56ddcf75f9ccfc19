package io.tartandb.table.index.vector;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.value.vector.Metric;
import java.util.List;

/**
 * A vector index as one transaction sees it: an inverted file (IVF) of several levels.
 *
 * <p>Rows that are near each other share a list, which has a centroid, and a {@link BitCode} for each of its members. The
 * centroids are in turn the members of lists one level up, and so on to a single root list:
 *
 * <pre>
 * level 1                 [ 4  7  9 ]                 members are lists
 *                          /   |   \
 * level 0     4: [ 12 40 ]  7: [ 3 5 8 ]  9: [ 1 ]    members are rowids
 * </pre>
 *
 * Each level is searched in the same way. The codes of the nearest lists give bounds, and a {@link Ranking} measures the members
 * that those cannot rule out. That is quick enough to do on the pages themselves, so nothing is cached that a snapshot or a
 * rollback could make wrong. {@link ListEditor} keeps the lists small.
 */
final class InvertedFile {
    /** However few lists are wanted from a level, the members of this many lists above it are considered. */
    private static final int MIN_PARENTS = 4;

    /** A wrong choice among lists only leads to one that is nearly as near, so their bounds can be bolder than those of rows. */
    private static final double DEVIATIONS = 1;

    final Directory directory;
    final Entries entries;
    final VectorColumn vectors;

    InvertedFile(Pages pages, Table table, Index index) {
        this.directory = new Directory(pages, index);
        this.entries = new Entries(pages, index);
        this.vectors = new VectorColumn(pages, table, index);
    }

    /** Up to so many lists of a level, the nearest to a point first. */
    long[] nearestLists(int level, double[] point, int count) {
        if (level == directory.height - 1) {
            return new long[] {directory.rootList};
        }
        double[] scratch = new double[point.length];
        Ranking ranking = new Ranking(
                count,
                Metric.L2,
                list -> Math.sqrt(Space.squaredDistance(point, directory.readCentroid(list, scratch))));
        BitCode query = new BitCode(point, DEVIATIONS);
        long[] parents = nearestLists(level + 1, point, Math.max(MIN_PARENTS, count / 4));
        for (int i = 0; i < parents.length; i++) {
            query.centreOn(directory.readCentroid(parents[i], scratch));
            entries.offerAll(parents[i], query, ranking);
        }
        List<Neighbour> nearest = ranking.nearestFirst();
        if (nearest.isEmpty()) {
            throw directory.corrupt("list " + parents[0] + " is empty");
        }
        long[] lists = new long[nearest.size()];
        for (int i = 0; i < lists.length; i++) {
            lists[i] = nearest.get(i).id();
        }
        return lists;
    }

    /** The point of a member of a list at some level. */
    double[] pointOf(int level, long member) {
        if (level > 0) {
            return directory.centroid(member);
        }
        double[] point = vectors.pointOf(vectors.get(member), directory.dimension);
        if (point == null) {
            throw vectors.strayEntry(member);
        }
        return point;
    }
}
