package io.tartandb.search.rtree;

import io.tartandb.function.rtree.NodeFormat;
import io.tartandb.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adds boxes to the tree and takes them out. A path is the nodes from the root down to one that is being changed.
 *
 * <p>A full node is {@linkplain Split split}, which adds a cell to its parent; the root keeps its number, and grows a level instead.
 * A node that falls below a third full is dissolved and its cells are inserted again, which is Guttman's condensing. The R*-tree's
 * forced reinsertion on overflow is left out, since it would multiply the nodes that a write changes.
 */
final class TreeEditor {
    private final Storage storage;

    TreeEditor(Storage storage) {
        this.storage = storage;
    }

    /** The id must be unused. */
    void insert(Cell row, Value[] auxiliary) {
        List<Node> path = descend(row, 0);
        storage.putRow(row.id(), last(path), auxiliary);
        add(path, row);
    }

    private List<Node> descend(Cell cell, int height) {
        List<Node> path = new ArrayList<>();
        path.add(storage.root());
        while (last(path).height > height) {
            path.add(storage.child(path, last(path).chooseSubtree(cell.bounds())));
        }
        return path;
    }

    /** Adds a cell to the path's last node, which is already noted as its holder. */
    private void add(List<Node> path, Cell cell) {
        Node node = last(path);
        if (node.isFull()) {
            split(path, cell);
            return;
        }
        node.add(cell);
        storage.write(node);
        for (int level = path.size() - 1; level > 0; level--) {
            Node parent = path.get(level - 1);
            int index = parent.indexOf(path.get(level).number);
            if (!setBounds(parent, index, parent.cell(index).including(cell))) {
                return;
            }
        }
    }

    private void split(List<Node> path, Cell cell) {
        Node node = last(path);
        List<Cell> cells = node.cells();
        cells.add(cell);
        Split split = Split.of(cells, node.leastCount());
        Node right = moveToNewNode(node, split.right());
        if (path.size() == 1) {
            Node left = moveToNewNode(node, split.left());
            Node root = node.withCells(NodeFormat.ROOT, node.height + 1, List.of(left.asCell(), right.asCell()));
            storage.write(root);
            storage.noteMove(left.number, root);
            storage.noteMove(right.number, root);
            return;
        }
        Node left = node.withCells(node.number, node.height, split.left());
        storage.write(left);
        path.set(path.size() - 1, left);
        fitAncestors(path);
        List<Node> above = path.subList(0, path.size() - 1);
        storage.noteMove(right.number, last(above));
        add(above, right.asCell());
    }

    private Node moveToNewNode(Node from, List<Cell> cells) {
        Node node = from.withCells(storage.newNodeNumber(), from.height, cells);
        storage.write(node);
        cells.forEach(cell -> storage.noteMove(cell.id(), node));
        return node;
    }

    /** Gives each cell on a path the least box that holds its node. */
    private void fitAncestors(List<Node> path) {
        for (int level = path.size() - 1; level > 0; level--) {
            Node parent = path.get(level - 1);
            if (!setBounds(
                    parent,
                    parent.indexOf(path.get(level).number),
                    path.get(level).asCell())) {
                return;
            }
        }
    }

    /** Returns whether they have changed, without which those further up need not. */
    private boolean setBounds(Node node, int index, Cell cell) {
        boolean changes = !Arrays.equals(node.cell(index).bounds(), cell.bounds());
        if (changes) {
            node.set(index, cell);
            storage.write(node);
        }
        return changes;
    }

    /** The row must exist. */
    void delete(long id) {
        List<Node> path = storage.pathTo(id);
        storage.deleteRow(id);
        ArrayDeque<Node> dissolved = new ArrayDeque<>();
        last(path).remove(last(path).indexOf(id));
        while (path.size() > 1 && last(path).count() < last(path).leastCount()) {
            Node node = path.remove(path.size() - 1);
            storage.delete(node);
            dissolved.push(node);
            last(path).remove(last(path).indexOf(node.number));
        }
        storage.write(last(path));
        fitAncestors(path);
        shorten(path.get(0));
        dissolved.forEach(this::insertCellsOf);
    }

    /** A root with one child takes over that child's cells. */
    private void shorten(Node root) {
        if (root.height > 0 && root.count() == 1) {
            Node child = storage.child(List.of(root), 0);
            Node lower = root.withCells(NodeFormat.ROOT, child.height, child.cells());
            storage.delete(child);
            storage.write(lower);
            lower.cells().forEach(cell -> storage.noteMove(cell.id(), lower));
        }
    }

    private void insertCellsOf(Node dissolved) {
        for (Cell cell : dissolved.cells()) {
            List<Node> path = descend(cell, dissolved.height);
            storage.noteMove(cell.id(), last(path));
            add(path, cell);
        }
    }

    private static Node last(List<Node> path) {
        return path.get(path.size() - 1);
    }
}
