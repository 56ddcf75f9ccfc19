package io.tartandb.exec.batch;

import io.tartandb.catalog.Table;
import io.tartandb.column.ColumnScan;
import io.tartandb.column.RowGroup;
import io.tartandb.column.Segment;
import io.tartandb.column.StoredColumn;
import io.tartandb.exec.Execution;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.table.ReadSet;
import io.tartandb.table.Transaction;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Ordering;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row groups of a table, less those whose least and greatest values show that they fail a condition. */
final class TableSource implements Source {
    private record Bound(int position, Comparison operator, Value value) {
        /** Whether any value from the least to the greatest could meet the condition. */
        boolean admits(Value least, Value greatest) {
            if (least.isNull()) {
                return true;
            }
            int low = Integer.signum(Ordering.compare(least, value, Collation.BINARY));
            int high = Integer.signum(Ordering.compare(greatest, value, Collation.BINARY));
            return operator.holds(low) || operator.holds(high) || (low < 0 && high > 0 && operator.holds(0));
        }
    }

    private final Plan.Scan scan;
    private final ColumnScan columns;
    private final BitSet positions = new BitSet();
    private final List<Bound> bounds = new ArrayList<>();
    private final int[] groups;
    private final int width;

    /** The conditions are those that will be tested, with their constants worked out. */
    TableSource(Plan.Scan scan, List<Scalar> conditions, BitSet needed, Execution execution, int width) {
        Table table = scan.table();
        this.scan = scan;
        this.width = width;
        for (int position = 0; position < table.rowidPosition(); position++) {
            positions.set(
                    position,
                    position != table.rowidAlias()
                            && needed.get(scan.row().get(position).slot()));
        }
        for (Scalar condition : conditions) {
            if (condition instanceof Scalar.Compare compare) {
                addBound(compare);
                addBound(compare.mirrored());
            }
        }
        Transaction transaction = execution.transaction(scan.namespace());
        ReadSet readSet = transaction.readSet();
        if (readSet != null) {
            readSet.addRows(table.rootPage(), Long.MIN_VALUE, Long.MAX_VALUE);
        }
        this.columns = transaction
                .store()
                .columns()
                .scan(new ColumnScan.Request(
                        transaction.pages(),
                        table,
                        positions,
                        execution.settings().columnMemoryBytes()));
        this.groups = IntStream.range(0, columns.groupCount())
                .filter(this::admitsRowids)
                .toArray();
    }

    private void addBound(Scalar.Compare compare) {
        int position = scan.row().lastIndexOf(compare.left());
        if (position >= 0
                && compare.right() instanceof Scalar.Constant constant
                && !compare.operator().comparesNulls()
                && compare.collation().equals(Collation.BINARY)) {
            bounds.add(new Bound(position, compare.operator(), constant.value()));
        }
    }

    private boolean admitsRowids(int group) {
        return bounds.stream()
                .allMatch(bound -> bound.position != scan.table().rowidPosition()
                        || bound.admits(Value.of(columns.firstRowid(group)), Value.of(columns.lastRowid(group))));
    }

    @Override
    public int chunkCount() {
        return groups.length;
    }

    @Override
    public @Nullable Chunk load(int index) {
        RowGroup group = columns.load(groups[index]);
        for (Bound bound : bounds) {
            StoredColumn column = group.column(bound.position);
            if (!bound.admits(column.least(), column.greatest())) {
                return null;
            }
        }
        @Nullable Segment[] segments = new Segment[width];
        positions.stream()
                .forEach(position -> segments[scan.row().get(position).slot()] =
                        group.column(position).segment());
        segments[scan.rowid().slot()] =
                group.column(scan.table().rowidPosition()).segment();
        return new Chunk(segments, 0, group.size());
    }
}
