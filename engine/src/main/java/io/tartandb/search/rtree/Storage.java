package io.tartandb.search.rtree;

import io.tartandb.function.rtree.NodeFormat;
import io.tartandb.function.source.SourceHost;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.BlobValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.ShadowTable;
import io.tartandb.virtual.VirtualTable.Shadow;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An R*Tree's shadow tables. SQL can write anything in them, so each node is checked as it is read. */
final class Storage {
    private static final Shadow NODES = Shadow.of("node", "nodeno INTEGER PRIMARY KEY", "data");
    private static final Shadow PARENTS = Shadow.of("parent", "nodeno INTEGER PRIMARY KEY", "parentnode");

    /** What SQLite gives a node, unless its pages are too small for that. */
    private static final int CELLS_PER_NODE = 51;

    /** The size of a node in SQLite's smallest pages. */
    private static final int LEAST_NODE_BYTES = 448;

    /** The position of the first column after the key, in each of the tables. */
    private static final int CONTENT = 1;

    private final int namespace;
    private final Columns columns;
    private final ShadowTable nodes;
    private final ShadowTable parents;
    private final ShadowTable rows;

    Storage(Declaration declaration, Columns columns) {
        this.namespace = declaration.namespace();
        this.columns = columns;
        this.nodes = declaration.shadow(NODES);
        this.parents = declaration.shadow(PARENTS);
        this.rows = declaration.shadow(rowsShadow(columns));
    }

    static List<Shadow> shadows(Columns columns) {
        return List.of(rowsShadow(columns), NODES, PARENTS);
    }

    private static Shadow rowsShadow(Columns columns) {
        List<String> definitions = new ArrayList<>(List.of("rowid INTEGER PRIMARY KEY", "nodeno"));
        for (int i = 0; i < columns.auxiliaryCount(); i++) {
            definitions.add("a" + i);
        }
        return new Shadow("rowid", definitions);
    }

    /** Says which statement's transaction to use from now on. */
    Storage in(SourceHost host) {
        Transaction transaction = host.transaction(namespace);
        nodes.in(transaction);
        parents.in(transaction);
        rows.in(transaction).setCompressed(host.compressesRows());
        return this;
    }

    TartanException damaged() {
        return nodes.damaged();
    }

    void createRoot() {
        nodes.put(NodeFormat.ROOT, Value.of(new byte[columns.format().offsetOf(CELLS_PER_NODE)]));
    }

    Node root() {
        byte[] bytes = read(NodeFormat.ROOT);
        if (NodeFormat.depth(bytes) > NodeFormat.MAX_DEPTH) {
            throw damaged();
        }
        return checked(new Node(NodeFormat.ROOT, NodeFormat.depth(bytes), bytes, columns.format()));
    }

    /** The child that a cell of the path's last node leads to. The path runs from the root. */
    Node child(List<Node> path, int index) {
        Node parent = path.get(path.size() - 1);
        long number = parent.id(index);
        byte[] bytes = read(number);
        for (Node ancestor : path) {
            if (ancestor.number == number || ancestor.bytes.length != bytes.length) {
                throw damaged();
            }
        }
        return checked(new Node(number, parent.height - 1, bytes, columns.format()));
    }

    /** The leaf that holds a row, for reading alone, or null if there is no such row. */
    @Nullable
    Node leafOf(long id) {
        if (!rows.seek(id)) {
            return null;
        }
        long number = rows.get(CONTENT).asLong();
        Node leaf = new Node(number, 0, read(number), columns.format());
        if (leaf.indexOf(id) < 0) {
            throw damaged();
        }
        return leaf;
    }

    /** The nodes from the root down to the leaf that holds a row, which must exist. */
    List<Node> pathTo(long id) {
        List<Node> path = new ArrayList<>(List.of(root()));
        long[] ids = new long[path.get(0).height + 1];
        ids[0] = id;
        for (int height = 1; height < ids.length; height++) {
            ids[height] = current(height == 1 ? rows : parents, ids[height - 1])
                    .get(CONTENT)
                    .asLong();
        }
        for (int height = ids.length - 1; height >= 0; height--) {
            int index = path.get(path.size() - 1).indexOf(ids[height]);
            if (index < 0) {
                throw damaged();
            }
            if (height > 0) {
                path.add(child(path, index));
            }
        }
        return path;
    }

    private byte[] read(long number) {
        Value data = current(nodes, number).get(CONTENT);
        byte[] bytes = data.asBytes();
        if (!(data instanceof BlobValue)
                || bytes.length < LEAST_NODE_BYTES
                || bytes.length > columns.format().offsetOf(CELLS_PER_NODE)
                || NodeFormat.count(bytes) > columns.format().capacity(bytes)) {
            throw damaged();
        }
        return bytes;
    }

    private Node checked(Node node) {
        if (node.height > 0 && node.count() == 0) {
            throw damaged();
        }
        return node;
    }

    private static ShadowTable current(ShadowTable table, long rowid) {
        if (!table.seek(rowid)) {
            throw table.damaged();
        }
        return table;
    }

    long newNodeNumber() {
        return nodes.nextRowid();
    }

    void write(Node node) {
        nodes.put(node.number, Value.of(node.bytes));
    }

    void delete(Node node) {
        nodes.delete(node.number);
        parents.delete(node.number);
    }

    /** Notes that a node now holds the cell of a row or child. */
    void noteMove(long id, Node holder) {
        if (holder.height > 0) {
            parents.put(id, Value.of(holder.number));
        } else {
            putRow(id, holder, auxiliaryOf(id));
        }
    }

    boolean hasRow(long id) {
        return rows.seek(id);
    }

    long newRowId() {
        return rows.nextRowid();
    }

    /** A column of the row that a leaf's cell stands for, by its position in the table. */
    Value value(Node leaf, int index, int position) {
        if (columns.isId(position)) {
            return Value.of(leaf.id(index));
        }
        return columns.isCoordinate(position)
                ? columns.toValue(leaf.coordinate(index, position - Columns.FIRST_COORDINATE))
                : auxiliary(leaf.id(index), position - columns.firstAuxiliary());
    }

    private Value auxiliary(long id, int column) {
        return current(rows, id).get(CONTENT + 1 + column);
    }

    private Value[] auxiliaryOf(long id) {
        Value[] values = new Value[columns.auxiliaryCount()];
        for (int i = 0; i < values.length; i++) {
            values[i] = auxiliary(id, i);
        }
        return values;
    }

    void putRow(long id, Node leaf, Value[] auxiliary) {
        Value[] values = new Value[1 + auxiliary.length];
        values[0] = Value.of(leaf.number);
        System.arraycopy(auxiliary, 0, values, 1, auxiliary.length);
        rows.put(id, values);
    }

    void deleteRow(long id) {
        rows.delete(id);
    }
}
