package io.tartandb.column;

import io.tartandb.catalog.Table;
import io.tartandb.io.Host;
import io.tartandb.io.lock.Latch;
import io.tartandb.io.lock.Throttle;
import io.tartandb.memory.CacheAccount;
import io.tartandb.memory.MemoryPool;
import io.tartandb.memory.Use;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The row groups and changelogs of one database, which are a cache in the memory pool. Safe for any thread.
 *
 * <p>Groups are evicted by the scan that last read them, oldest first. A scan never evicts its own groups to keep more: of a table
 * that is too large, the same part stays from scan to scan, where least-recently-used would keep none.
 */
public final class ColumnStore implements CacheAccount.Cache {
    /**
     * A segment that is in memory.
     *
     * @param position of its column in a row
     * @param staleRows how many of its rows may have changed since it was read, or null if that is not known
     */
    public record Resident(
            int position,
            long firstRowid,
            long lastRowid,
            int rows,
            long bytes,
            long indexBytes,
            @Nullable Integer staleRows) {}

    /** Reading a group takes several times its size, in no account. A thread that has waited here often finds its group read. */
    static final Throttle READING = new Throttle(Host.processors());

    /** A scan patches in fewer changes than this too quickly to be worth sparing. */
    private static final int MIN_REFRESHED_CHANGES = 1024;

    /** Once one row in so many has changed with no scan, patching has cost what building again would, and stops. */
    private static final int REFRESHED_SHARE = 4;

    /** The changelogs may take one part in so many of a scan's memory. */
    private static final int CHANGELOG_SHARE = 4;

    private final Changelogs changelogs = new Changelogs();
    private final Latch lock = new Latch();
    private final Map<Integer, TableColumns> tables = new HashMap<>();
    private final CacheAccount account;
    private volatile long groupBytes;
    private long scans;

    public ColumnStore(String database) {
        this.account = new CacheAccount(MemoryPool.SHARED, Use.COLUMNS, database, this);
    }

    public Changelog changelog(int rootPage) {
        return changelogs.of(rootPage);
    }

    /** Says that another process's commits, up to one, have changed some tables: those whose bits are set as in a log's seal. */
    public void noteUnlistedChanges(long commit, long tableBits) {
        changelogs.noteUnlistedChanges(commit, tableBits);
    }

    /** Tells the memory pool what is held, after that may have grown. */
    public void account() {
        account.setHeld(groupBytes + changelogs.bytes());
        account.makeRoom();
    }

    @Override
    public void evict(long bytes) {
        if (!lock.isHeldByCurrentThread() && lock.tryLock()) {
            try {
                long wanted = measure() + changelogs.bytes() - bytes;
                evictDownTo(wanted - changelogs.bytes(), Long.MAX_VALUE);
                changelogs.shrinkTo(Math.max(0, wanted - measure()), null);
                account.setHeld(groupBytes + changelogs.bytes());
            } finally {
                lock.unlock();
            }
        }
    }

    /** Gives back all memory, though closed connections may still refer to the store. */
    public void close() {
        lock.lock();
        try {
            tables.clear();
            account.close();
        } finally {
            lock.unlock();
        }
    }

    private long measure() {
        long bytes = 0;
        for (TableColumns table : tables.values()) {
            bytes += table.bytes();
        }
        groupBytes = bytes;
        return bytes;
    }

    /** Begins a scan. Its transaction must write nothing to the table while the scan is in use. */
    public ColumnScan scan(ColumnScan.Request request) {
        Pages pages = request.pages();
        int root = request.table().rootPage();
        Changelog changelog = changelog(root);
        changelogs.setLimitBytes(request.memoryBytes() / CHANGELOG_SHARE);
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
                layout = new TableColumns(pages, request.table(), request.memoryBytes());
            }
            if (own != null) {
                tables.put(root, layout);
                layout.commit = Math.max(layout.commit, pages.commit());
                layout.splitLargeSlots(pages, root);
                layout.memoryBytes = request.memoryBytes();
                layout.refreshBudget = layout.rowCount() / REFRESHED_SHARE;
            }
            account.touch();
            return new ColumnScan(this, request, layout, own, ++scans);
        } finally {
            lock.unlock();
        }
    }

    /** Patches a table's groups in memory up to a committed snapshot, if they are far enough behind and still in use. */
    public void refresh(Pages pages, Table table, BooleanSupplier mustStop) {
        ColumnScan scan = beginRefresh(pages, table);
        for (int group = 0; scan != null && group < scan.groupCount() && !mustStop.getAsBoolean(); group++) {
            scan.refresh(group);
        }
    }

    private @Nullable ColumnScan beginRefresh(Pages pages, Table table) {
        lock.lock();
        try {
            TableColumns layout = tables.get(table.rootPage());
            if (layout == null || layout.refreshBudget <= 0 || layout.commit >= pages.commit()) {
                return null;
            }
            int changes = changelog(table.rootPage()).countAfter(layout.commit);
            if (changes < MIN_REFRESHED_CHANGES) {
                return null;
            }
            layout.refreshBudget -= changes;
            layout.commit = pages.commit();
            ColumnScan.Request request = new ColumnScan.Request(pages, table, new BitSet(), layout.memoryBytes);
            return new ColumnScan(
                    this, request, layout, ChangedRows.NONE, layout.slots().get(0).lastScan);
        } finally {
            lock.unlock();
        }
    }

    /**
     * Keeps a group, unless a newer one is there or only groups of scans as recent as this one could make room. A layout that has
     * been evicted or replaced since its scan began keeps nothing, since nobody would count it.
     */
    void keep(TableColumns layout, TableColumns.Slot slot, RowGroup group, long scan, long memoryBytes) {
        lock.lock();
        try {
            RowGroup old = slot.cached;
            if ((old != null && old.commit > group.commit) || !tables.containsValue(layout)) {
                return;
            }
            long growth = group.bytes() - (old == null ? 0 : old.bytes());
            long roomBytes = Math.min(memoryBytes, MemoryPool.SHARED.roomForCache()) - changelogs.bytes();
            if (growth <= 0 || evictDownTo(roomBytes - growth, scan)) {
                slot.cached = group;
            }
            measure();
        } finally {
            lock.unlock();
        }
        account();
    }

    /** Drops groups that were last read before a scan, oldest first. Returns whether that was enough. */
    private boolean evictDownTo(long limitBytes, long scan) {
        long excess = measure() - limitBytes;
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

    /** The segments of a table that are in memory, with their staleness as of a commit. */
    public List<Resident> residents(int rootPage, long commit) {
        lock.lock();
        try {
            TableColumns layout = tables.get(rootPage);
            List<Resident> residents = new ArrayList<>();
            for (TableColumns.Slot slot : layout == null ? List.<TableColumns.Slot>of() : layout.slots()) {
                RowGroup group = slot.cached;
                if (group != null) {
                    residents.addAll(
                            residentsOf(slot, group, changelog(rootPage).between(group.commit, commit)));
                }
            }
            return residents;
        } finally {
            lock.unlock();
        }
    }

    private static List<Resident> residentsOf(TableColumns.Slot slot, RowGroup group, @Nullable ChangedRows changes) {
        Integer stale = changes == null
                ? null
                : changes.within(slot.first, slot.last).union(group.unsure).size();
        List<Resident> residents = new ArrayList<>();
        for (int position = 0; position < group.columns.length; position++) {
            StoredColumn column = group.columns[position];
            if (column != null) {
                residents.add(new Resident(
                        position,
                        slot.first,
                        slot.last,
                        group.size,
                        column.bytes(),
                        column.index().bytes(),
                        stale));
            }
        }
        return residents;
    }
}
