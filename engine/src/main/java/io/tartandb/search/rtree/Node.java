package io.tartandb.search.rtree;

import io.tartandb.function.rtree.NodeFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A copy of one node, which is changed in its stored form. Its height is 0 if it is a leaf. */
final class Node {
    final long number;
    final int height;
    final byte[] bytes;
    private final NodeFormat format;

    Node(long number, int height, byte[] bytes, NodeFormat format) {
        this.number = number;
        this.height = height;
        this.bytes = bytes;
        this.format = format;
    }

    int count() {
        return NodeFormat.count(bytes);
    }

    boolean isFull() {
        return count() == format.capacity(bytes);
    }

    /** The fewest cells that any node but the root keeps. */
    int leastCount() {
        return format.capacity(bytes) / 3;
    }

    long id(int index) {
        return format.id(bytes, index);
    }

    double coordinate(int index, int coordinate) {
        return format.coordinate(bytes, index, coordinate);
    }

    Cell cell(int index) {
        return new Cell(id(index), format.bounds(bytes, index));
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < count(); i++) {
            cells.add(cell(i));
        }
        return cells;
    }

    /** The position of the cell with an id, or -1. */
    int indexOf(long id) {
        for (int i = 0; i < count(); i++) {
            if (id(i) == id) {
                return i;
            }
        }
        return -1;
    }

    /** The cell that stands for this node in its parent. The node must not be empty. */
    Cell asCell() {
        double[] bounds = format.bounds(bytes, 0);
        for (int index = 1; index < count(); index++) {
            for (int i = 0; i < bounds.length; i += 2) {
                bounds[i] = Math.min(bounds[i], coordinate(index, i));
                bounds[i + 1] = Math.max(bounds[i + 1], coordinate(index, i + 1));
            }
        }
        return new Cell(number, bounds);
    }

    /**
     * The child to put a box in: the smallest that holds it already, or else the one whose area grows least, and of those the
     * smallest. Area alone would not tell the first kind from the second where boxes are flat.
     */
    int chooseSubtree(double[] box) {
        int best = 0;
        double leastGrowth = Double.POSITIVE_INFINITY;
        double leastArea = Double.POSITIVE_INFINITY;
        for (int index = 0, count = count(); index < count; index++) {
            double area = 1;
            double grownArea = 1;
            boolean holds = true;
            for (int i = 0; i < box.length; i += 2) {
                double min = coordinate(index, i);
                double max = coordinate(index, i + 1);
                holds &= min <= box[i] && box[i + 1] <= max;
                area *= max - min;
                grownArea *= (max > box[i + 1] ? max : box[i + 1]) - (min < box[i] ? min : box[i]);
            }
            double growth = holds ? -1 : grownArea - area;
            if (growth < leastGrowth || (growth == leastGrowth && area < leastArea)) {
                best = index;
                leastGrowth = growth;
                leastArea = area;
            }
        }
        return best;
    }

    void set(int index, Cell cell) {
        format.setCell(bytes, index, cell.id(), cell.bounds());
    }

    void add(Cell cell) {
        set(count(), cell);
        NodeFormat.setCount(bytes, count() + 1);
    }

    void remove(int index) {
        int end = format.offsetOf(count());
        int next = format.offsetOf(index + 1);
        System.arraycopy(bytes, next, bytes, format.offsetOf(index), end - next);
        NodeFormat.setCount(bytes, count() - 1);
        Arrays.fill(bytes, format.offsetOf(count()), end, (byte) 0);
    }

    /** A node of the same size that holds the given cells. */
    Node withCells(long newNumber, int newHeight, List<Cell> cells) {
        Node node = new Node(newNumber, newHeight, new byte[bytes.length], format);
        NodeFormat.setDepth(node.bytes, newNumber == NodeFormat.ROOT ? newHeight : 0);
        cells.forEach(node::add);
        return node;
    }
}
