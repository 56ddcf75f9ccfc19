package io.tartandb.column;

import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The row groups and changelogs of one database. Safe for any thread. */
public final class ColumnStore {
    /**
     * A row group that is in memory.
     *
     * @param staleRows how many of its rows may have changed since it was read, or -1 if that is not known
     */
    public record Resident(long firstRowid, long lastRowid, int rows, BitSet positions, long bytes, long staleRows) {}

    private final Map<Integer, Changelog> changelogs = new ConcurrentHashMap<>();
    private final ReentrantLock lock = new ReentrantLock();
    private final Map<Integer, TableColumns> tables = new HashMap<>();
    private long scans;

    public Changelog changelog(int rootPage) {
        return changelogs.computeIfAbsent(rootPage, root -> new Changelog());
    }

    /** Begins a scan. Its transaction must write nothing to the table while the scan is in use. */
    public ColumnScan scan(ColumnScan.Request request) {
        Pages pages = request.pages();
        int root = request.table().rootPage();
        Changelog changelog = changelog(root);
        changelog.want();
        ChangedRows own = pages instanceof WriteTransaction ? changelog.pendingRows() : ChangedRows.NONE;
        lock.lock();
        try {
            TableColumns layout = tables.get(root);
            boolean usable = own != null
                    && layout != null
                    && changelog.covers(layout.commit, pages.commit())
                    && !layout.isSparse();
            if (layout == null || !usable) {
                // What a writer's unlisted changes or an old snapshot show must not displace what others can use.
                own = layout != null && layout.commit > pages.commit() ? null : own;
                layout = new TableColumns(pages, root, request.memoryBytes());
            }
            if (own != null) {
                tables.put(root, layout);
                layout.commit = Math.max(layout.commit, pages.commit());
                layout.splitLargeSlots(pages, root);
            }
            return new ColumnScan(this, request, layout, own, ++scans);
        } finally {
            lock.unlock();
        }
    }

    /** Keeps a group, unless a newer one is there or only groups of scans as recent as this one could make room. */
    void keep(TableColumns.Slot slot, RowGroup group, long scan, long memoryBytes) {
        lock.lock();
        try {
            RowGroup old = slot.cached;
            if (old != null && old.commit > group.commit) {
                return;
            }
            long growth = group.bytes() - (old == null ? 0 : old.bytes());
            if (growth <= 0 || evictDownTo(memoryBytes - growth, scan)) {
                slot.cached = group;
            }
        } finally {
            lock.unlock();
        }
    }

    /** Drops groups that were last read before a scan, oldest first. Returns whether that was enough. */
    private boolean evictDownTo(long limitBytes, long scan) {
        long excess = tables.values().stream().mapToLong(TableColumns::bytes).sum() - limitBytes;
        if (excess <= 0) {
            return true;
        }
        List<TableColumns.Slot> older = tables.values().stream()
                .flatMap(table -> table.slots().stream())
                .filter(slot -> slot.lastScan < scan && slot.cached != null)
                .collect(Collectors.toCollection(ArrayList::new));
        older.sort(Comparator.comparingLong(slot -> slot.lastScan));
        for (int i = 0; i < older.size() && excess > 0; i++) {
            RowGroup group = older.get(i).cached;
            excess -= group == null ? 0 : group.bytes();
            older.get(i).cached = null;
        }
        tables.values()
                .removeIf(
                        table -> table.slots().stream().allMatch(slot -> slot.lastScan < scan && slot.cached == null));
        return excess <= 0;
    }

    /** Drops every group. */
    public void clear() {
        lock.lock();
        try {
            tables.clear();
        } finally {
            lock.unlock();
        }
    }

    /** The groups of a table that are in memory, with their staleness as of a commit. */
    public List<Resident> residents(int rootPage, long commit) {
        lock.lock();
        try {
            TableColumns layout = tables.get(rootPage);
            List<Resident> residents = new ArrayList<>();
            for (TableColumns.Slot slot : layout == null ? List.<TableColumns.Slot>of() : layout.slots()) {
                RowGroup group = slot.cached;
                if (group != null) {
                    ChangedRows changes = changelog(rootPage).between(group.commit, commit);
                    BitSet positions = new BitSet();
                    IntStream.range(0, group.columns.length - 1)
                            .filter(i -> group.columns[i] != null)
                            .forEach(positions::set);
                    long stale = changes == null
                            ? -1
                            : changes.within(slot.first, slot.last)
                                    .union(group.unsure)
                                    .size();
                    residents.add(new Resident(slot.first, slot.last, group.size, positions, group.bytes(), stale));
                }
            }
            return residents;
        } finally {
            lock.unlock();
        }
    }
}
