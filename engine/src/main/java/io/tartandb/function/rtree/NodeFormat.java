package io.tartandb.function.rtree;

import io.tartandb.value.rule.Intrinsics;

/**
 * The bytes of an R*Tree's node, which are SQLite's.
 *
 * <pre>
 * node:  | depth of the tree, in the root alone (2) | cell count (2) | cells | zeros |
 * cell:  | id (8) | minimum (4) | maximum (4) | ... and so on for each dimension |
 * </pre>
 *
 * An id is a row's in a leaf, and elsewhere a child's. Coordinates are all floats or all integers, and a double holds either
 * exactly. They are numbered as their columns are: the minimum of dimension <i>d</i> is 2<i>d</i>. Everything is big-endian.
 */
public record NodeFormat(int dimensions, boolean integers) {
    public static final long ROOT = 1;
    public static final int MAX_DIMENSIONS = 5;
    public static final int MAX_DEPTH = 40;
    public static final int HEADER_BYTES = 4;

    private static final int COUNT_OFFSET = 2;

    public int coordinates() {
        return 2 * dimensions;
    }

    /** Where a cell begins, which is the size of a node that has room for the cells before it. */
    public int offsetOf(int cell) {
        return HEADER_BYTES + cell * cellBytes();
    }

    public int capacity(byte[] node) {
        return (node.length - HEADER_BYTES) / cellBytes();
    }

    private int cellBytes() {
        return Long.BYTES + coordinates() * Integer.BYTES;
    }

    public static int depth(byte[] root) {
        return Intrinsics.getUnsignedShort(root, 0);
    }

    public static void setDepth(byte[] root, int depth) {
        Intrinsics.putShort(root, 0, depth);
    }

    public static int count(byte[] node) {
        return Intrinsics.getUnsignedShort(node, COUNT_OFFSET);
    }

    public static void setCount(byte[] node, int count) {
        Intrinsics.putShort(node, COUNT_OFFSET, count);
    }

    public long id(byte[] node, int cell) {
        return Intrinsics.getLong(node, offsetOf(cell));
    }

    public double coordinate(byte[] node, int cell, int coordinate) {
        int bits = Intrinsics.getInt(node, offsetOf(cell) + Long.BYTES + coordinate * Integer.BYTES);
        return integers ? (double) bits : (double) Float.intBitsToFloat(bits);
    }

    public double[] bounds(byte[] node, int cell) {
        double[] bounds = new double[coordinates()];
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] = coordinate(node, cell, i);
        }
        return bounds;
    }

    /** The bounds must be values that the format holds exactly. */
    public void setCell(byte[] node, int cell, long id, double[] bounds) {
        int offset = offsetOf(cell);
        Intrinsics.putLong(node, offset, id);
        for (int i = 0; i < bounds.length; i++) {
            int bits = integers ? (int) bounds[i] : Float.floatToIntBits((float) bounds[i]);
            Intrinsics.putInt(node, offset + Long.BYTES + i * Integer.BYTES, bits);
        }
    }
}
