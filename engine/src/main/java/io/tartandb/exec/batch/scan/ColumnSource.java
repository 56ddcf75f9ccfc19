package io.tartandb.exec.batch.scan;

import io.tartandb.catalog.Table;
import io.tartandb.column.ColumnScan;
import io.tartandb.column.ColumnValues;
import io.tartandb.column.RowGroup;
import io.tartandb.column.Segment;
import io.tartandb.column.StoredColumn;
import io.tartandb.column.Vector;
import io.tartandb.exec.Execution;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.batch.flow.Chunk;
import io.tartandb.exec.batch.flow.ChunkSource;
import io.tartandb.io.Scheduler;
import io.tartandb.memory.MemoryPool;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.Value;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a table, less those that a group's least and greatest values, or a lazy index, show to fail a condition. */
public final class ColumnSource implements ChunkSource {
    private static final int SAMPLED_ROWS = 256;

    private final Plan.Scan scan;
    private final ColumnScan columns;
    private final int[] positions;
    private final List<ColumnRange> ranges;
    private final int[] groups;
    private final boolean lazyIndexes;
    private final Scheduler scheduler;
    private final Watchdog watchdog;
    private final int width;

    /** The conditions are ones that the rows will have to meet, with their constants worked out. */
    public ColumnSource(Plan.Scan scan, List<Scalar> conditions, BitSet needed, Execution execution, int width) {
        Table table = scan.table();
        BitSet wanted = new BitSet();
        for (int position = 0; position < table.rowidPosition(); position++) {
            wanted.set(
                    position,
                    position != table.rowidAlias()
                            && needed.get(scan.row().get(position).slot()));
        }
        Transaction transaction = execution.transaction(scan.namespace());
        ReadSet readSet = transaction.readSet();
        if (readSet != null) {
            readSet.addRows(table.rootPage(), Long.MIN_VALUE, Long.MAX_VALUE);
        }
        this.scan = scan;
        this.width = width;
        this.scheduler = execution.platform().scheduler();
        this.watchdog = execution.watchdog();
        this.positions = wanted.stream().toArray();
        this.ranges = ColumnRange.allOf(scan, conditions);
        this.lazyIndexes = execution.settings().lazyIndexes();
        this.columns = transaction
                .store()
                .columns()
                .scan(new ColumnScan.Request(
                        transaction.pages(),
                        table,
                        wanted,
                        Math.min(execution.settings().columnMemoryBytes(), MemoryPool.SHARED.limitBytes())));
        this.groups = IntStream.range(0, columns.groupCount())
                .filter(this::admitsRowids)
                .toArray();
    }

    private boolean admitsRowids(int group) {
        for (ColumnRange range : ranges) {
            if (range.position() == scan.table().rowidPosition()
                    && !range.overlaps(Value.of(columns.firstRowid(group)), Value.of(columns.lastRowid(group)))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int partCount() {
        return groups.length;
    }

    @Override
    public @Nullable Chunk load(int index) {
        RowGroup group = columns.load(groups[index]);
        watchdog.countRows(group.size());
        for (ColumnRange range : ranges) {
            StoredColumn column = group.column(range.position());
            if (!range.overlaps(column.least(), column.greatest())) {
                return null;
            }
        }
        int[] found = lazyIndexes ? lookUp(group) : null;
        if (found != null && found.length == 0) {
            return null;
        }
        @Nullable ColumnValues[] segments = new ColumnValues[width];
        for (int position : positions) {
            segments[scan.row().get(position).slot()] = narrowed(group.column(position), found);
        }
        segments[scan.rowid().slot()] = narrowed(group.column(scan.table().rowidPosition()), found);
        return new Chunk(segments, 0, found == null ? group.size() : found.length);
    }

    private static ColumnValues narrowed(StoredColumn column, int @Nullable [] rows) {
        if (rows == null) {
            return column.segment();
        }
        Vector vector = new Vector();
        column.segment().gather(rows, rows.length, vector);
        return vector;
    }

    /** The fewest rows that a lazy index narrows the group to, or null if none does. */
    private int @Nullable [] lookUp(RowGroup group) {
        int[] fewest = null;
        for (ColumnRange range : ranges) {
            StoredColumn column = group.column(range.position());
            int[] found = column.find(range.least(), range.greatest());
            fewest = found != null && (fewest == null || found.length < fewest.length) ? found : fewest;
        }
        for (int i = 0; fewest == null && i < ranges.size(); i++) {
            StoredColumn column = group.column(ranges.get(i).position());
            if (!column.index().isBuilt() && isSelective(ranges.get(i), column.segment(), group.size())) {
                column.index().noteSelectiveScan(scheduler);
            }
        }
        return fewest;
    }

    /** Whether at most one of some evenly spread rows is in a range. */
    private static boolean isSelective(ColumnRange range, Segment segment, int size) {
        int matches = 0;
        for (int position = 0; position < size && matches < 2; position += size / SAMPLED_ROWS + 1) {
            Value value = segment.get(position);
            matches += !value.isNull() && range.overlaps(value, value) ? 1 : 0;
        }
        return matches < 2;
    }
}
