package io.tartandb.table.index.vector;

import io.tartandb.column.Changelog;
import io.tartandb.table.index.AuxiliaryMethod;

/**
 * Keeps an {@link InvertedFile} in step with its table, a row at a time. There is no training: the lists follow the data.
 *
 * <p>A point joins the nearest list. A list that outgrows its bound gives way to two, found by {@link TwoMeans}, which join the
 * level above in its place. The root grows a new level, as a B-tree's does. A list that loses its last member goes.
 *
 * <p>Splits alone would keep for ever the choices that were made when there were few lists. So, much as in SPFresh (Xu and others,
 * 2023), each member of a list that is split looks again for the nearest list of all, and the two new lists draw members from those
 * around them. A member moves only to a list that has room, so no split sets off another at its own level.
 */
final class ListEditor implements AuxiliaryMethod.Writer {
    static final int MAX_MEMBERS = 256;

    /** No member moves to a list that has this many, so it takes new members to bring a list to a split. */
    private static final int CROWDED = MAX_MEMBERS - MAX_MEMBERS / 8;

    private static final int NEIGHBOURING_LISTS = 128;

    private final InvertedFile file;
    private final Directory directory;
    private final Entries entries;
    private final Runnable checkCancelled;

    ListEditor(InvertedFile file, Runnable checkCancelled) {
        this.file = file;
        this.directory = file.directory;
        this.entries = file.entries;
        this.checkCancelled = checkCancelled;
    }

    /** A trigger may write the same index through an editor of its own, so the header is read afresh for each row. */
    @Override
    public void afterChange(long rowid, long changedFields) {
        if ((changedFields & Changelog.maskOf(file.vectors.column.field())) != 0) {
            directory.load();
            boolean removed = remove(0, rowid);
            directory.rows -= removed ? 1 : 0;
            if (addRow(rowid) || removed) {
                directory.save();
            }
        }
    }

    /** Adds a row that the index lacks, and returns whether it has a point. The caller saves the header. */
    boolean addRow(long rowid) {
        byte[] vector = file.vectors.find(rowid);
        double[] point = vector == null ? null : file.vectors.pointOf(vector, directory.dimension);
        if (vector == null || point == null) {
            return false;
        }
        if (directory.height == 0) {
            directory.dimension = vector.length / Float.BYTES;
            addRoot(point);
        }
        add(0, rowid, point);
        directory.rows++;
        return true;
    }

    private void addRoot(double[] centroid) {
        directory.rootList = directory.addCentroid(centroid);
        directory.height++;
    }

    private void add(int level, long member, double[] point) {
        long list = file.nearestLists(level, point, 1)[0];
        put(level, list, member, point);
        if (entries.size(list) > MAX_MEMBERS) {
            split(level, list);
        }
    }

    private void put(int level, long list, long member, double[] point) {
        entries.add(level, list, member, BitCode.encode(point, directory.centroid(list)));
    }

    private void split(int level, long list) {
        checkCancelled.run();
        long[] members = entries.members(list);
        double[][] points = new double[members.length][];
        for (int i = 0; i < members.length; i++) {
            points[i] = file.pointOf(level, members[i]);
            entries.remove(level, members[i]);
        }
        TwoMeans clusters = new TwoMeans(points);
        long[] halves = replace(level, list, clusters);
        for (int i = 0; i < members.length; i++) {
            long nearest = file.nearestLists(level, points[i], 1)[0];
            boolean moves = nearest != halves[0] && nearest != halves[1] && entries.size(nearest) < CROWDED;
            put(level, moves ? nearest : halves[clusters.sideOf(i)], members[i], points[i]);
        }
        dropIfEmpty(level, halves[0]);
        dropIfEmpty(level, halves[1]);
        attract(level, halves[0]);
        attract(level, halves[1]);
    }

    /** Gives a new list, while it has room, the members of the lists around it to which it is nearer than their own. */
    private void attract(int level, long list) {
        int size = entries.size(list);
        if (size == 0) {
            return;
        }
        double[] centroid = directory.centroid(list);
        BitCode query = new BitCode(centroid, 0);
        for (long other : file.nearestLists(level, centroid, NEIGHBOURING_LISTS)) {
            if (other == list) {
                continue;
            }
            double[] own = directory.centroid(other);
            query.centreOn(own);
            for (long member : entries.membersDrawnTo(query, other)) {
                if (size >= CROWDED) {
                    return;
                }
                double[] point = file.pointOf(level, member);
                if (Space.squaredDistance(point, centroid) < Space.squaredDistance(point, own)) {
                    remove(level, member);
                    put(level, list, member, point);
                    size++;
                }
            }
        }
    }

    /** Puts two new lists in the place of one that has been emptied, and returns them. */
    private long[] replace(int level, long list, TwoMeans clusters) {
        if (list == directory.rootList) {
            addRoot(directory.centroid(list));
        }
        long[] halves = new long[2];
        for (int side = 0; side < halves.length; side++) {
            halves[side] = directory.addCentroid(clusters.mean(side));
            add(level + 1, halves[side], directory.centroid(halves[side]));
        }
        dropIfEmpty(level, list);
        return halves;
    }

    /** Returns whether there was such a member. */
    private boolean remove(int level, long member) {
        long list = entries.remove(level, member);
        if (list != Entries.NO_LIST) {
            dropIfEmpty(level, list);
        }
        return list != Entries.NO_LIST;
    }

    private void dropIfEmpty(int level, long list) {
        if (!entries.isEmpty(list)) {
            return;
        }
        directory.delete(list);
        if (list == directory.rootList) {
            directory.rootList = Entries.NO_LIST;
            directory.height = 0;
            directory.dimension = 0;
        } else {
            remove(level + 1, list);
        }
    }
}
