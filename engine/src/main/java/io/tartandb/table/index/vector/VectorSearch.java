package io.tartandb.table.index.vector;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.vector.DistanceFrom;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the rows that are nearest to a vector, or nearly so.
 *
 * <p>It reads lists, the nearest first, until it has seen the codes of enough candidates. To count those and not lists keeps a
 * search as good when deletions have thinned the lists. The rows that it gives have been read from the table and measured exactly.
 */
public final class VectorSearch {
    /** The result is held in memory. */
    private static final int MAX_NEIGHBOURS = 100_000;

    /** With no more rows than this, all are measured. */
    private static final int EXACT_ROWS = 1000;

    /** A row whose bound lies this many deviations below its estimate is wrongly ruled out about once in fifty close calls. */
    private static final double DEVIATIONS = 2;

    private static final int CANDIDATES_PER_ROOT_OF_ROWS = 40;
    private static final int CANDIDATES_PER_NEIGHBOUR = 20;
    private static final int MIN_CANDIDATES = 4000;

    private final InvertedFile file;
    private final Runnable checkCancelled;

    public VectorSearch(Pages pages, Table table, Index index, Runnable checkCancelled) {
        this.file = new InvertedFile(pages, table, index);
        this.checkCancelled = checkCancelled;
        file.directory.load();
    }

    /** How many candidates suit a search for so many neighbours. */
    public long usualCandidates(long count) {
        long forRows = (long) (CANDIDATES_PER_ROOT_OF_ROWS * Math.sqrt((double) file.directory.rows));
        return Math.max(MIN_CANDIDATES, forRows) + CANDIDATES_PER_NEIGHBOUR * Math.min(count, MAX_NEIGHBOURS);
    }

    /** So many rows, or all if there are fewer, the nearest first. The vector is in its blob form. */
    public List<Neighbour> nearest(byte[] vector, long count, long candidates) {
        long rows = file.directory.rows;
        double[] point = file.vectors.pointOf(vector, file.directory.dimension);
        if (point == null || count == 0 || file.directory.height == 0) {
            return List.of();
        }
        if (Math.min(count, rows) > MAX_NEIGHBOURS) {
            throw new TartanException(
                    ErrorCode.LIMIT_EXCEEDED,
                    "a vector index gives at most " + MAX_NEIGHBOURS + " rows; for more, ORDER BY the distance");
        }
        DistanceFrom distance = new DistanceFrom(file.vectors.metric, vector);
        Ranking ranking = new Ranking((int) Math.min(count, MAX_NEIGHBOURS), file.vectors.metric, rowid -> {
            checkCancelled.run();
            return distance.to(file.vectors.get(rowid));
        });
        BitCode query = new BitCode(point, rows <= EXACT_ROWS ? Double.POSITIVE_INFINITY : DEVIATIONS);
        offer(point, query, Math.min(rows, Math.max(count, candidates)), ranking);
        return ranking.nearestFirst();
    }

    /** Asks for as many lists as should hold the candidates, and for twice as many whenever they do not. */
    private void offer(double[] point, BitCode query, long candidates, Ranking ranking) {
        double[] centroid = new double[point.length];
        Set<Long> read = new HashSet<>();
        long seen = 0;
        for (int count = (int) (2 * candidates / ListEditor.MAX_MEMBERS) + 1; seen < candidates; count *= 2) {
            if (count <= 0) {
                throw file.directory.corrupt("it has fewer entries than its header says");
            }
            long[] lists = file.nearestLists(0, point, count);
            for (int i = 0; i < lists.length && seen < candidates; i++) {
                if (read.add(lists[i])) {
                    checkCancelled.run();
                    query.centreOn(file.directory.readCentroid(lists[i], centroid));
                    seen += file.entries.offerAll(lists[i], query, ranking);
                }
            }
        }
    }
}
