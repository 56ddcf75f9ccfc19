package io.tartandb.column;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import java.lang.ref.WeakReference;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** One reading of some of a table's columns, in groups of ascending rowids. Several threads may load its groups. */
public final class ColumnScan {
    /** Past this share of its rows, reading a group afresh is cheaper than seeking each that has changed. */
    private static final int MAX_PATCHED_SHARE = 4;

    /** What a scan reads: some positions of a table's rows, in one transaction. The rowids come unasked. */
    public record Request(Pages pages, Table table, BitSet positions, long memoryBytes) {}

    private final ColumnStore store;
    private final Request request;
    private final TableColumns layout;
    private final List<TableColumns.Slot> slots;
    private final Changelog changelog;

    /** The transaction's own changes to the table, or null if they are not known and so nothing can be shared. */
    private final @Nullable ChangedRows own;

    private final long number;
    private final long commit;
    private final Map<Long, Optional<ChangedRows>> changesSince = new ConcurrentHashMap<>();

    /**
     * Builders by position, a set for each thread that has loaded a group. Reusing them spares most of the allocation. They are in no
     * account, and a sort or a join keeps its scan long after the last group, so the collector may take them.
     */
    private final Queue<WeakReference<Map<Integer, VectorBuilder>>> idleScratch = new ConcurrentLinkedQueue<>();

    ColumnScan(ColumnStore store, Request request, TableColumns layout, @Nullable ChangedRows own, long number) {
        this.store = store;
        this.request = request;
        this.layout = layout;
        this.slots = layout.slots();
        this.changelog = store.changelog(request.table.rootPage());
        this.own = own;
        this.number = number;
        this.commit = request.pages.commit();
        slots.forEach(slot -> slot.lastScan = number);
    }

    public int groupCount() {
        return slots.size();
    }

    /** No rowid in a group is less. */
    public long firstRowid(int group) {
        return slots.get(group).first;
    }

    public long lastRowid(int group) {
        return slots.get(group).last;
    }

    /** A group as the transaction sees it. */
    public RowGroup load(int index) {
        TableColumns.Slot slot = slots.get(index);
        RowGroup cached = slot.cached;
        return cached != null && missingFrom(cached.columns).isEmpty()
                ? load(slot)
                : ColumnStore.READING.call(() -> load(slot));
    }

    private RowGroup load(TableColumns.Slot slot) {
        return requireNonNull(replace(
                slot,
                (cached, scratch) ->
                        withRequestedColumns(cached == null ? null : upToDate(cached, slot, scratch), slot, scratch)));
    }

    /** Brings a group up to date if it is in memory, and that takes no reading afresh. */
    void refresh(int index) {
        TableColumns.Slot slot = slots.get(index);
        try {
            replace(
                    slot,
                    (cached, scratch) ->
                            cached == null || cached.commit > commit ? null : upToDate(cached, slot, scratch));
        } catch (TooLargeException ignored) {
            // The slot now says so, and the next scan splits it.
        }
    }

    /** Makes a group from the one that is in memory, or gives null. */
    private interface Maker {
        @Nullable
        RowGroup make(@Nullable RowGroup cached, Map<Integer, VectorBuilder> scratch);
    }

    /** Makes a slot's group, and offers it to the store. */
    private @Nullable RowGroup replace(TableColumns.Slot slot, Maker maker) {
        RowGroup cached = slot.cached;
        WeakReference<Map<Integer, VectorBuilder>> idle = idleScratch.poll();
        Map<Integer, VectorBuilder> scratch =
                Objects.requireNonNullElseGet(idle == null ? null : idle.get(), HashMap::new);
        RowGroup group;
        try {
            group = maker.make(cached, scratch);
        } catch (TooLargeException e) {
            slot.rows = e.splittingHelps ? Integer.MAX_VALUE : slot.rows;
            throw e;
        }
        idleScratch.add(new WeakReference<>(scratch));
        if (group != null) {
            slot.rows = group.size;
            if (own != null && !group.equals(cached)) {
                store.keep(layout, slot, group, number, request.memoryBytes);
            }
        }
        return group;
    }

    private ChangedRows ownChanges(TableColumns.Slot slot) {
        return own == null ? ChangedRows.NONE : own.within(slot.first, slot.last);
    }

    /** The group with all its columns brought to this transaction's state, or null if it is better read afresh. */
    private @Nullable RowGroup upToDate(RowGroup group, TableColumns.Slot slot, Map<Integer, VectorBuilder> scratch) {
        ChangedRows unsure = ownChanges(slot);
        if (group.commit == commit && group.unsure.size() == 0 && unsure.size() == 0) {
            return group;
        }
        ChangedRows logged = changesSince
                .computeIfAbsent(group.commit, since -> Optional.ofNullable(changelog.between(since, commit)))
                .orElse(null);
        ChangedRows changes = logged == null
                ? null
                : logged.within(slot.first, slot.last).union(group.unsure).union(unsure);
        if (changes == null || changes.size() > 1 + group.size / MAX_PATCHED_SHARE) {
            return null;
        }
        BitSet stale = staleColumns(group, changes.fields());
        @Nullable StoredColumn[] columns = overlaid(group, changes, stale, scratch);
        if (stale.isEmpty()) {
            return new RowGroup(commit, group.size, columns, unsure);
        }
        GroupReader reader = new GroupReader(request.pages, request.table, layout, stale, scratch);
        reader.patch(group, changes);
        return new RowGroup(commit, reader.size(), reader.over(columns), unsure);
    }

    /** The group's columns, with an {@link Overlay} on each stale one that can take it, which is then stale no more. */
    private @Nullable StoredColumn[] overlaid(
            RowGroup group, ChangedRows changes, BitSet stale, Map<Integer, VectorBuilder> scratch) {
        int rowidPosition = request.table.rowidPosition();
        BitSet fit = new BitSet();
        for (int position = stale.nextSetBit(0);
                position >= 0 && position < rowidPosition;
                position = stale.nextSetBit(position + 1)) {
            fit.set(position, Overlay.canTake(group.column(position).segment(), group.size, changes.size()));
        }
        if (fit.isEmpty()) {
            return group.columns;
        }
        @Nullable StoredColumn[] columns = group.columns.clone();
        if (new GroupReader(request.pages, request.table, layout, fit, scratch).overlay(group, changes, columns)) {
            stale.clear(rowidPosition);
            fit.stream()
                    .filter(position -> !group.column(position).equals(columns[position]))
                    .forEach(stale::clear);
        }
        return columns;
    }

    private BitSet staleColumns(RowGroup group, long fields) {
        Table table = request.table;
        BitSet stale = new BitSet();
        for (int position = 0; position < table.rowidPosition(); position++) {
            stale.set(
                    position,
                    group.columns[position] != null
                            && (fields & Changelog.maskOf(table.column(position).field())) != 0);
        }
        stale.set(table.rowidPosition(), fields == Changelog.ALL_FIELDS);
        return stale;
    }

    private RowGroup withRequestedColumns(
            @Nullable RowGroup group, TableColumns.Slot slot, Map<Integer, VectorBuilder> scratch) {
        @Nullable
        StoredColumn[] present = group == null ? new StoredColumn[request.table.rowidPosition() + 1] : group.columns;
        BitSet missing = missingFrom(present);
        if (group != null && missing.isEmpty()) {
            return group;
        }
        @Nullable StoredColumn[] columns = present.clone();
        int stored = readStored(slot, missing, columns, scratch);
        if (missing.isEmpty()) {
            return new RowGroup(commit, stored, columns, ownChanges(slot));
        }

        GroupReader reader = new GroupReader(request.pages, request.table, layout, missing, scratch);
        reader.readAll(slot.first, slot.last);
        return new RowGroup(commit, reader.size(), reader.over(columns), ownChanges(slot));
    }

    private BitSet missingFrom(@Nullable StoredColumn[] present) {
        BitSet missing = (BitSet) request.positions.clone();
        missing.set(request.table.rowidPosition());
        for (int position = 0; position < present.length; position++) {
            missing.set(position, missing.get(position) && present[position] == null);
        }
        return missing;
    }

    /** Takes what it can of the missing columns from the file's own segments, and returns how many rows those have. */
    private int readStored(
            TableColumns.Slot slot,
            BitSet missing,
            @Nullable StoredColumn[] columns,
            Map<Integer, VectorBuilder> scratch) {
        ColumnarIndex stored = ColumnarIndex.of(request.pages, request.table);
        ColumnarIndex.Range range = stored == null ? null : stored.rangeFrom(slot.first);
        if (stored == null || range == null || range.first() != slot.first || range.last() != slot.last) {
            return 0;
        }
        for (int position : missing.stream().toArray()) {
            columns[position] =
                    stored.read(range, position, layout.dictionary(position), layout.builder(position, scratch));
            missing.set(position, columns[position] == null);
        }
        return range.rows();
    }
}
