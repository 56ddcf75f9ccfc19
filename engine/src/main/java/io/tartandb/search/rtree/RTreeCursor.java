package io.tartandb.search.rtree;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rows in a window, depth first. */
final class RTreeCursor implements RowCursor {
    private final Storage storage;
    private final Window window;
    private final SourceHost host;
    private final List<Node> path = new ArrayList<>();

    /** For the path's node at each height, the next cell to look at. */
    private final int[] nextCells;

    /** @param top the root, or a leaf; null for no rows */
    RTreeCursor(Storage storage, Window window, SourceHost host, @Nullable Node top) {
        this.storage = storage;
        this.window = window;
        this.host = host;
        this.nextCells = new int[top == null ? 0 : top.height + 1];
        if (top != null) {
            path.add(top);
        }
    }

    @Override
    public boolean next() {
        while (!path.isEmpty()) {
            Node node = path.get(path.size() - 1);
            int count = node.count();
            int index = nextCells[node.height];
            while (index < count && !window.admits(node, index)) {
                index++;
            }
            nextCells[node.height] = index + 1;
            if (index == count) {
                path.remove(path.size() - 1);
            } else if (node.height == 0) {
                return true;
            } else {
                host.tick();
                path.add(storage.child(path, index));
                nextCells[node.height - 1] = 0;
            }
        }
        return false;
    }

    @Override
    public Value get(int column) {
        return storage.value(path.get(path.size() - 1), nextCells[0] - 1, column);
    }

    @Override
    public void close() {
        // It holds only heap.
    }
}
