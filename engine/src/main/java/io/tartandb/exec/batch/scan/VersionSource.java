package io.tartandb.exec.batch.scan;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.VersionColumn;
import io.tartandb.column.ColumnValues;
import io.tartandb.column.TooLargeException;
import io.tartandb.column.VectorBuilder;
import io.tartandb.exec.Execution;
import io.tartandb.exec.Watchdog;
import io.tartandb.exec.batch.flow.Batch;
import io.tartandb.exec.batch.flow.Sink;
import io.tartandb.exec.batch.flow.Source;
import io.tartandb.function.date.SystemTime;
import io.tartandb.pager.Pages;
import io.tartandb.plan.Plan;
import io.tartandb.table.history.Period;
import io.tartandb.table.history.VersionReader;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.large.LargeValueWriter;
import io.tartandb.value.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The versions of a table's rows in a period, decoded from its history into batches. Each part is a stretch of the rows' keys. */
public final class VersionSource implements Source {
    private static final int MAX_PARTS = 256;

    private final Plan.Scan scan;
    private final Plan.Period variables;
    private final Pages pages;
    private final Watchdog watchdog;
    private final int width;
    private final int[] positions;
    private final List<VersionColumn> hidden;
    private final boolean readsRowid;
    private final Period period;

    /** The last row of each part but the last. */
    private final List<KeyWriter> dividers;

    /** {@code times} are the values of {@link Plan.Period#times}. */
    public VersionSource(Plan.Scan scan, List<Value> times, BitSet needed, Execution execution, int width) {
        Transaction transaction = execution.transaction(scan.namespace());
        Index history = scan.table().history();
        ReadSet readSet = transaction.readSet();
        if (readSet != null) {
            readSet.addVersions(history, KeyWriter.beforeAll(), KeyWriter.afterAll());
        }
        this.scan = scan;
        this.variables = requireNonNull(scan.period());
        this.pages = transaction.pages();
        this.watchdog = execution.watchdog();
        this.width = width;
        this.positions = scan.storedPositions(needed);
        this.hidden = variables.columnsIn(needed);
        this.readsRowid = needed.get(scan.rowid().slot());
        VersionReader versions = new VersionReader(scan.table(), false);
        versions.open(pages);
        SystemTime clock = new SystemTime(execution);
        this.period = times.isEmpty()
                ? Period.ALL
                : versions.period(clock.micros(times.get(0)), clock.micros(times.get(times.size() - 1)));
        long entries = TreeKind.INDEX.estimateEntries(pages, history.rootPage());
        this.dividers = versions.dividers((int) Math.min(MAX_PARTS, entries / PART_ROWS));
    }

    @Override
    public int partCount() {
        return dividers.size() + 1;
    }

    @Override
    public Reader open(Sink sink) {
        VersionReader versions =
                new VersionReader(scan.table(), !hidden.stream().allMatch(VersionColumn::isTime));
        versions.open(pages);
        Batch batch = new Batch();
        return part -> {
            versions.startScan(part == 0 ? null : dividers.get(part - 1), period);
            KeyWriter lastRow = part == dividers.size() ? null : dividers.get(part);
            for (int size = Batch.MAX_ROWS; size == Batch.MAX_ROWS; ) {
                VectorBuilder[] builders = new VectorBuilder[positions.length + hidden.size() + 1];
                Arrays.setAll(builders, i -> new VectorBuilder(null, Batch.MAX_ROWS));
                for (size = 0; size < Batch.MAX_ROWS && versions.scan(lastRow); size++) {
                    add(versions, builders);
                }
                watchdog.countRows(size);
                if (size > 0) {
                    batch.reset(bySlot(builders), 0, size);
                    sink.accept(batch);
                }
            }
        };
    }

    private void add(VersionReader versions, VectorBuilder[] builders) {
        RecordReader record = versions.record();
        for (int i = 0; i < positions.length; i++) {
            Column column = scan.table().column(positions[i]);
            if (!record.moveTo(column.field())) {
                builders[i].add(column.missingValue());
            } else if (record.isLarge()
                    || record.contentEnd() - record.contentStart() > LargeValueWriter.MAX_INLINE_BYTES) {
                // A thousand of these might not fit in memory, and by rows there is one at a time.
                throw new TooLargeException();
            } else {
                builders[i].add(record);
            }
        }
        for (int i = 0; i < hidden.size(); i++) {
            builders[positions.length + i].add(versions.get(hidden.get(i)));
        }
        if (readsRowid) {
            builders[builders.length - 1].addInteger(versions.rowid());
        }
    }

    private @Nullable ColumnValues[] bySlot(VectorBuilder[] builders) {
        @Nullable ColumnValues[] columns = new ColumnValues[width];
        for (int i = 0; i < positions.length; i++) {
            columns[scan.row().get(positions[i]).slot()] = builders[i].vector();
        }
        for (int i = 0; i < hidden.size(); i++) {
            columns[variables.slotOf(hidden.get(i))] = builders[positions.length + i].vector();
        }
        if (readsRowid) {
            columns[scan.rowid().slot()] = builders[builders.length - 1].vector();
        }
        return columns;
    }
}
