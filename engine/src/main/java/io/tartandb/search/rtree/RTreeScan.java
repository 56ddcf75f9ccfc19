package io.tartandb.search.rtree;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest.Constraint;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Ordering;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes on every comparison of a coordinate, and one equality of the id. Given that, it reads one leaf and not the tree. */
final class RTreeScan implements ScanPlan {
    /** A tree's size is not known while planning, so it is taken to be worth searching. */
    private static final double ASSUMED_ROWS = 100_000;

    private static final double SHARE_LEFT_BY_A_BOUND = 0.1;
    private static final double COST_OF_A_NODE = 15;
    private static final int NODES_ON_THE_WAY_DOWN = 4;

    private final Columns columns;
    private final Supplier<Storage> storage;
    private final List<Constraint> constraints;

    /** The position of the constraint that gives the id, or -1. */
    private final int byId;

    RTreeScan(Columns columns, Supplier<Storage> storage, List<Constraint> constraints) {
        this.columns = columns;
        this.storage = storage;
        this.constraints = constraints;
        int found = constraints.size() - 1;
        while (found >= 0 && !givesId(constraints.get(found))) {
            found--;
        }
        this.byId = found;
    }

    private boolean givesId(Constraint constraint) {
        return columns.isId(constraint.column())
                && (constraint.operator() == Comparison.EQUAL || constraint.operator() == Comparison.IS);
    }

    @Override
    public boolean takes(int constraint) {
        return constraint == byId
                || columns.isCoordinate(constraints.get(constraint).column());
    }

    @Override
    public double rows() {
        double rows = ASSUMED_ROWS;
        for (Constraint constraint : constraints) {
            rows *= columns.isCoordinate(constraint.column()) ? SHARE_LEFT_BY_A_BOUND : 1;
        }
        return byId >= 0 ? 1 : Math.max(1, rows);
    }

    @Override
    public double cost() {
        return rows() + COST_OF_A_NODE * (byId >= 0 ? 1 : NODES_ON_THE_WAY_DOWN);
    }

    @Override
    public RowCursor open(ScanArguments arguments) {
        Storage tables = storage.get().in(arguments.host());
        Window window = new Window(columns.format().coordinates());
        Value id = Value.NULL;
        for (int i = 0, taken = 0; i < constraints.size(); i++) {
            Constraint constraint = constraints.get(i);
            if (i == byId) {
                id = arguments.operands()[taken++];
            } else if (takes(i)) {
                window.require(
                        constraint.column() - Columns.FIRST_COORDINATE,
                        constraint.operator(),
                        arguments.operands()[taken++]);
            }
        }
        return new RTreeCursor(tables, window, arguments.host(), byId < 0 ? tables.root() : leafOfJust(id, tables));
    }

    /** A leaf that holds only the row with an id, if there is one. */
    private static @Nullable Node leafOfJust(Value id, Storage tables) {
        boolean isInteger = Ordering.same(id, Value.of(id.asLong()), Collation.BINARY);
        Node leaf = isInteger ? tables.leafOf(id.asLong()) : null;
        return leaf == null ? null : leaf.withCells(leaf.number, 0, List.of(leaf.cell(leaf.indexOf(id.asLong()))));
    }
}
